package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A model's reader: a switch whose cases fall through in declared order, so that members in that
 * order take a straight line, in a loop that enters it wherever the input goes on. A small model
 * reads into local variables, and a large one into a builder.
 */
final class ReaderEmitter {
  private final Layout layout;
  private final Symbols symbols;
  private final ShapeCode code;
  private final String in;
  private final List<String> jsonNames;

  /** What comes before the name of a slot. */
  private final String owner;

  private final List<MethodSpec> methods = new ArrayList<>();

  ReaderEmitter(Layout layout) {
    this.layout = layout;
    this.symbols = layout.symbols;
    this.code = layout.code;
    this.in = symbols.in();
    this.jsonNames = layout.jsonNames();
    this.owner = layout.isLarge() ? symbols.local("draft") + "." : "";
  }

  List<MethodSpec> emit() {
    MethodSpec.Builder decode =
        Code.decode(symbols, layout.model.declaration().type()).addCode(declareSlots());
    Optional<Slot> shorthand = layout.slots(Role.SHORTHAND).stream().findFirst();
    if (shorthand.isPresent()) {
      Slot slot = shorthand.get();
      decode
          .beginControlFlow("if ($N.peek() == '{')", in)
          .addCode(readObject())
          .nextControlFlow("else")
          .addStatement("$L = $L", slot.in(owner), code.reading.read(slot.member().shape()))
          .addStatement(slot.seen().set(owner));
      layout.bare.ifPresent(bit -> decode.addStatement(bit.set(owner)));
      decode.endControlFlow();
    } else {
      decode.addCode(readObject());
    }
    // The library finishes a resource, once it has read the rest of the envelope.
    List<String> calls = layout.envelope.isPresent() ? List.of() : layout.finishingCalls();
    methods.add(0, decode.addCode(layout.finish(owner, calls)).build());
    return methods;
  }

  private CodeBlock declareSlots() {
    CodeBlock.Builder body = CodeBlock.builder();
    if (layout.isLarge()) {
      return body.addStatement(
              "$T $N = new $T$L()",
              builderType(),
              symbols.local("draft"),
              symbols.builder,
              symbols.diamond())
          .build();
    }
    layout.slots.forEach(
        slot ->
            body.addStatement(
                "$T $N = $L", slot.type(), slot.variable(), ShapeReading.zero(slot.type())));
    layout.words.forEach(word -> body.addStatement("int $N = 0", word));
    return body.build();
  }

  private TypeName builderType() {
    return layout.model.declaration().withVariables(symbols.builder);
  }

  private CodeBlock readObject() {
    CodeBlock.Builder body = CodeBlock.builder();
    boolean flattens = !layout.slots(Role.FLATTENED).isEmpty();
    if (flattens) {
      body.addStatement("long $N = $N.hold()", symbols.local("start"), in);
    }
    body.addStatement("$N.beginObject()", in);
    Optional<Model.Tag> tag = layout.ownTag();
    Optional<String> discriminator = tag.map(own -> code.helpers.name(own.discriminator()));
    discriminator.ifPresent(
        name ->
            body.addStatement(
                "$1T $2N = $3N.at($4N) ? $3N.nextSymbol() : null",
                Types.STRING,
                symbols.local("tag"),
                in,
                name));
    body.add(loop());
    if (tag.isPresent() && !tag.get().isFallback()) {
      body.addStatement(
          "$N.checkTag($N, $N, $L)",
          in,
          discriminator.orElseThrow(),
          symbols.local("tag"),
          Code.text(tag.get().value()));
    }
    body.add(
        layout.require(
            member -> member.isNamed() && (member.isRequired() || member.mustAppear()),
            owner,
            CodeBlock.of(
                layout.envelope.isPresent() ? "missingAttributes($N, $N" : "$N.missing($N",
                in,
                layout.names)));
    if (flattens) {
      layout.slots(Role.FLATTENED).forEach(slot -> body.add(readFlattened(slot)));
      body.addStatement("$N.release()", in);
    }
    return body.build();
  }

  private CodeBlock store(Slot slot, CodeBlock value) {
    CodeBlock.Builder body =
        CodeBlock.builder()
            .addStatement("$L = $L", slot.in(owner), value)
            .addStatement(slot.seen().set(owner));
    Slot.Bit form = slot.wrapperForm();
    if (form != null) {
      body.addStatement(
          "$1L$2N = $3N.rememberWrapper($1L$2N, $4L)", owner, form.word(), in, form.shift());
    }
    return body.build();
  }

  private CodeBlock loop() {
    String member = symbols.local("member");
    CodeBlock next = CodeBlock.of("$N.nextMember($N)", in, layout.names);
    CodeBlock.Builder body = CodeBlock.builder();
    if (jsonNames.isEmpty()) {
      return body.beginControlFlow("while ($L != $T.END)", next, Types.INPUT)
          .addStatement(unknown())
          .endControlFlow()
          .build();
    }
    body.addStatement("int $N = 0", member).beginControlFlow("do");
    CodeBlock.Builder cases = CodeBlock.builder();
    if (layout.isLarge() && !layout.named().isEmpty()) {
      body.beginControlFlow(
              "if ($L)",
              layout.chunks(layout.named()).stream()
                  .map(this::readPart)
                  .collect(CodeBlock.joining("$W|| ")))
          .addStatement("continue")
          .endControlFlow();
    } else {
      cases.add(straightLine(layout.named(), "break"));
    }
    if (cases.add(otherCases()).isEmpty()) {
      body.addStatement(unknown());
    } else {
      body.beginControlFlow("switch ($N)", member)
          .add(cases.build())
          .add("default:\n$>")
          .addStatement(unknown())
          .unindent()
          .endControlFlow();
    }
    return body.endControlFlow("while (($N = $L) != $T.END)", member, next, Types.INPUT).build();
  }

  /** Returns the cases of flattened models' members, which are read later, and of the tag. */
  private CodeBlock otherCases() {
    CodeBlock.Builder body = CodeBlock.builder();
    for (Slot slot : layout.slots(Role.FLATTENED)) {
      CodeBlock skip =
          CodeBlock.builder()
              .addStatement("$N.skipValue()", in)
              .addStatement(slot.seen().set(owner))
              .addStatement("break")
              .build();
      if (!slot.member().jsonNames().isEmpty()) {
        body.add(memberCase(slot.member().jsonNames(), skip, "break"));
      }
    }
    layout
        .ownTag()
        .ifPresent(tag -> body.add(memberCase(List.of(tag.discriminator()), readTag(), "break")));
    return body.build();
  }

  private CodeBlock readTag() {
    return CodeBlock.builder()
        .addStatement(
            "$1N = $2N.once($1N == null ? 0 : 1, $1N, $2N.nextSymbol())", symbols.local("tag"), in)
        .addStatement("break")
        .build();
  }

  /** Returns the call of a new method that goes on from the member if it is one of these. */
  private CodeBlock readPart(List<Slot> slots) {
    String member = symbols.local("member");
    MethodSpec method =
        Code.reading(
                MethodSpec.methodBuilder(symbols.method("readMembers" + methods.size())), symbols)
            .addModifiers(PRIVATE)
            .addParameter(builderType(), symbols.local("draft"))
            .addParameter(int.class, member)
            .returns(boolean.class)
            .beginControlFlow("switch ($N)", member)
            .addCode(straightLine(slots, "return true"))
            .addCode("default:\n$>return false;\n$<")
            .endControlFlow()
            .build();
    methods.add(method);
    return CodeBlock.of("$N($N, $N, $N)", method, in, symbols.local("draft"), member);
  }

  private CodeBlock straightLine(List<Slot> slots, String exit) {
    CodeBlock.Builder body = CodeBlock.builder();
    for (Slot slot : slots) {
      CodeBlock value =
          code.reading.readOnce(slot.shape(), slot.seen().value(owner), slot.in(owner));
      body.add(memberCase(slot.member().jsonNames(), store(slot, value), exit))
          .add(
              slot.equals(slots.get(slots.size() - 1))
                  ? CodeBlock.of("$>$L;\n$<", exit)
                  : CodeBlock.of("$>// fall through\n$<"));
    }
    return body.build();
  }

  /** Any name but the first is taken at the second try, when the tokenizer has consumed it. */
  private CodeBlock memberCase(List<String> names, CodeBlock read, String exit) {
    return CodeBlock.builder()
        .add(labels(names))
        .indent()
        .addStatement("if (!$L) $L", NameCode.at(code, names.get(0)), exit)
        .add(read)
        .unindent()
        .build();
  }

  private CodeBlock labels(List<String> names) {
    CodeBlock.Builder labels = CodeBlock.builder();
    names.forEach(name -> labels.add("case $L:\n", jsonNames.indexOf(name)));
    return labels.build();
  }

  private CodeBlock unknown() {
    return layout
        .extras()
        .map(slot -> CodeBlock.of("$1L = $2N.extra($1L)", slot.in(owner), in))
        .orElse(
            layout.model.rejectsUnknown()
                ? CodeBlock.of("$N.reject($N)", in, layout.names)
                : CodeBlock.of("$N.skipValue()", in));
  }

  private CodeBlock readFlattened(Slot slot) {
    CodeBlock read =
        CodeBlock.of(
            "$L = $N.flattened($L, $N)",
            slot.in(owner),
            in,
            code.codec(slot.member().shape()),
            symbols.local("start"));
    return slot.member().isRequired()
        ? CodeBlock.builder().addStatement(read).addStatement(slot.seen().set(owner)).build()
        : CodeBlock.builder()
            .beginControlFlow("if ($L)", slot.seen().isSet(owner))
            .addStatement(read)
            .endControlFlow()
            .build();
  }
}
