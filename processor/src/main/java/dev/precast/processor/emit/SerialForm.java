package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.precast.processor.model.Declaration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the implementation of a {@link java.io.Serializable} model needs for Java serialization. A
 * model is saved field by field. A JSON:API resource is saved as a document, because its envelope
 * refers to codecs, and its graph may be too long to walk by recursion.
 */
final class SerialForm {
  private final Layout layout;
  private final Symbols symbols;
  private final Optional<Declaration.Serial> serial;

  SerialForm(Layout layout) {
    this.layout = layout;
    this.symbols = layout.symbols;
    this.serial = symbols.declaration.serial();
  }

  private boolean savesFields() {
    return serial.isPresent() && layout.envelope.isEmpty() && !layout.words.isEmpty();
  }

  private boolean savesDocument() {
    return serial.isPresent() && layout.envelope.isPresent();
  }

  void extendConstructor(MethodSpec.Builder constructor) {
    if (savesFields()) {
      constructor.addStatement(
          "this.$N = $N", symbols.local("bitLayout"), symbols.local("BIT_LAYOUT"));
    }
  }

  void extend(TypeSpec.Builder implementation) {
    serial
        .flatMap(Declaration.Serial::version)
        .map(SerialForm::version)
        .ifPresent(implementation::addField);
    if (savesFields()) {
      implementation
          .addField(
              FieldSpec.builder(Types.STRING, symbols.local("BIT_LAYOUT"), PRIVATE, STATIC, FINAL)
                  .initializer("$S", bitLayout())
                  .build())
          .addField(
              FieldSpec.builder(Types.STRING, symbols.local("bitLayout"), PRIVATE, FINAL)
                  .addJavadoc(
                      "Serialized with the bits, so that a later model can tell what each is.\n")
                  .build());
      addHook(implementation, "readResolve", rearrangeBits());
    } else if (savesDocument()) {
      addHook(
          implementation,
          "writeReplace",
          CodeBlock.of(
              "return new $T($T.save($T.ONE, this));\n",
              symbols.saved,
              JsonApiTypes.RESOURCES,
              symbols.declaration.generated()));
    }
  }

  /** Adds a method that serialization looks for, unless the model has taken its name. */
  private void addHook(TypeSpec.Builder type, String name, CodeBlock body) {
    if (!symbols.declaration.inheritedNames().contains(name)) {
      type.addMethod(hook(name, body));
    }
  }

  private static MethodSpec hook(String name, CodeBlock body) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(PRIVATE)
        .returns(Object.class)
        .addCode(body)
        .build();
  }

  private static FieldSpec version(long version) {
    return FieldSpec.builder(long.class, "serialVersionUID", PRIVATE, STATIC, FINAL)
        .initializer("$LL", Long.toString(version))
        .build();
  }

  /** Returns what each bit stands for, as {@code Values.rearrangeBits} takes it. */
  private String bitLayout() {
    String[] names = new String[32 * layout.words.size()];
    Arrays.fill(names, "");
    for (Slot slot : layout.slots) {
      names[index(slot.seen())] = slot.variable() + (slot.member().isRequired() ? "!" : "");
      Slot.Bit form = slot.wrapperForm();
      if (form != null) {
        names[index(form)] = slot.variable() + ".0";
        names[index(form) + 1] = slot.variable() + ".1";
      }
    }
    layout.bare.ifPresent(bit -> names[index(bit)] = ".bare");
    return String.join(",", names).replaceFirst(",+$", "");
  }

  private int index(Slot.Bit bit) {
    return 32 * layout.words.indexOf(bit.word()) + bit.shift();
  }

  /** A value that an earlier version of the model saved goes through the builder and its checks. */
  private CodeBlock rearrangeBits() {
    String saved = symbols.local("bitLayout");
    String current = symbols.local("BIT_LAYOUT");
    String bits = symbols.local("bits");
    String draft = symbols.local("draft");
    CodeBlock.Builder body =
        CodeBlock.builder()
            .beginControlFlow("if ($1N == null || $1N.equals($2N))", saved, current)
            .addStatement("return this")
            .endControlFlow()
            .addStatement(
                "int[] $N = $T.rearrangeBits($L)",
                bits,
                Types.VALUES,
                Code.list(
                    Stream.concat(Stream.of(saved, current), layout.keptWords().stream())
                        .map(Code::name)))
            .addStatement(
                "$T $N = $T.builder(this)",
                layout.builderInsideImplementation(),
                draft,
                symbols.declaration.generated());
    for (int i = 0; i < layout.words.size(); i++) {
      body.addStatement("$N.$N = $N[$L]", draft, layout.words.get(i), bits, i);
    }
    return body.addStatement("return $N.build()", draft).build();
  }

  /** Returns the class that stands for a resource in a stream. */
  Optional<TypeSpec> savedResource() {
    if (!savesDocument()) {
      return Optional.empty();
    }
    String json = symbols.temporary("json");
    return Optional.of(
        TypeSpec.classBuilder(symbols.saved)
            .addModifiers(PRIVATE, STATIC, FINAL)
            .addSuperinterface(Types.SERIALIZABLE)
            .addField(version(serial.flatMap(Declaration.Serial::version).orElse(1L)))
            .addField(byte[].class, json, PRIVATE, FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(byte[].class, json)
                    .addStatement("this.$1N = $1N", json)
                    .build())
            .addMethod(
                hook(
                    "readResolve",
                    CodeBlock.of("return $T.load(ONE, $N);\n", JsonApiTypes.RESOURCES, json)))
            .build());
  }
}
