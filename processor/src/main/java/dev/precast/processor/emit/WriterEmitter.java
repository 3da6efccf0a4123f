package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Presence;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A model's writer: the tag, the members in declared order, and the extras. */
final class WriterEmitter {
  private final Layout layout;
  private final Model model;
  private final Symbols symbols;
  private final ShapeCode code;
  private final String out;
  private final String value;
  private final String owner;
  private final TypeName valueType;

  WriterEmitter(Layout layout) {
    this.layout = layout;
    this.model = layout.model;
    this.symbols = layout.symbols;
    this.code = layout.code;
    this.out = symbols.out();
    this.value = symbols.local("source");
    this.owner = value + ".";
    Declaration declaration = model.declaration();
    this.valueType =
        model.isRecord() ? declaration.type() : declaration.withVariables(symbols.implementation);
  }

  List<MethodSpec> emit() {
    List<MethodSpec> methods = new ArrayList<>();
    MethodSpec.Builder encode;
    if (model.isRecord()) {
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
    layout.bare.ifPresent(bit -> encode.addCode(writeBare(bit)));
    encode.addStatement("$N.beginObject()", out).addCode(writeTag());
    List<Slot> slots =
        layout.slots.stream().filter(slot -> slot.member().role() != Role.EXTRAS).toList();
    if (layout.isLarge()) {
      for (List<Slot> chunk : layout.chunks(slots)) {
        MethodSpec.Builder part =
            Code.writing(
                    MethodSpec.methodBuilder(symbols.method("writeMembers" + methods.size())),
                    symbols)
                .addModifiers(PRIVATE)
                .addParameter(valueType, value);
        chunk.forEach(slot -> part.addCode(writeMember(slot)));
        methods.add(part.build());
        encode.addStatement("$N($N, $N)", methods.get(methods.size() - 1), out, value);
      }
    } else {
      slots.forEach(slot -> encode.addCode(writeMember(slot)));
    }
    layout.extras().ifPresent(slot -> encode.addCode(writeExtras(slot)));
    methods.add(0, encode.addStatement("$N.endObject()", out).build());
    return methods;
  }

  /** A value that came as a bare scalar goes back as one, unless more has been set since. */
  private CodeBlock writeBare(Slot.Bit bare) {
    Slot slot = layout.slots(Role.SHORTHAND).get(0);
    List<CodeBlock> conditions = new ArrayList<>();
    for (String word : layout.words) {
      int bits =
          layout.mask(word, slot.member()::equals) | (bare.word().equals(word) ? bare.mask() : 0);
      conditions.add(CodeBlock.of("$L$N == $L", owner, word, Code.hex(bits)));
    }
    if (!slot.member().isRequired()) {
      conditions.add(CodeBlock.of("$L != null", slot.in(owner)));
    }
    layout
        .extras()
        .ifPresent(
            extras ->
                conditions.add(
                    CodeBlock.of("$N.$N().isEmpty()", value, extras.member().accessor())));
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", CodeBlock.join(conditions, "$W&& "))
        .addStatement(code.writing.write(slot.member().shape(), Code.name(out), slot.in(owner)))
        .addStatement("return")
        .endControlFlow()
        .build();
  }

  private CodeBlock writeTag() {
    Model.Tag tag = model.tag();
    CodeBlock.Builder body = CodeBlock.builder();
    if (tag == null || layout.declares(tag.discriminator())) {
      return body.build();
    }
    CodeBlock write = writeOwn(tag);
    if (layout.ownTag().isPresent()) {
      return body.addStatement(write).build();
    }
    String extras = layout.extras().orElseThrow().member().accessor();
    return body.beginControlFlow(
            "if (!$N.$N().containsKey($L))", value, extras, Code.text(tag.discriminator()))
        .addStatement(write)
        .endControlFlow()
        .build();
  }

  private CodeBlock writeOwn(Model.Tag tag) {
    return CodeBlock.of("$L.symbol($L)", name(tag.discriminator()), Code.text(tag.value()));
  }

  private CodeBlock writeExtras(Slot slot) {
    if (model.isRecord()) {
      return CodeBlock.builder()
          .addStatement(
              "$N.extras($T.extras($N.$N(), $N))",
              out,
              Types.VALUES,
              value,
              slot.member().accessor(),
              layout.names)
          .build();
    }
    return CodeBlock.builder()
        .beginControlFlow("if ($L != null)", slot.in(owner))
        .addStatement("$N.extras($L)", out, slot.in(owner))
        .endControlFlow()
        .build();
  }

  private CodeBlock writeMember(Slot slot) {
    Member member = slot.member();
    CodeBlock.Builder body = CodeBlock.builder();
    CodeBlock current = slot.in(owner);
    CodeBlock accessor = CodeBlock.of("$N.$N()", value, member.accessor());
    if (member.isRequired() || (model.isRecord() && member.presence() == Presence.COLLECTION)) {
      return body.addStatement(write(member, model.isRecord() ? accessor : current, true)).build();
    }
    Optional<CodeBlock> isNull =
        member.isNamed() ? Optional.of(slot.seen().isSet(owner)) : Optional.empty();
    if (model.isRecord()) {
      current = Code.name(slot.variable());
      if (member.presence() == Presence.OPTIONAL || member.presence() == Presence.PATCH) {
        // The name comes first, so that the error points at this member.
        body.beginControlFlow("if ($L == null)", accessor)
            .addStatement(
                "$L.required(null)",
                member.isNamed() ? name(member.jsonNames().get(0)) : Code.name(out))
            .endControlFlow();
      }
      body.addStatement(
          "$T $L = $L",
          slot.type(),
          current,
          switch (member.presence()) {
            case OPTIONAL -> CodeBlock.of("$L.orElse(null)", accessor);
            case PATCH -> CodeBlock.of("$L.orNull()", accessor);
            default -> accessor;
          });
      isNull =
          member.presence() == Presence.PATCH
              ? Optional.of(CodeBlock.of("$L.isNull()", accessor))
              : Optional.empty();
    }
    // A fallback that keeps the tag in a member must write one, or its parent could not read it.
    Optional<Model.Tag> kept =
        Optional.ofNullable(model.tag())
            .filter(tag -> member.jsonNames().contains(tag.discriminator()));
    if (kept.isPresent() && member.presence() == Presence.DEFAULT) {
      current = accessor;
    }
    body.beginControlFlow("if ($L != null)", current).addStatement(write(member, current, false));
    if (kept.isPresent()) {
      body.nextControlFlow("else").addStatement(writeOwn(kept.get()));
    } else if (member.mustAppear()) {
      body.nextControlFlow("else").addStatement(writeNull(slot));
    } else if (isNull.isPresent()) {
      body.nextControlFlow("else if ($L)", isNull.get()).addStatement(writeNull(slot));
    }
    return body.endControlFlow().build();
  }

  private CodeBlock write(Member member, CodeBlock current, boolean unchecked) {
    if (member.role() == Role.FLATTENED) {
      return CodeBlock.of("$N.flatten($L, $L)", out, code.codec(member.shape()), current);
    }
    CodeBlock named = name(member.jsonNames().get(0));
    return unchecked
        ? code.writing.writeUnchecked(member.shape(), named, current)
        : code.writing.write(member.shape(), named, current);
  }

  private CodeBlock writeNull(Slot slot) {
    CodeBlock named = name(slot.member().jsonNames().get(0));
    Slot.Bit form = slot.wrapperForm();
    if (form != null && slot.member().shape() instanceof Shape.Wrapped wrapped) {
      return CodeBlock.of(
          "$L.nullWrapper($N, $L$N >> $L)",
          named,
          code.helpers.name(wrapped.name()),
          owner,
          form.word(),
          form.shift());
    }
    return CodeBlock.of("$L.nullValue()", named);
  }

  private CodeBlock name(String jsonName) {
    return NameCode.write(code, jsonName);
  }
}
