package dev.precast.processor.read;

import static dev.precast.processor.read.ShapeReader.JSON_VALUE;
import static dev.precast.processor.read.ShapeReader.LIST;
import static dev.precast.processor.read.ShapeReader.MAP;
import static dev.precast.processor.read.ShapeReader.OPTIONAL;
import static dev.precast.processor.read.ShapeReader.PATCH;
import static dev.precast.processor.read.ShapeReader.SET;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.precast.annotation.EmptyAsNull;
import dev.precast.annotation.IdentifierMap;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonOptional;
import dev.precast.annotation.JsonShorthand;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import dev.precast.annotation.Redacted;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.host.KotlinFunction;
import dev.precast.processor.model.JsonKind;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Presence;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads one accessor and its annotations into a member. */
final class MemberReader {
  private static final String NEEDS_LIST =
      "a List, with no custom codec, whose elements are not arrays themselves";
  private static final String NEEDS_MAP =
      "a Map<K, List<V>>, with no custom codec, whose V is no array";

  private final Scope scope;
  private final Accessor accessor;
  private final TypeUse type;

  MemberReader(Scope scope, Accessor accessor) {
    this.scope = scope;
    this.accessor = accessor;
    this.type = accessor.type();
  }

  Member read(String name, Naming naming, List<CustomCodecs.Codec> packageCodecs) {
    scope.mention(type, accessor.element());
    if (type.any(TypeUse::isMutableCollection)) {
      report(Problem.MUTABLE_COLLECTION, type);
    }
    Role role = role();
    Presence presence =
        role == Role.ORDINARY && accessor.has(JsonConstant.class) ? Presence.CONSTANT : presence();
    Optional<Mark> member = accessor.mark(JsonMember.class);
    boolean required = member.filter(mark -> mark.flag("required")).isPresent();
    if (required && (presence == Presence.PATCH || presence == Presence.DEFAULT)) {
      conflict("required = true", presence == Presence.PATCH ? "the type Patch" : "@JsonDefault");
    }
    boolean named = role != Role.EXTRAS && role != Role.FLATTENED;
    // A constant has the form that its annotation gives, whatever the package's codecs.
    Shape shape =
        role == Role.EXTRAS
            ? extras()
            : shape(presence, presence == Presence.CONSTANT ? List.of() : packageCodecs);
    if (role == Role.SHORTHAND && accessor.has(Redacted.class)) {
      conflict("@JsonShorthand", "@Redacted");
    }
    return new Member(
        accessor.element(),
        accessor.label(),
        accessor.access(),
        name,
        named ? JsonNames.of(name, naming, member) : List.of(),
        accessor.isNameGiven(),
        type.name(scope.hasJSpecify),
        type.nullable(),
        shape,
        presence,
        // The others have their own meaning for absence.
        named && !required && presence != Presence.PATCH && presence != Presence.CONSTANT
            ? defaultArgument()
            : OptionalInt.empty(),
        required && presence != Presence.REQUIRED,
        role,
        accessor.has(Redacted.class),
        accessor
            .mark(JsonConstant.class)
            .filter(mark -> presence == Presence.CONSTANT)
            .map(mark -> ConstantReader.read(scope, accessor, mark, shape))
            .orElse(null),
        Map.of());
  }

  private OptionalInt defaultArgument() {
    return accessor.argument().stream()
        .filter(Accessor.Argument::hasDefault)
        .mapToInt(Accessor.Argument::position)
        .findFirst();
  }

  private Role role() {
    if (accessor.has(JsonExtras.class)) {
      standsAlone(JsonExtras.class);
      return Role.EXTRAS;
    }
    if (accessor.has(JsonFlatten.class)) {
      standsAlone(JsonFlatten.class);
      return Role.FLATTENED;
    }
    if (accessor.has(JsonConstant.class)) {
      standsAlone(JsonConstant.class, JsonMember.class);
      return Role.ORDINARY;
    }
    return accessor.has(JsonShorthand.class) ? Role.SHORTHAND : Role.ORDINARY;
  }

  private void standsAlone(Class<?> annotation, Class<?>... allowed) {
    for (Class<?> other : Placement.ON_MEMBERS) {
      if (other != annotation && !List.of(allowed).contains(other) && accessor.has(other)) {
        conflict("@" + annotation.getSimpleName(), "@" + other.getSimpleName());
      }
    }
    if (accessor.isDefault()) {
      conflict("@" + annotation.getSimpleName(), "@JsonDefault");
    }
  }

  private Presence presence() {
    boolean isPatch = type.is(PATCH) && !type.isRaw();
    boolean isOptional = type.is(OPTIONAL) && !type.isRaw();
    if (type.nullable()
        && accessor.declarations().get(0) instanceof KotlinFunction function
        && !Mark.hasNullable(type.mirror())
        && accessor.has(JsonOptional.class)
        && !Mark.hasNullable(function.getReturnType())) {
      conflict("@JsonOptional", "a type that has no '?'");
    } else if (type.nullable() && type.kind().isPrimitive()) {
      report(Problem.BAD_NULLABLE, type, "a primitive cannot be null", ", or use its boxed type");
    }
    if (isPatch || isOptional) {
      if (type.nullable()) {
        report(Problem.BAD_NULLABLE, type, "that type has its own way to say null", "");
      }
      if (accessor.isDefault()) {
        conflict("@JsonDefault", "the type " + (isPatch ? "Patch" : "Optional"));
      }
      return isPatch ? Presence.PATCH : Presence.OPTIONAL;
    }
    if (accessor.isDefault()) {
      return Presence.DEFAULT;
    }
    if (type.nullable()) {
      return Presence.NULLABLE;
    }
    return type.is(LIST) || type.is(SET) || type.is(MAP) ? Presence.COLLECTION : Presence.REQUIRED;
  }

  private Shape extras() {
    if (type.nullable()) {
      report(Problem.BAD_EXTRAS, "is nullable");
    } else if (!type.is(MAP)
        || type.isRaw()
        || !type.parts().get(0).is("java.lang.String")
        || !type.parts().get(1).is(JSON_VALUE)) {
      report(Problem.BAD_EXTRAS, "its type is " + type);
    } else if (!type.nullablePaths().isEmpty()) {
      report(Problem.BAD_EXTRAS, "has nullable keys or values, though JSON's null is a JsonValue");
    }
    return new Shape.Tree(type.name());
  }

  private Shape shape(Presence presence, List<CustomCodecs.Codec> packageCodecs) {
    Optional<Mark> using = accessor.mark(JsonUsing.class);
    Optional<CustomCodecs.Codec> own =
        using.flatMap(mark -> CustomCodecs.read(scope, mark, accessor.element()));
    boolean inside = presence == Presence.PATCH || presence == Presence.OPTIONAL;
    TypeUse value = inside ? type.part(0) : type;
    Forms forms = Forms.of(scope, accessor);
    if (using.isPresent() && own.isEmpty()) {
      return broken(value, forms);
    }
    List<CustomCodecs.Codec> codecs = new ArrayList<>(own.stream().toList());
    // What the member itself asks for goes before what its package does.
    packageCodecs.stream().filter(codec -> !forms.applyTo(codec.served())).forEach(codecs::add);
    if (own.isPresent()
        && !value.any(part -> own.get().argumentsFor(scope.compilation, part).isPresent())) {
      wrongCodec(own.get(), "its value is of type " + value);
      return broken(value, forms);
    }
    ShapeReader reader =
        new ShapeReader(scope, accessor.element(), accessor.label(), codecs, forms);
    Shape shape = inside ? reader.content(type) : reader.read(type);
    if (shape.any(Shape.Broken.class::isInstance)) {
      return broken(value, forms);
    }
    if (presence == Presence.CONSTANT) {
      return shape;
    }
    own.filter(codec -> !shape.any(part -> isReadBy(part, codec)))
        .ifPresent(
            codec ->
                wrongCodec(
                    codec,
                    "in " + value + " that is only a key, or inside a type with another form"));
    forms.checkUsed(scope, type, shape);
    Shape collected = identifiers(oneOrMany(presence == Presence.REQUIRED ? shape : boxed(shape)));
    return wrapped(emptyAsNull(collected, presence), presence);
  }

  /** Stands in for a value that has no shape, and judges its annotations by its type alone. */
  private Shape broken(TypeUse value, Forms forms) {
    Shape broken = new Shape.Broken(ClassName.OBJECT);
    forms.checkUsed(scope, type, broken);
    if (accessor.has(OneOrMany.class) && !value.is(LIST)) {
      wrongType(OneOrMany.class, NEEDS_LIST);
    }
    if (accessor.has(IdentifierMap.class)
        && !(value.is(MAP) && (value.isRaw() || value.part(1).is(LIST)))) {
      wrongType(IdentifierMap.class, NEEDS_MAP);
    }
    return broken;
  }

  private static boolean isReadBy(Shape shape, CustomCodecs.Codec codec) {
    return shape instanceof Shape.Custom custom
        && custom.codec().equals(ClassName.get(codec.codec()));
  }

  private void wrongCodec(CustomCodecs.Codec codec, String why) {
    report(Problem.WRONG_CODEC_TYPE, codec.codec().getQualifiedName(), codec.served(), why);
  }

  private static Shape boxed(Shape shape) {
    TypeName box = shape.type().box();
    return switch (shape.node()) {
      case PLAIN -> new Shape.Plain(box, ((Shape.Plain) shape).kind());
      case CUSTOM -> ((Shape.Custom) shape).with(box, shape.parts());
      case QUOTED -> shape.withParts(MemberReader::boxed);
      case TEXT,
          EPOCH,
          EMPTY_AS_NULL,
          ENUMERATION,
          SCALAR,
          NESTED,
          VARIABLE,
          TREE,
          LIST,
          SET,
          ARRAY,
          MAP,
          OR_NULL,
          OPTIONAL,
          WRAPPED,
          BROKEN ->
          shape;
    };
  }

  private Shape oneOrMany(Shape shape) {
    if (!accessor.has(OneOrMany.class)) {
      return shape;
    }
    Optional<Shape> list = asOneOrMany(shape);
    if (list.isEmpty()) {
      wrongType(OneOrMany.class, NEEDS_LIST);
    }
    return list.orElse(shape);
  }

  private Shape identifiers(Shape shape) {
    Optional<Mark> mark = accessor.mark(IdentifierMap.class);
    if (mark.isEmpty()) {
      return shape;
    }
    if (shape instanceof Shape.MapOf map) {
      boolean nullable = map.value() instanceof Shape.OrNull;
      Optional<Shape> list = asOneOrMany(nullable ? map.value().inner() : map.value());
      if (list.isPresent()) {
        Shape value = nullable ? new Shape.OrNull(list.get()) : list.get();
        return new Shape.MapOf(map.type(), map.key(), value, mark.get().strings("singleValued"));
      }
    }
    wrongType(IdentifierMap.class, NEEDS_MAP);
    return shape;
  }

  private static Optional<Shape> asOneOrMany(Shape shape) {
    return shape instanceof Shape.ListOf list && !list.element().isArray()
        ? Optional.of(new Shape.ListOf(list.type(), list.element(), true))
        : Optional.empty();
  }

  /** Marks each place that may be null. The checks leave each the values that it could not be. */
  private Shape emptyAsNull(Shape shape, Presence presence) {
    if (!accessor.has(EmptyAsNull.class)) {
      return shape;
    }
    Shape marked = presence == Presence.REQUIRED ? markInside(shape) : mark(shape);
    if (marked.equals(shape)) {
      wrongType(
          EmptyAsNull.class,
          accessor.argument().isPresent()
              ? "a value that is nullable, optional or a collection"
              : "a value that is nullable, optional, a collection or a default");
    }
    return marked;
  }

  private static Shape mark(Shape shape) {
    return new Shape.EmptyAsNull(markInside(shape), JsonKind.withEmptyValue());
  }

  private static Shape markInside(Shape shape) {
    boolean admitsNull = shape instanceof Shape.OrNull || shape instanceof Shape.OptionalOf;
    return shape.withParts(admitsNull ? MemberReader::mark : MemberReader::markInside);
  }

  private Shape wrapped(Shape shape, Presence presence) {
    Mark mark = accessor.mark(JsonWrapped.class).orElse(null);
    if (mark == null) {
      return shape;
    }
    boolean orBare = mark.flag("orBare");
    if (orBare && !shape.isScalar() && !(shape instanceof Shape.Broken)) {
      wrongType(JsonWrapped.class, "a string, a number or a boolean in JSON if it may be bare");
    }
    Shape value = presence == Presence.REQUIRED ? shape : new Shape.OrNull(shape);
    return new Shape.Wrapped(mark.string("value").orElse("value"), value, orBare);
  }

  private void wrongType(Class<?> annotation, String needed) {
    report(Problem.WRONG_TYPE_FOR_ANNOTATION, annotation.getSimpleName(), needed, type);
  }

  private void conflict(String first, String second) {
    report(Problem.CONFLICTING_ANNOTATIONS, first, second);
  }

  /** Reports a problem whose message starts with the accessor. */
  private void report(Problem problem, Object... rest) {
    List<Object> arguments = new ArrayList<>(List.of(accessor.label()));
    arguments.addAll(List.of(rest));
    scope.report.add(accessor.element(), problem, arguments.toArray());
  }
}
