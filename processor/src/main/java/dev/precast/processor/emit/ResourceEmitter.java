package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.ResourceDefinition;
import dev.precast.processor.model.ResourceDefinition.Component;
import dev.precast.processor.model.ResourceDefinition.Concrete;
import dev.precast.processor.model.ResourceDefinition.Relationship;
import dev.precast.processor.model.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The class of a JSON:API resource. Its attributes get the code of any model; its codec is a
 * description of the type, from which the library reads and writes envelopes and documents.
 */
final class ResourceEmitter {

  private final ResourceDefinition resource;
  private final ClassName name;

  ResourceEmitter(ResourceDefinition resource) {
    this.resource = resource;
    this.name = resource.declaration().name();
  }

  TypeSpec emit() {
    return resource.concrete().map(this::emitConcrete).orElseGet(this::emitParent);
  }

  private TypeSpec emitParent() {
    Symbols symbols = new Symbols(resource.declaration());
    TypeSpec.Builder codec = Code.nestedClass(symbols.codec).addModifiers(PRIVATE, STATIC, FINAL);
    return outerClass(symbols, List.of())
        .addType(resourceType(codec, ResourceDeclaration.ofParent(symbols)).build())
        .build();
  }

  private TypeSpec emitConcrete(Concrete concrete) {
    Layout layout = new Layout(concrete.attributes(), Optional.of(concrete));
    Symbols symbols = layout.symbols;
    FieldSpec type =
        constant(Types.STRING, "TYPE", "The value of the member {@code type}.")
            .initializer("$S", concrete.type())
            .build();
    return Emitter.emit(
        layout,
        () -> outerClass(symbols, concrete.attributes().recorded()).addField(type),
        (codec, methods) ->
            resourceType(codec, ResourceDeclaration.of(symbols, concrete))
                .addMethods(relationships(symbols, concrete.relationships()))
                .addMethods(check(layout))
                .addMethods(layout.waitsForEnvelope() ? construction(layout, concrete) : List.of())
                .addMethods(new DefaultsWriter(layout).emit(concrete.flattened().models()))
                .addMethods(
                    methods.stream().map(method -> forAttributes(layout, method)).toList()));
  }

  /** Turns the reader and the writer of an ordinary codec into those of the attributes. */
  private static MethodSpec forAttributes(Layout layout, MethodSpec method) {
    return switch (method.name()) {
      case "decode" ->
          layout.waitsForEnvelope()
              ? implement("readDraft", method).returns(Object.class).build()
              : implement("readAttributes", method)
                  .addParameter(JsonApiTypes.ENVELOPE, layout.envelope.orElseThrow().variable)
                  .build();
      case "encode" -> implement("writeAttributes", method).build();
      default -> method;
    };
  }

  private TypeSpec.Builder outerClass(Symbols symbols, List<String> recorded) {
    CodeBlock codec = CodeBlock.of("$T.codec(new $T())", JsonApiTypes.RESOURCES, symbols.codec);
    return Emitter.outerClass(symbols, recorded, codec)
        .addField(documents("ONE", name, "one resource or null", "one"))
        .addField(documents("MANY", Types.of(Types.LIST, name), "a collection", "many"));
  }

  private FieldSpec documents(String field, TypeName data, String what, String method) {
    TypeName type = Types.of(Types.JSON_CODEC, Types.of(JsonApiTypes.DOCUMENT, data));
    return constant(type, field, "Reads and writes documents whose data is " + what + ".")
        .initializer("$T.of(CODEC).$L()", JsonApiTypes.RESOURCES, method)
        .build();
  }

  private FieldSpec.Builder constant(TypeName type, String field, String javadoc) {
    return FieldSpec.builder(type, field, PUBLIC, STATIC, FINAL)
        .addJavadoc("$L\n", javadoc)
        .addAnnotations(KotlinNullness.notNull(resource.declaration()));
  }

  private TypeSpec.Builder resourceType(TypeSpec.Builder codec, MethodSpec declare) {
    Stream<CodeBlock> neighbours =
        resource.neighbours().stream()
            .map(neighbour -> Declaration.generatedFor(neighbour.model()))
            .distinct()
            .map(generated -> CodeBlock.of("$T.CODEC", generated));
    codec
        .superclass(Types.of(JsonApiTypes.RESOURCE_TYPE, name))
        .addMethod(MethodSpec.constructorBuilder().addStatement("super($T.class)", name).build())
        .addMethod(declare);
    return resource.neighbours().isEmpty()
        ? codec
        : codec.addMethod(listOf("neighbours", Types.JSON_CODEC, neighbours).build());
  }

  private List<MethodSpec> relationships(Symbols symbols, List<Relationship> relationships) {
    String value = symbols.temporary("value");
    Stream<CodeBlock> all =
        relationships.stream()
            .map(each -> AccessCode.get(each.access(), Code.name(value), each.type()));
    return relationships.isEmpty()
        ? List.of()
        : List.of(
            listOf("relationships", JsonApiTypes.RELATIONSHIP, all)
                .addParameter(name, value)
                .build());
  }

  /** Returns the methods that put a record or a class together, and that take its envelope out. */
  private List<MethodSpec> construction(Layout layout, Concrete concrete) {
    Symbols symbols = layout.symbols;
    String envelope = layout.envelope.orElseThrow().variable;
    String value = symbols.temporary("value");
    String draft = symbols.local("draft");
    MethodSpec.Builder copy =
        override("copyEnvelope")
            .addParameter(name, value)
            .addParameter(JsonApiTypes.ENVELOPE, envelope);
    for (Component component : concrete.components()) {
      copy.addStatement(
          "$N.set$L($L)",
          envelope,
          Words.capitalize(component.name()),
          AccessCode.get(component.access(), Code.name(value), component.type()));
    }
    return List.of(
        override("construct")
            .returns(name)
            .addParameter(Object.class, value)
            .addParameter(JsonApiTypes.ENVELOPE, envelope)
            .addStatement("$1T $2N = ($1T) $3N", symbols.builder, draft, value)
            .addCode(layout.finish(draft + ".", List.of()))
            .build(),
        copy.build());
  }

  private List<MethodSpec> check(Layout layout) {
    String value = layout.symbols.temporary("value");
    MethodSpec.Builder method = override("check").addParameter(name, value);
    layout.finishingCalls().forEach(call -> method.addStatement("$N.$N()", value, call));
    return layout.finishingCalls().isEmpty() ? List.of() : List.of(method.build());
  }

  private static MethodSpec.Builder listOf(String method, ClassName raw, Stream<CodeBlock> items) {
    TypeName element = Types.of(raw, WildcardTypeName.subtypeOf(Object.class));
    return override(method)
        .returns(Types.of(Types.LIST, element))
        .addStatement("return $T.<$T>asList($L)", Types.ARRAYS, element, Code.list(items));
  }

  private static MethodSpec.Builder implement(String method, MethodSpec original) {
    return override(method)
        .returns(original.returnType())
        .addParameters(original.parameters())
        .addExceptions(original.exceptions())
        .addCode(original.code());
  }

  static MethodSpec.Builder override(String method) {
    return MethodSpec.methodBuilder(method).addAnnotation(Override.class).addModifiers(PUBLIC);
  }
}
