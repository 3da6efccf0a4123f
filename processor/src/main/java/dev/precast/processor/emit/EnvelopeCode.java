package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.precast.processor.model.Access;
import dev.precast.processor.model.ResourceDefinition.Concrete;
import dev.precast.processor.model.ResourceDefinition.Relationship;
import dev.precast.processor.model.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a resource's envelope adds to the implementation and the builder of its attributes. */
final class EnvelopeCode {
  /** The name of the builder's field, and of the parameters that pass an envelope on. */
  final String variable;

  /** The builder's methods that no attribute can have. */
  final Set<String> setters = new LinkedHashSet<>(List.of("id", "lid", "links", "meta"));

  private final Symbols symbols;
  private final Concrete resource;
  private final List<Relationship> relationships;
  private final List<String> relationshipSetters = new ArrayList<>();

  EnvelopeCode(Symbols symbols, Concrete resource) {
    this.symbols = symbols;
    this.resource = resource;
    this.relationships = resource.relationships();
    this.variable = symbols.local("envelope");
    relationships.forEach(each -> relationshipSetters.add(Symbols.claim(each.name(), setters)));
  }

  void extendImplementation(TypeSpec.Builder type) {
    type.superclass(JsonApiTypes.RESOURCE_BASE);
    for (int i = 0; i < relationships.size(); i++) {
      Relationship relationship = relationships.get(i);
      type.addMethod(
          MethodSpec.methodBuilder(relationship.access().name())
              .addAnnotation(Override.class)
              .addModifiers(PUBLIC)
              .returns(relationship.type())
              .addStatement(
                  "return super.envelope.$L($L)", relationship.toMany() ? "toMany" : "toOne", i)
              .build());
    }
  }

  void extendConstructor(MethodSpec.Builder constructor) {
    constructor.addParameter(JsonApiTypes.ENVELOPE, variable).addStatement("super($N)", variable);
  }

  /** Returns the first statement of a builder's constructor; {@code from} may be empty. */
  CodeBlock start(String from) {
    return CodeBlock.of(
        "this.$N = $T.of(CODEC).envelope($L)", variable, JsonApiTypes.RESOURCES, from);
  }

  /**
   * Returns the statement of {@code build()} that gives the new resource an envelope of its own.
   */
  CodeBlock build() {
    return CodeBlock.of("$1T $2N = this.$2N.build();\n", JsonApiTypes.ENVELOPE, variable);
  }

  void extendBuilder(TypeSpec.Builder builder) {
    TypeName text = symbols.nullable(Types.STRING);
    TypeName meta = Types.of(ClassName.get(Map.class), Types.STRING, Types.JSON_VALUE);
    builder.addField(JsonApiTypes.ENVELOPE, variable, PRIVATE, FINAL);
    Stream.of(
            envelopeSetter("id", text, true),
            envelopeSetter("lid", text, true),
            envelopeSetter("links", JsonApiTypes.LINKS, false),
            envelopeSetter("meta", meta, false))
        .filter(setter -> canHold(setter.name()))
        .forEach(builder::addMethod);
    for (int i = 0; i < relationships.size(); i++) {
      addRelationshipSetters(builder, i);
    }
  }

  private boolean canHold(String member) {
    return !resource.attributes().isConstructed()
        || resource.components().stream().anyMatch(component -> component.name().equals(member));
  }

  /** Returns what a record's or a class's constructor takes from the envelope, by its position. */
  SortedMap<Integer, CodeBlock> arguments() {
    SortedMap<Integer, CodeBlock> arguments = new TreeMap<>();
    resource
        .components()
        .forEach(
            each -> arguments.put(each.position(), CodeBlock.of("$N.$N()", variable, each.name())));
    for (int i = 0; i < relationships.size(); i++) {
      Relationship each = relationships.get(i);
      arguments.put(
          each.position(),
          CodeBlock.of(
              "$N.<$T>$L($L)", variable, each.target(), each.toMany() ? "toMany" : "toOne", i));
    }
    return arguments;
  }

  private MethodSpec envelopeSetter(String name, TypeName type, boolean nullable) {
    String given = symbols.temporary(name);
    return setter(
            name,
            Access.method(name),
            KotlinNullness.parameter(symbols.declaration, type, given, nullable))
        .addStatement("this.$N.set$L($N)", variable, Words.capitalize(name), given)
        .addStatement("return this")
        .build();
  }

  private void addRelationshipSetters(TypeSpec.Builder builder, int index) {
    Relationship relationship = relationships.get(index);
    String name = relationshipSetters.get(index);
    Access accessor = relationship.access();
    String given = symbols.temporary(relationship.name());
    builder.addMethod(
        setter(name, accessor, relationship.type(), given)
            .addStatement("this.$N.setRelationship($L, $N)", variable, index, given)
            .addStatement("return this")
            .build());
    ClassName target = relationship.target();
    TypeName targets =
        relationship.toMany()
            ? Types.of(ClassName.get(Iterable.class), WildcardTypeName.subtypeOf(target))
            : target;
    ClassName kind = relationship.toMany() ? JsonApiTypes.TO_MANY : JsonApiTypes.TO_ONE;
    builder.addMethod(
        setter(name, accessor, targets, given)
            .addStatement("return this.$N($T.<$T>of($N))", name, kind, target, given)
            .build());
    if (relationship.toMany()) {
      builder.addMethod(
          setter(name, accessor, ArrayTypeName.of(target), given)
              .varargs()
              .addStatement("return this.$N($T.asList($N))", name, Types.ARRAYS, given)
              .build());
    }
  }

  private MethodSpec.Builder setter(String name, Access accessor, TypeName type, String parameter) {
    return setter(
        name, accessor, KotlinNullness.parameter(symbols.declaration, type, parameter, false));
  }

  private MethodSpec.Builder setter(String name, Access accessor, ParameterSpec parameter) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc(Javadoc.setter(symbols.declaration, accessor, parameter.name()))
        .addAnnotations(KotlinNullness.notNull(symbols.declaration))
        .addModifiers(PUBLIC)
        .returns(symbols.builder)
        .addParameter(parameter);
  }
}
