package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.TRANSIENT;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.precast.processor.model.Declaration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    return serial.isPresent() && layout.envelope.isEmpty();
  }

  private boolean savesDocument() {
    return serial.isPresent() && layout.envelope.isPresent() && !layout.model.isConstructed();
  }

  void extend(TypeSpec.Builder implementation) {
    serial
        .flatMap(Declaration.Serial::version)
        .map(SerialForm::version)
        .ifPresent(implementation::addField);
    if (savesFields()) {
      addHooksForBits(implementation);
    } else if (savesDocument()) {
      addHookForDocument(implementation);
    }
  }

  /** Returns whether the model has taken the name of a method that serialization looks for. */
  private boolean isTaken(String... hooks) {
    return Stream.of(hooks).anyMatch(symbols.declaration.inheritedNames()::contains);
  }

  private void addHookForDocument(TypeSpec.Builder implementation) {
    if (!isTaken("writeReplace")) {
      CodeBlock body =
          CodeBlock.of(
              "return new $T($T.save($T.CODEC, this));\n",
              symbols.saved,
              JsonApiTypes.RESOURCES,
              symbols.declaration.generated());
      implementation.addMethod(
          hook("writeReplace", body).toBuilder().addException(Types.NOT_SERIALIZABLE).build());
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

  /** Returns what each bit stands for, as {@code SavedBits} takes it. */
  private String bitLayout() {
    String[] names = new String[32 * layout.words.size()];
    Arrays.fill(names, "");
    for (Slot slot : layout.slots) {
      names[index(slot.seen())] = slot.variable() + (slot.member().isRequired() ? "!" : "");
      name(names, slot.wrapperForm(), slot.variable() + ".");
      name(names, slot.valueForm(), slot.variable() + ".form");
      name(names, slot.decimals(), slot.variable() + ".decimals");
    }
    layout.untagged.ifPresent(bit -> names[index(bit)] = ".untagged");
    layout.bare.ifPresent(bit -> names[index(bit)] = ".bare");
    return String.join(",", names).replaceFirst(",+$", "");
  }

  private void name(String[] names, Slot.@Nullable Bit bits, String prefix) {
    for (int i = 0; bits != null && i < bits.width(); i++) {
      names[index(bits) + i] = prefix + i;
    }
  }

  private int index(Slot.Bit bit) {
    return 32 * layout.words.indexOf(bit.word()) + bit.shift();
  }

  /**
   * Saves the bits again with their meanings, since a later model may have them in other places, or
   * lack the fields that they were in.
   */
  private void addHooksForBits(TypeSpec.Builder implementation) {
    if (isTaken("writeObject", "readObject", "readResolve")) {
      return;
    }
    String meanings = symbols.local("BIT_LAYOUT");
    String moved = symbols.local("movedBits");
    String out = symbols.out();
    String in = symbols.in();
    CodeBlock bits =
        Code.list(layout.keptWords().stream().map(word -> CodeBlock.of("this.$N", word)));
    implementation
        .addField(
            FieldSpec.builder(Types.STRING, meanings, PRIVATE, STATIC, FINAL)
                .initializer("$S", bitLayout())
                .build())
        .addField(
            FieldSpec.builder(
                    symbols.nullable(ArrayTypeName.of(int.class)), moved, PRIVATE, TRANSIENT)
                .addJavadoc(
                    "Set while a value that another version of the model saved is loaded.\n")
                .build())
        .addMethod(
            streamHook("writeObject", Types.OBJECT_OUTPUT_STREAM, out)
                .addStatement("$N.defaultWriteObject()", out)
                .addStatement("$N.writeObject($N)", out, meanings)
                .addStatement("$N.writeObject(new int[] {$L})", out, bits)
                .build())
        .addMethod(
            streamHook("readObject", Types.OBJECT_INPUT_STREAM, in)
                .addException(Types.CLASS_NOT_FOUND)
                .addStatement("$N.defaultReadObject()", in)
                .beginControlFlow("try")
                .addStatement(
                    "this.$1N = $2T.rearrange(($3T) $4N.readObject(), (int[]) $4N.readObject(), $5N)",
                    moved,
                    Types.SAVED_BITS,
                    Types.STRING,
                    in,
                    meanings)
                .nextControlFlow("catch ($T $N)", Types.OPTIONAL_DATA, symbols.temporary("e"))
                .addComment(
                    "Precast 0.1.0 saved only the fields, which load only into the same ones.")
                .addStatement("this.$N = null", moved)
                .endControlFlow()
                .build())
        .addMethod(hook("readResolve", rebuild(moved)));
  }

  private static MethodSpec.Builder streamHook(String name, ClassName stream, String parameter) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(PRIVATE)
        .addParameter(stream, parameter)
        .addException(Types.IO_EXCEPTION);
  }

  /** A value that another version of the model saved goes through the builder and its checks. */
  private CodeBlock rebuild(String moved) {
    String bits = symbols.local("bits");
    String draft = symbols.local("draft");
    CodeBlock.Builder body =
        CodeBlock.builder()
            .addStatement("int[] $N = this.$N", bits, moved)
            .beginControlFlow("if ($N == null)", bits)
            .addStatement("return this")
            .endControlFlow()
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
        Code.nestedClass(symbols.saved)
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
                    CodeBlock.of("return $T.load(CODEC, $N);\n", JsonApiTypes.RESOURCES, json)))
            .build());
  }
}
