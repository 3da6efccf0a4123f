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
 * A model's reader: a straight line through the members in declared order, and then a loop that
 * takes whatever is left. A small model reads into local variables, and a large one into a builder.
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
    if (!layout.named().isEmpty()) {
      body.add("// What comes in declared order and without spaces.\n").add(straightLine());
      body.add("// The rest, in any order and spelling.\n");
    }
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

  private CodeBlock straightLine() {
    if (!layout.isLarge()) {
      return straightLine(layout.named());
    }
    CodeBlock.Builder body = CodeBlock.builder();
    for (List<Slot> chunk : Code.chunks(layout.named())) {
      MethodSpec method = part("readInOrder").addCode(straightLine(chunk)).build();
      methods.add(method);
      body.addStatement("$N($N, $N)", method, in, symbols.local("draft"));
    }
    return body.build();
  }

  private CodeBlock straightLine(List<Slot> slots) {
    CodeBlock.Builder body = CodeBlock.builder();
    for (Slot slot : slots) {
      body.beginControlFlow(
              "if ($N.at($N))", in, code.helpers.name(slot.member().jsonNames().get(0)))
          .add(store(slot, code.reading.read(slot.shape())))
          .endControlFlow();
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
    CodeBlock.Builder body = CodeBlock.builder().beginControlFlow("while ($N.hasMember())", in);
    CodeBlock select = CodeBlock.of("$N.select($N)", in, layout.names);
    if (layout.isLarge()) {
      String index = symbols.local("index");
      body.addStatement("int $N = $L", index, select)
          .beginControlFlow(
              "if ($L)",
              Code.chunks(layout.named()).stream()
                  .map(this::readSelected)
                  .collect(CodeBlock.joining("$W|| ")))
          .addStatement("continue")
          .endControlFlow()
          .beginControlFlow("switch ($N)", index);
    } else {
      body.beginControlFlow("switch ($L)", select);
      layout.named().forEach(slot -> body.add(memberCase(slot, "break")));
    }
    for (Slot slot : layout.slots(Role.FLATTENED)) {
      if (!slot.member().jsonNames().isEmpty()) {
        body.add(labels(slot.member().jsonNames()))
            .indent()
            .addStatement("$N.skipValue()", in)
            .addStatement(slot.seen().set(owner))
            .addStatement("break")
            .unindent();
      }
    }
    layout
        .ownTag()
        .ifPresent(
            tag ->
                body.add(labels(List.of(tag.discriminator())))
                    .indent()
                    .addStatement(
                        "$1N = $2N.once($1N == null ? 0 : 1, $1N, $2N.nextSymbol())",
                        symbols.local("tag"),
                        in)
                    .addStatement("break")
                    .unindent());
    return body.add("default:\n")
        .indent()
        .addStatement(unknown())
        .unindent()
        .endControlFlow()
        .endControlFlow()
        .build();
  }

  /** Returns the call of a new method that reads the selected member if it is one of these. */
  private CodeBlock readSelected(List<Slot> slots) {
    String index = symbols.local("index");
    MethodSpec.Builder builder =
        part("readSelected")
            .addParameter(int.class, index)
            .returns(boolean.class)
            .beginControlFlow("switch ($N)", index);
    slots.forEach(slot -> builder.addCode(memberCase(slot, "return true")));
    MethodSpec method = builder.addCode("default:\n$>return false;\n$<").endControlFlow().build();
    methods.add(method);
    return CodeBlock.of("$N($N, $N, $N)", method, in, symbols.local("draft"), index);
  }

  private MethodSpec.Builder part(String name) {
    return Code.reading(MethodSpec.methodBuilder(symbols.method(name + methods.size())), symbols)
        .addModifiers(PRIVATE)
        .addParameter(builderType(), symbols.local("draft"));
  }

  private CodeBlock memberCase(Slot slot, String exit) {
    return CodeBlock.builder()
        .add(labels(slot.member().jsonNames()))
        .indent()
        .add(
            store(
                slot,
                code.reading.readOnce(slot.shape(), slot.seen().value(owner), slot.in(owner))))
        .addStatement(exit)
        .unindent()
        .build();
  }

  private CodeBlock labels(List<String> names) {
    CodeBlock.Builder labels = CodeBlock.builder();
    names.forEach(
        name -> labels.add("case $L: // $N\n", jsonNames.indexOf(name), code.helpers.name(name)));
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
            code.codec(slot.member().shape()).orElseThrow(),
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
