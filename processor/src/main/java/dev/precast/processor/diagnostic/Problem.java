package dev.precast.processor.diagnostic;

import java.util.Locale;

/**
 * Every compile error and note. Each message states the rule and the way out, behind a tag to
 * search for.
 */
public enum Problem {
  // Models
  NOT_A_MODEL(
      "%s is %s, but a model is an interface, a record or a class that can be constructed. Make it one, or give it a codec with @JsonUsing.",
      "%s is %s, but a model is an interface, an object or a class that can be constructed. Make it one, or give it a codec with @JsonUsing."),
  BAD_CONSTRUCTOR("%s is read through its constructor, but %s. %s."),
  SEALED_MODEL(
      "%s is sealed, so nothing generated can implement it. Use @JsonSubtypes for a choice of types, or remove 'sealed'."),
  INACCESSIBLE_TYPE(
      "%s is not visible to the code generated in %s. Make it and the types around it %s."),
  NAME_TAKEN(
      "%s is the name of the class generated for %s, but another class has it. Remove that one, or move either to another package."),
  HIDDEN_PACKAGE(
      "The code generated for %s has to name a class in full, as in %s, but the %s '%s' hides that package. Move it to a type that the model does not extend, or give it another name."),
  COMPACT_SOURCE_FILE(
      "%s is in a compact source file, whose types no other file can name, so nothing can be generated for it. Move it to a file of its own, or put the file's content in a class."),
  MISSING_RUNTIME(
      "The code generated for %s needs dev.precast.JsonCodec, which cannot be found. Add the dependency dev.precast:precast-runtime, and require it in module-info.java if there is one."),
  UNRESOLVED_TYPE(
      "%s uses %s, which cannot be found. Check its import and the class path, or the processor that should generate it."),
  MISSING_CODEC(
      "%s uses the compiled model %s, but %s is not on the class path. Run the Precast processor where that model is compiled."),
  UNPROCESSED_MODEL(
      "%s uses the model %s, whose source the compiler only found on the source path or class path. Processors do not run on such files, so there is no %s. Add that file to those that are compiled."),
  REQUIRED_CYCLE(
      "%s is required and leads back to %s through required members alone, so no document could end. Make one of them @Nullable or a collection.",
      "%s is required and leads back to %s through required members alone, so no document could end. Make one of them nullable or a collection."),

  // Members
  NOT_AN_ACCESSOR(
      "%s is abstract, so it must be an accessor, but it %s. Give it a body with 'default', or let it return a value, take nothing and throw no checked exception.",
      "%s is abstract, so it must be a member, but it %s. Give it a body, or make it a val."),
  ABSTRACT_BUILDER(
      "%s is abstract, so it would be a member, but it returns a builder, which has no JSON form. Make it a default method, with a body such as 'return %s.builder(this);'.",
      "%s is abstract, so it would be a member, but it returns a builder, which has no JSON form. Give it a body, such as '= %s.builder(this)'."),
  CONFLICTING_INHERITANCE(
      "%s is inherited from %s and %s with different @%s. Declare it here with the one that is meant."),
  DUPLICATE_NAME(
      "The JSON name \"%s\" belongs to both %s and %s. Give one of them another with @JsonMember."),
  CONFLICTING_ANNOTATIONS("%s has %s, which cannot go with %s. Remove one of them."),
  MISPLACED_ANNOTATION("@%s has no meaning on %s. It belongs on %s."),
  BAD_DEFAULT(
      "%s has @JsonDefault but %s. It belongs on a default method of an interface model, which takes nothing and returns the value.",
      "%s has @JsonDefault but %s. It belongs on a property or function with a body in an interface model. In a class, give the parameter a default argument."),
  BAD_CHECK(
      "%s has @JsonCheck but %s. It belongs on a void default method, or a void method of a record or class, that takes nothing and throws no checked exception.",
      "%s has @JsonCheck but %s. It belongs on a function of a model that has a body, takes nothing and returns Unit."),
  BAD_EXTRAS(
      "%s has @JsonExtras but %s. A model may have one such member, of type Map<String, JsonValue> and not nullable."),
  BAD_SHORTHAND(
      "%s has @JsonShorthand but %s. A bare scalar fills one member, so there must be one, a scalar, and nothing else required."),
  BAD_FLATTEN(
      "%s has @JsonFlatten but %s. Only the members of a plain model, or of a choice of those, can sit in the parent; nest it instead, or change that."),

  BAD_CONSTANT(
      "%s has the constant \"%s\", which %s. A constant is a string, or with quoted = false a number or boolean, that its accessor's type can hold."),
  BAD_TUPLE(
      "%s is in a @JsonTuple, whose elements have only their positions, but %s. Change that, or make the model an object."),
  EXPOSED_SECRET(
      "%s is @Redacted, but the toString() that Java gives a record would show it. Declare a toString() that is not final, or make %s an interface.",
      "%s is @Redacted, but the toString() that Kotlin gives a data class would show it. Override toString(), or make %s an interface."),

  // Types
  UNSUPPORTED_TYPE("%s uses %s, which has no JSON form. %s, or name a codec with @JsonUsing."),
  RAW_TYPE(
      "%s uses %s without type arguments, so its content has no JSON form. Add them; JsonValue stands for any JSON."),
  BAD_MAP_KEY(
      "%s has keys of type %s, but a JSON name is text. Use String, Boolean, Byte, Short, Integer, Long, an enum, UUID, URI, a java.time type or a @JsonScalar of those, not nullable.",
      "%s has keys of type %s, but a JSON name is text. Use String, Boolean, Byte, Short, Int, Long, an enum, UUID, URI, a java.time type or a @JsonScalar of those, not nullable."),
  BAD_SINGLE_VALUED(
      "%s lists \"%s\" as single-valued, but no key of type %s is written so. List the key as it is written%s."),
  BAD_NULLABLE(
      "%s marks %s as nullable, but %s. Remove the annotation%s.",
      "%s marks %s as nullable, but %s. Remove the '?'%s."),
  MISPLACED_PATCH(
      "%s has a Patch inside another type, where nothing can be absent. Make Patch the member's own type, or use @Nullable.",
      "%s has a Patch inside another type, where nothing can be absent. Make Patch the member's own type, or use a nullable type."),
  WRONG_TYPE_FOR_ANNOTATION(
      "%s has @%s, which needs %s, but its type is %s. Change the type or remove the annotation."),
  BAD_PATTERN(
      "%s has the pattern \"%s\", which %s. Give it a DateTimeFormatter pattern that can write %s and read it back."),
  BAD_SCALAR(
      "%s has @JsonScalar but %s. It must be a record with one component, or have a static of(value) and a value(), of a type that is a JSON string, number or boolean.",
      "%s has @JsonScalar but %s. It must be a class whose primary constructor has one property, or have a val value and a @JvmStatic of(value) in its companion object, of a type that is a JSON string, number or boolean."),
  AWAITING_LOMBOK(
      "%s %s, and Lombok has not added one. Check that Lombok is on the processor path, and that its annotations ask for %s."),
  BAD_CODEC(
      "The codec %s %s. @JsonUsing needs a concrete JsonCodec whose constructor is visible, takes only a JsonCodec for each type parameter and throws no checked exception.",
      "The codec %s %s. @JsonUsing needs a JsonCodec that is an object, or a concrete class whose constructor is visible and takes only a JsonCodec for each type parameter."),
  WRONG_CODEC_TYPE(
      "%s names %s, a codec for %s, but %s. Name a codec for the member's value or for a part of it."),
  DUPLICATE_CODEC(
      "The package names both %s and %s for %s. Keep one, and name the other on the members that need it."),
  DUPLICATE_FALLBACK(
      "Both %s and %s have @JsonFallback, but unknown input can only become one. Remove it from the other."),

  // Subtypes
  BAD_PARENT(
      "%s has @JsonSubtypes but %s. A parent is an interface or an abstract class that is sealed or lists its subtypes, and they carry the @JsonModel."),
  BAD_SUBTYPE("%s cannot be a subtype of %s: it %s."),
  UNLISTED_SUBTYPE(
      "%s is a model that extends %s, which does not list it and so could neither read nor write it. Add it to that @JsonSubtypes."),
  DUPLICATE_TAG(
      "The tag \"%s\" belongs to both %s and %s. Give one of them another with @JsonTag."),
  BAD_TAG(
      "%s has the tag \"%s\" with quoted = false, but %s. Change the tag, or let it be quoted."),
  AMBIGUOUS_SUBTYPES(
      "%s and %s cannot be told apart without a tag: %s. %s, or give %s another tagging."),
  DISCRIMINATOR_CONFLICT(
      "%s is told apart by \"%s\" under %s but by \"%s\" under %s. Give both parents the same discriminator. For two levels of tags, put the inner parent in a subtype with @JsonFlatten."),
  DISCRIMINATOR_TAKEN(
      "%s has the JSON name \"%s\", which holds the tag. Make it a default method that returns the tag, or give it another name with @JsonMember; only a fallback subtype may declare it, as text.",
      "%s has the JSON name \"%s\", which holds the tag. Make it a property with a getter that returns the tag, or give it another name with @JsonMember; only a fallback subtype may declare it, as text."),

  // Kotlin
  JVM_LIMIT("%s %s, so the generated Java code cannot %s it. %s."),
  MUTABLE_COLLECTION(
      "%s uses %s, but the collections that Precast reads cannot be changed. Use List, Set or Map."),
  NEEDS_KSP(
      "%s is %s, which a Java annotation processor cannot bind. Process this module with KSP and precast-ksp."),

  // JSON:API
  BAD_RESOURCE(
      "%s is meant for JSON:API but %s. A resource is an interface that extends dev.precast.jsonapi.Resource, or a record or a class that implements RecordResource. It has no type parameters, and @JsonApiResource alone gives its type."),
  ILLEGAL_NAME(
      "%s has the name \"%s\", which JSON:API does not allow. A name has letters, digits and non-ASCII characters, with '-', '_' and spaces only between them; %s."),
  RESERVED_FIELD(
      "%s would be a field called \"%s\", which JSON:API keeps for the resource itself. Use id() or identifier(), or state its name with @JsonMember: another one, or this one if a server insists on it."),
  ENVELOPE_ACCESSOR(
      "%s belongs to Resource, and can be no field and have no body. Remove it; for an attribute of that name put @JsonMember on another accessor. Only '@Override String id()' is allowed, to require the id.",
      "%s belongs to Resource, and can be no field and have no body. Remove it; for an attribute of that name put @JsonMember on a property. Only 'override fun id(): String' is allowed, to require the id."),
  ENVELOPE_COMPONENT(
      "%s %s. A resource's constructor takes 'String id', and may take '@Nullable String lid', 'Links links' and 'Map<String, JsonValue> meta'. For an attribute of such a name, or called identifier, put @JsonMember on another component.",
      "%s %s. A resource's constructor takes 'id: String?' or 'id: String', and may take 'lid: String?', 'links: Links' and 'meta: Map<String, JsonValue>'. For an attribute of such a name, or called identifier, put @JsonMember on another property."),
  NOT_A_RESOURCE(
      "%s is a relationship to %s, which is no resource. Name a type with @JsonApiResource, a parent of such with @JsonSubtypes, or Resource for any type."),
  MISPLACED_RELATIONSHIP(
      "%s has the type %s, but an attribute cannot hold resources or relationships: a document may leave a target out, or lead back to this resource. Make ToOne or ToMany the accessor's own type."),
  DUPLICATE_RESOURCE_TYPE(
      "A document of %s could hold both %s and %s, which have the type \"%s\". Give one another type, or let the relationship lead to Resource."),

  // The build
  BAD_OPTION(
      "The option -A%s has the value \"%s\". Give it true, false or no value.",
      "The option %s has the value \"%s\". Give it true or false."),
  CANNOT_WRITE(
      "The source of %s could not be written: %s. Check the folder for generated sources and the space on its disk."),
  INTERNAL_ERROR(
      "Precast failed on %s with %s. That is a fault in Precast; please report it with this model."),

  // Notes
  STRIPPED_PREFIX(
      "%s has the JSON name \"%s\", without its prefix, so \"%s\" would not be read into it. To keep the prefix, set stripPrefixes = false on the model or its package. Or give the name that is meant in @JsonMember.",
      "%s has the JSON name \"%s\", without its prefix, so \"%s\" would not be read into it. Give the name that is meant in @JsonMember, or set stripPrefixes = true on the model to say that this one is."),
  UNBOUND_PROPERTY(
      "%s %s, but is no parameter of the constructor of %s, so it is neither read nor written. Add it to the constructor%s."),
  FOREIGN_ANNOTATION("%s has @%s, which Precast does not read, so %s. %s.");

  private final String template;

  /** The same in Kotlin's terms. */
  private final String forKotlin;

  Problem(String template) {
    this(template, template);
  }

  Problem(String template, String forKotlin) {
    this.template = template;
    this.forKotlin = forKotlin;
  }

  /** Returns whether this is only a doubt about code that works, and so does not stop a build. */
  public boolean isNote() {
    return this == STRIPPED_PREFIX || this == UNBOUND_PROPERTY || this == FOREIGN_ANNOTATION;
  }

  /** Returns whether another processor may yet mend this, in a later round. */
  boolean mayPass() {
    return this == UNRESOLVED_TYPE || this == ABSTRACT_BUILDER || this == AWAITING_LOMBOK;
  }

  /** Returns the tag, such as {@code UnsupportedType}. */
  public String tag() {
    StringBuilder tag = new StringBuilder();
    for (String word : name().split("_", -1)) {
      tag.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return tag.toString();
  }

  String message(boolean isKotlin, Object... arguments) {
    return "["
        + tag()
        + "] "
        + String.format(Locale.ROOT, isKotlin ? forKotlin : template, arguments);
  }
}
