package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Shape;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The statements that read one member, wherever it stands. A small model reads into local
 * variables, and a large one into a builder.
 */
final class SlotReading {
  /** What comes before the name of a slot. */
  final String owner;

  private final Layout layout;
  private final Symbols symbols;

  SlotReading(Layout layout) {
    this.layout = layout;
    this.symbols = layout.symbols;
    this.owner = layout.isLarge() ? symbols.local("draft") + "." : "";
  }

  /** Returns a reader that has declared its variables. */
  MethodSpec.Builder startDecode() {
    MethodSpec.Builder decode =
        Code.decode(symbols, layout.model.declaration().type())
            .addCode(layout.code.redact(symbols.in(), layout.model.secrets()));
    if (layout.isLarge()) {
      return decode.addStatement(
          "$T $N = new $T$L()",
          builderType(),
          symbols.local("draft"),
          symbols.builder,
          symbols.diamond());
    }
    layout.slots.forEach(
        slot ->
            decode.addStatement(
                "$T $N = $L", slot.type(), slot.variable(), ShapeReading.zero(slot.type())));
    layout.words.forEach(word -> decode.addStatement("int $N = 0", word));
    return decode;
  }

  /** Returns the start of a method that reads some of a large model's members. */
  MethodSpec.Builder startPart(int number) {
    return Code.reading(MethodSpec.methodBuilder(symbols.method("readMembers" + number)), symbols)
        .addModifiers(Modifier.PRIVATE)
        .addParameter(builderType(), symbols.local("draft"));
  }

  private TypeName builderType() {
    return layout.model.declaration().withVariables(symbols.builder);
  }

  /** Reads a member that the document may have repeated. */
  CodeBlock readOnce(Slot slot) {
    return read(
        slot,
        () -> layout.code.reading.readOnce(slot.shape(), slot.seen().value(owner), slot.in(owner)));
  }

  /** Does the same with a value that has been read into a variable. */
  CodeBlock storeOnce(Slot slot, String variable) {
    return read(
        slot,
        () ->
            layout.code.reading.once(
                slot.type(), slot.seen().value(owner), slot.in(owner), Code.name(variable)));
  }

  /** Reads a member that cannot have come before. */
  CodeBlock read(Slot slot, Shape shape) {
    return read(slot, () -> layout.code.reading.read(shape));
  }

  private CodeBlock read(Slot slot, Supplier<CodeBlock> value) {
    Member.Constant constant = slot.member().constant();
    CodeBlock.Builder body =
        CodeBlock.builder()
            .addStatement(
                constant != null
                    ? LiteralCode.expect(symbols, constant.literal())
                    : CodeBlock.of("$L = $L", slot.in(owner), value.get()))
            .addStatement(slot.seen().set(owner));
    remember(body, "rememberWrapper", slot.wrapperForm());
    remember(body, "rememberForm", slot.valueForm());
    remember(body, "rememberDecimals", slot.decimals());
    return body.build();
  }

  private void remember(CodeBlock.Builder body, String method, Slot.@Nullable Bit form) {
    if (form != null) {
      body.addStatement(
          "$1L$2N = $3N.$4L($1L$2N, $5L)", owner, form.word(), symbols.in(), method, form.shift());
    }
  }
}
