package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Literal;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Presence;
import dev.precast.processor.model.Shape;
import dev.precast.processor.model.Tag;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The statements that write one member, wherever it stands. */
final class SlotWriting {
  /** The variable that holds the model's value. */
  final String value;

  /** What comes before the name of a slot. */
  final String owner;

  private final Layout layout;
  private final Model model;
  private final ShapeCode code;
  private final Symbols symbols;
  private final String out;
  private final TypeName valueType;

  SlotWriting(Layout layout) {
    this.layout = layout;
    this.model = layout.model;
    this.code = layout.code;
    this.symbols = layout.symbols;
    this.out = symbols.out();
    this.value = symbols.local("source");
    this.owner = value + ".";
    Declaration declaration = model.declaration();
    this.valueType =
        model.isConstructed()
            ? declaration.type()
            : declaration.withVariables(symbols.implementation);
  }

  /** Returns a writer that has its value in {@link #value}, as a record or an implementation. */
  MethodSpec.Builder startEncode() {
    MethodSpec.Builder encode;
    if (model.isConstructed()) {
      encode = Code.encode(symbols, valueType, value);
    } else {
      String given = symbols.local("model");
      encode =
          Code.encode(symbols, model.declaration().type(), given)
              .addStatement(
                  "$1T $2N = ($1T) ($3N instanceof $4T ? $3N : builder($3N).build())",
                  valueType,
                  value,
                  given,
                  symbols.implementation);
    }
    return encode.addCode(code.redact(out, model.secrets()));
  }

  /** Returns the start of a method that writes some of a large model's members. */
  MethodSpec.Builder startPart(int number) {
    return Code.writing(MethodSpec.methodBuilder(symbols.method("writeMembers" + number)), symbols)
        .addModifiers(Modifier.PRIVATE)
        .addParameter(valueType, value);
  }

  CodeBlock accessor(Slot slot) {
    return AccessCode.get(slot.member(), value);
  }

  /** Writes a member, unless it is absent and may be. */
  CodeBlock write(Slot slot) {
    Member member = slot.member();
    if (member.constant() != null) {
      return writeConstant(slot, member.constant().literal());
    }
    if (member.refusesNull()
        || (model.isConstructed() && member.presence() == Presence.COLLECTION)) {
      return writeValue(slot, model.isConstructed() ? accessor(slot) : slot.in(owner), true);
    }
    CodeBlock.Builder body = CodeBlock.builder();
    CodeBlock current = slot.in(owner);
    Optional<CodeBlock> isNull =
        member.isNamed() ? Optional.of(slot.seen().isSet(owner)) : Optional.empty();
    if (model.isConstructed()) {
      current = Code.name(slot.variable());
      body.add(unpack(slot));
      isNull =
          member.presence() == Presence.PATCH
              ? Optional.of(CodeBlock.of("$L.isNull()", accessor(slot)))
              : Optional.empty();
    }
    // A fallback that keeps the tag in a member must write one, or its parent could not read it.
    Optional<Tag> kept =
        Optional.ofNullable(model.tag())
            .filter(
                tag -> !tag.takesUntagged() && member.jsonNames().contains(tag.discriminator()));
    if (kept.isPresent() && member.presence() == Presence.DEFAULT) {
      current = accessor(slot);
    }
    if (kept.isEmpty() && (hasPlainNull(slot) || member.hasDefaultArgument())) {
      CodeBlock needs = CodeBlock.of("$L.needs($L)", place(slot), current);
      // Left out, a null would be read back as the default.
      return body.beginControlFlow(
              "if ($L)",
              member.hasDefaultArgument()
                  ? needs
                  : CodeBlock.of(
                      "($L != null || $L)$W&& $L", current, slot.seen().isSet(owner), needs))
          .add(inItsForm(slot, Code.name(out), current, false))
          .endControlFlow()
          .build();
    }
    body.beginControlFlow("if ($L != null)", current).add(writeValue(slot, current, false));
    if (kept.isPresent()) {
      body.nextControlFlow("else").addStatement(writeTag(kept.get()));
    } else if (member.mustAppear() || model.isTuple()) {
      body.nextControlFlow("else").addStatement(writeNull(slot));
    } else if (isNull.isPresent()) {
      body.nextControlFlow("else if ($L)", isNull.get()).addStatement(writeNull(slot));
    }
    return body.endControlFlow().build();
  }

  /** Writes what a member's accessor gives, whether or not it was read or set. */
  CodeBlock writeAsGiven(Slot slot) {
    CodeBlock current = Code.name(slot.variable());
    return CodeBlock.builder()
        .addStatement("$T $L = $L", slot.type(), current, accessor(slot))
        .beginControlFlow("if ($L.needs($L))", place(slot), current)
        .addStatement(code.writing.write(slot.member().shape(), Code.name(out), current))
        .endControlFlow()
        .build();
  }

  /** Returns whether the member's bit tells null from absent, and its null has only one form. */
  private boolean hasPlainNull(Slot slot) {
    return !model.isConstructed()
        && !model.isTuple()
        && slot.member().isNamed()
        && !slot.member().mustAppear()
        && slot.forms().isEmpty();
  }

  CodeBlock writeTag(Tag tag) {
    return LiteralCode.write(NameCode.write(code, tag.discriminator()), tag.value());
  }

  /** Declares the slot's variable, with what a record's component holds. */
  private CodeBlock unpack(Slot slot) {
    Presence presence = slot.member().presence();
    CodeBlock.Builder body = CodeBlock.builder();
    CodeBlock content = accessor(slot);
    if (presence == Presence.OPTIONAL || presence == Presence.PATCH) {
      // The name comes first, so that the error points at this member.
      body.beginControlFlow("if ($L == null)", content)
          .addStatement("$L.required(null)", place(slot))
          .endControlFlow();
      content =
          CodeBlock.of(presence == Presence.OPTIONAL ? "$L.orElse(null)" : "$L.orNull()", content);
    }
    return body.addStatement("$T $N = $L", slot.type(), slot.variable(), content).build();
  }

  private CodeBlock writeConstant(Slot slot, Literal literal) {
    CodeBlock.Builder body = CodeBlock.builder();
    if (model.isConstructed()) {
      body.beginControlFlow(
              "if (!$T.equals($L, $L))",
              Types.OBJECTS,
              accessor(slot),
              LiteralCode.value(slot.member()))
          .addStatement(
              "throw $L.error($L + $L)",
              place(slot),
              Code.text("Expected the constant " + literal.text() + " but found "),
              accessor(slot))
          .endControlFlow();
    }
    return body.addStatement(LiteralCode.write(place(slot), literal)).build();
  }

  private CodeBlock writeValue(Slot slot, CodeBlock current, boolean unchecked) {
    if (slot.member().role() == Member.Role.FLATTENED) {
      return CodeBlock.builder()
          .addStatement("$N.flatten($L, $L)", out, code.codec(slot.member().shape()), current)
          .build();
    }
    return inItsForm(slot, place(slot), current, unchecked);
  }

  /** Writes a value with its wrapper and its quotes, unless it was read without them. */
  CodeBlock inItsForm(Slot slot, CodeBlock place, CodeBlock current, boolean unchecked) {
    Shape shape = slot.member().shape();
    CodeBlock usual = quotedAsRead(slot, shape, place, current, unchecked);
    Slot.Bit form = slot.wrapperForm();
    if (form == null || !(shape instanceof Shape.Wrapped wrapped && wrapped.orBare())) {
      return usual;
    }
    return CodeBlock.builder()
        .beginControlFlow("if ($T.hadNoWrapper($L))", Types.OUTPUT, form.shifted(owner))
        .add(quotedAsRead(slot, wrapped.content(), place, current, unchecked))
        .nextControlFlow("else")
        .add(usual)
        .endControlFlow()
        .build();
  }

  private CodeBlock quotedAsRead(
      Slot slot, Shape shape, CodeBlock place, CodeBlock current, boolean unchecked) {
    Slot.Bit form = slot.valueForm();
    if (form == null || shape.unquoted().equals(shape)) {
      CodeBlock statement =
          unchecked
              ? code.writing.writeUnchecked(shape, place, current)
              : code.writing.write(shape, place, current);
      return CodeBlock.builder().addStatement(statement).build();
    }
    Optional<CodeBlock> seconds =
        Optional.ofNullable(slot.decimals())
            .map(bits -> code.time.padded(current, bits.shifted(owner)));
    return CodeBlock.builder()
        .beginControlFlow("if ($T.wasBare($L))", Types.OUTPUT, form.shifted(owner))
        .addStatement(
            seconds
                .map(text -> CodeBlock.of("$L.number($L)", place, text))
                .orElseGet(() -> code.writing.write(shape.unquoted(), place, current)))
        .nextControlFlow("else")
        .addStatement(
            seconds
                .map(text -> CodeBlock.of("$L.value($L)", place, text))
                .orElseGet(() -> code.writing.write(shape, place, current)))
        .endControlFlow()
        .build();
  }

  private CodeBlock writeNull(Slot slot) {
    Slot.Bit wrapper = slot.wrapperForm();
    Slot.Bit empty = Slot.takesEmpty(slot.member().shape()) ? slot.valueForm() : null;
    if (wrapper != null && slot.member().shape() instanceof Shape.Wrapped wrapped) {
      Stream<CodeBlock> forms =
          Stream.concat(Stream.of(wrapper), Stream.ofNullable(empty))
              .map(form -> form.shifted(owner));
      return CodeBlock.of(
          "$L.nullWrapper($N, $L)",
          place(slot),
          code.helpers.name(wrapped.name()),
          Code.list(forms));
    }
    return empty == null
        ? CodeBlock.of("$L.nullValue()", place(slot))
        : CodeBlock.of("$L.empty($L)", place(slot), empty.shifted(owner));
  }

  /** Returns an expression that starts the member or element, and yields the output. */
  private CodeBlock place(Slot slot) {
    if (layout.model.isTuple()) {
      return CodeBlock.of("$N.element()", out);
    }
    return slot.member().isNamed()
        ? NameCode.write(code, slot.member().jsonNames().get(0))
        : Code.name(out);
  }
}
