package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Tag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The reader of a model that is an object: a loop that asks the runtime which name comes next, and
 * a switch that reads the member. The runtime learns the order of the names, so any fixed order is
 * as quick as the declared one.
 */
final class ReaderEmitter {
  /**
   * A model with at most this many members first tries them in their declared order, because the
   * loop would take a fifth of its time.
   */
  private static final int MOST_TRIED_IN_ORDER = 4;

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
    decode.addCode(
        layout.waitsForEnvelope()
            ? CodeBlock.of("return $N;\n", symbols.local("draft"))
            : layout.finish(owner, calls));
    methods.add(0, decode.build());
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
    body.add(members());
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

  private CodeBlock members() {
    List<Slot> named = layout.named();
    if (named.isEmpty() || named.size() > MOST_TRIED_IN_ORDER || layout.isLarge()) {
      return loop();
    }
    CodeBlock.Builder body = CodeBlock.builder();
    named.forEach(slot -> body.add(attempt(slot, comesNext(slot))));
    if (named.size() == 2) {
      // A pair has only one other order, which one more try covers.
      Slot first = named.get(0);
      body.add(
          attempt(
              first, CodeBlock.of("($L) == 0 && $L", first.seen().value(owner), comesNext(first))));
    }
    return body.beginControlFlow("if (!$N.endObject())", in).add(loop()).endControlFlow().build();
  }

  private CodeBlock comesNext(Slot slot) {
    return NameCode.at(code, slot.member().jsonNames().get(0));
  }

  /** Reads a member if a condition holds, which also consumes its name. */
  private CodeBlock attempt(Slot slot, CodeBlock condition) {
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", condition)
        .add(reading.read(slot, slot.shape()))
        .endControlFlow()
        .build();
  }

  private CodeBlock loop() {
    String member = symbols.local("member");
    CodeBlock.Builder cases = CodeBlock.builder();
    if (layout.isLarge()) {
      layout.chunks(layout.named()).forEach(slots -> cases.add(readPart(slots)));
    } else {
      cases.add(byType(layout.named()));
    }
    // END is a case, not the loop's condition. HotSpot would duplicate a condition, and with it the
    // call of nextMember, and in a large reader it would then not inline the hot copy.
    return CodeBlock.builder()
        .add("members:\n")
        .beginControlFlow("for (int $N = $T.START; ; )", member, Types.INPUT)
        .addStatement("$1N = $2N.nextMember($3N, $1N)", member, in, layout.names)
        .beginControlFlow("switch ($N)", member)
        .add(cases.build())
        .add(otherCases())
        .add("case $T.END:\n$>", Types.INPUT)
        .addStatement("break members")
        .add("$<default:\n$>")
        .addStatement(unknown())
        .unindent()
        .endControlFlow()
        .endControlFlow()
        .build();
  }

  /** Returns the cases of flattened models' members, which are read later, and of the tag. */
  private CodeBlock otherCases() {
    CodeBlock.Builder body = CodeBlock.builder();
    for (Slot slot : layout.slots(Role.FLATTENED)) {
      CodeBlock skip =
          CodeBlock.builder()
              .addStatement("$N.skipValue()", in)
              .addStatement(slot.seen().set(owner))
              .build();
      if (!slot.member().jsonNames().isEmpty()) {
        body.add(memberCase(slot.member().jsonNames(), skip));
      }
    }
    layout
        .ownTag()
        .ifPresent(tag -> body.add(memberCase(List.of(tag.discriminator()), readTag(tag))));
    return body.build();
  }

  private CodeBlock readTag(Tag tag) {
    return CodeBlock.builder()
        .addStatement(
            "$1N = $2N.once($1N == null ? 0 : 1, $1N, $3L)",
            symbols.local("tag"),
            in,
            tagValue(tag))
        .build();
  }

  /** Returns the case that calls a new method, which reads whichever of these members it is. */
  private CodeBlock readPart(List<Slot> slots) {
    String member = symbols.local("member");
    MethodSpec method =
        reading
            .startPart(methods.size())
            .addParameter(int.class, member)
            .beginControlFlow("switch ($N)", member)
            .addCode(byType(slots))
            .endControlFlow()
            .build();
    methods.add(method);
    return memberCase(
        namesOf(slots),
        CodeBlock.builder()
            .addStatement("$N($N, $N, $N)", method, in, symbols.local("draft"), member)
            .build());
  }

  /**
   * Returns the cases of some members. Those that are read alike share one read, because the JIT
   * inlines only so much into one method.
   */
  private CodeBlock byType(List<Slot> slots) {
    Map<Object, List<Slot>> groups = new LinkedHashMap<>();
    for (Slot slot : slots) {
      Object kind = slot.member().isConstant() ? slot : slot.shape();
      groups.computeIfAbsent(kind, unused -> new ArrayList<>()).add(slot);
    }
    return groups.values().stream()
        .map(
            group ->
                group.size() == 1
                    ? memberCase(namesOf(group), reading.readOnce(group.get(0)))
                    : sharedCase(group))
        .collect(CodeBlock.joining(""));
  }

  private CodeBlock sharedCase(List<Slot> group) {
    Slot first = group.get(0);
    String value = symbols.local("next");
    CodeBlock.Builder body =
        CodeBlock.builder()
            .beginControlFlow("$L", labels(namesOf(group)))
            .addStatement("$T $N = $L", first.type(), value, code.reading.read(first.shape()))
            .beginControlFlow("switch ($N)", symbols.local("member"));
    for (Slot slot : group) {
      body.add(memberCase(slot.member().jsonNames(), reading.storeOnce(slot, value)));
    }
    return body.endControlFlow().addStatement("break").endControlFlow().build();
  }

  private static List<String> namesOf(List<Slot> slots) {
    return slots.stream().flatMap(slot -> slot.member().jsonNames().stream()).toList();
  }

  private CodeBlock labels(List<String> names) {
    return names.stream()
        .map(name -> CodeBlock.of("case $L:", jsonNames.indexOf(name)))
        .collect(CodeBlock.joining("$W"));
  }

  private CodeBlock memberCase(List<String> names, CodeBlock read) {
    return CodeBlock.builder()
        .add("$L\n", labels(names))
        .indent()
        .add(read)
        .addStatement("break")
        .unindent()
        .build();
  }

  private CodeBlock unknown() {
    return layout
        .extras()
        .map(
            slot ->
                CodeBlock.of(
                    "$1L = $2N.extra($1L, $3N, $4N)",
                    slot.in(owner),
                    in,
                    layout.names,
                    symbols.local("member")))
        .orElse(
            layout.model.rejectsUnknown()
                ? CodeBlock.of(
                    layout.envelope.isPresent() ? "rejectAttribute($N, $N)" : "$N.reject($N)",
                    in,
                    layout.names)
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
