package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The reader of a model that is an object: a switch whose cases fall through in declared order, so
 * that members in that order take a straight line, in a loop that enters it wherever the input goes
 * on.
 */
final class ReaderEmitter {
  private final Layout layout;
  private final Symbols symbols;
  private final ShapeCode code;
  private final SlotReading reading;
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
    this.reading = new SlotReading(layout);
    this.owner = reading.owner;
  }

  List<MethodSpec> emit() {
    MethodSpec.Builder decode = reading.startDecode();
    Optional<Slot> shorthand = layout.slots(Role.SHORTHAND).stream().findFirst();
    if (shorthand.isPresent()) {
      Slot slot = shorthand.get();
      decode
          .beginControlFlow("if ($N.peek() == '{')", in)
          .addCode(readObject())
          .nextControlFlow("else")
          .addCode(reading.read(slot, slot.member().shape()));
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

  private CodeBlock readObject() {
    CodeBlock.Builder body = CodeBlock.builder();
    boolean flattens = !layout.slots(Role.FLATTENED).isEmpty();
    if (flattens) {
      body.addStatement("long $N = $N.hold()", symbols.local("start"), in);
    }
    body.addStatement("$N.beginObject()", in);
    Optional<Tag> tag = layout.ownTag();
    tag.ifPresent(
        own ->
            body.addStatement(
                "$T $N = $L ? $L : null",
                Types.STRING,
                symbols.local("tag"),
                NameCode.at(code, own.discriminator()),
                tagValue(own)));
    body.add(loop());
    tag.filter(own -> !own.isFallback() && own.value().quoted())
        .ifPresent(
            own ->
                body.addStatement(
                    "$N.checkTag($N, $N, $L)",
                    in,
                    code.helpers.name(own.discriminator()),
                    symbols.local("tag"),
                    Code.text(own.value().text())));
    layout.untagged.ifPresent(
        bit ->
            body.beginControlFlow("if ($L)", hasNoTag())
                .addStatement(bit.set(owner))
                .endControlFlow());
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
      layout
          .flattenedChoices
          .slots()
          .forEach(slot -> body.add(layout.flattenedChoices.readLeftovers(slot, owner)));
      body.addStatement("$N.release()", in);
    }
    return body.build();
  }

  /** Returns the expression that reads the value of the discriminator. */
  private CodeBlock tagValue(Tag tag) {
    if (tag.takesUntagged() || tag.amongBare()) {
      return CodeBlock.of("$N.nextLiteral()", in);
    }
    return tag.value().quoted()
        ? CodeBlock.of("$N.nextSymbol()", in)
        : LiteralCode.expect(symbols, tag.value());
  }

  private CodeBlock hasNoTag() {
    String discriminator = Objects.requireNonNull(layout.model.tag()).discriminator();
    return layout
        .extras()
        .map(
            slot ->
                CodeBlock.of(
                    "$1L == null || !$1L.containsKey($2L)",
                    slot.in(owner),
                    Code.text(discriminator)))
        .orElseGet(
            () -> CodeBlock.of("$1N == null || $1N.equals($2S)", symbols.local("tag"), "null"));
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
        .ifPresent(
            tag -> body.add(memberCase(List.of(tag.discriminator()), readTag(tag), "break")));
    return body.build();
  }

  private CodeBlock readTag(Tag tag) {
    return CodeBlock.builder()
        .addStatement(
            "$1N = $2N.once($1N == null ? 0 : 1, $1N, $3L)",
            symbols.local("tag"),
            in,
            tagValue(tag))
        .addStatement("break")
        .build();
  }

  /** Returns the call of a new method that goes on from the member if it is one of these. */
  private CodeBlock readPart(List<Slot> slots) {
    String member = symbols.local("member");
    MethodSpec method =
        reading
            .startPart(methods.size())
            .addParameter(int.class, member)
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
      body.add(memberCase(slot.member().jsonNames(), reading.readOnce(slot), exit))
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
