package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Presence;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A model's builder, and the two methods that start one. */
final class BuilderEmitter {
  private final Layout layout;
  private final Symbols symbols;
  private final Declaration declaration;
  private final TypeName type;
  private final Map<String, String> setters = new HashMap<>();
  private final TypeSpec.Builder builder;

  BuilderEmitter(Layout layout) {
    this.layout = layout;
    this.symbols = layout.symbols;
    this.declaration = symbols.declaration;
    this.type = declaration.withVariables(symbols.builder);
    this.builder = TypeSpec.classBuilder(symbols.builder);
    Set<String> taken = new HashSet<>();
    layout.envelope.ifPresent(envelope -> taken.addAll(envelope.setters));
    for (Slot slot : layout.slots) {
      String name = slot.member().name();
      setters.put(
          slot.variable(), Symbols.claim(clashesWithObject(name, slot) ? name + "_" : name, taken));
    }
  }

  private static boolean clashesWithObject(String name, Slot slot) {
    boolean takesObject =
        slot.type() instanceof TypeVariableName || slot.type().equals(ClassName.OBJECT);
    return (name.equals("wait") && slot.member().type().equals(TypeName.LONG))
        || (name.equals("equals") && takesObject);
  }

  List<MethodSpec> factories() {
    String from = symbols.local("from");
    return List.of(
        factory()
            .addJavadoc("Returns a builder with nothing set.\n")
            .addStatement("return new $T$L()", symbols.builder, symbols.diamond())
            .build(),
        factory()
            .addJavadoc("Returns a builder that starts as a copy of a value.\n")
            .addParameter(declaration.type(), from)
            .addStatement("return new $T$L($N)", symbols.builder, symbols.diamond(), from)
            .build());
  }

  private MethodSpec.Builder factory() {
    return MethodSpec.methodBuilder("builder")
        .addModifiers(PUBLIC, STATIC)
        .addTypeVariables(declaration.variables())
        .returns(type);
  }

  /** Returns the class without the methods that copy, which others may yet add to. */
  TypeSpec.Builder emit() {
    builder
        .addJavadoc(
            "Builds a {@link $T}. It copies what it is given, and can be used again.\n",
            declaration.name())
        .addModifiers(PUBLIC, STATIC, FINAL)
        .addTypeVariables(declaration.variables());
    for (Slot slot : layout.slots) {
      FieldSpec.Builder field = FieldSpec.builder(slot.type(), slot.variable(), PRIVATE);
      if (slot.member().mustAppear() && slot.member().presence() == Presence.COLLECTION) {
        field.initializer(slot.empty());
      }
      builder.addField(field.build());
    }
    layout.words.forEach(word -> builder.addField(int.class, word, PRIVATE));
    List<MethodSpec> parts = new ArrayList<>();
    builder.addMethod(constructor("").build()).addMethod(copyConstructor(parts));
    layout.envelope.ifPresent(envelope -> envelope.extendBuilder(builder));
    layout.slots.forEach(this::addSetters);
    return builder.addMethod(build()).addMethods(parts);
  }

  private MethodSpec.Builder constructor(String from) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(PRIVATE);
    layout.envelope.ifPresent(envelope -> constructor.addStatement(envelope.start(from)));
    return constructor;
  }

  private MethodSpec copyConstructor(List<MethodSpec> parts) {
    String from = symbols.local("from");
    MethodSpec.Builder constructor = constructor(from).addParameter(declaration.type(), from);
    CodeBlock throughAccessors =
        each(
            parts,
            declaration.type(),
            from,
            slot ->
                CodeBlock.of(
                    "this.$N($N.$N())",
                    setters.get(slot.variable()),
                    from,
                    slot.member().accessor()));
    if (layout.model.isRecord() || layout.slots.isEmpty()) {
      return constructor.addCode(throughAccessors).build();
    }
    String source = symbols.local("source");
    TypeName implementation = declaration.withVariables(symbols.implementation);
    constructor
        .beginControlFlow("if ($N instanceof $T)", from, symbols.implementation)
        .addStatement("$1T $2N = ($1T) $3N", implementation, source, from)
        .addCode(
            each(
                parts,
                implementation,
                source,
                slot -> CodeBlock.of("$L = $L", slot.in("this."), slot.in(source + "."))));
    for (String word : layout.words) {
      CodeBlock bits =
          layout.keptWords().isEmpty()
              ? CodeBlock.of(Code.hex(layout.mask(word, Member::isRequired)))
              : CodeBlock.of("$N.$N", source, word);
      constructor.addStatement("this.$N = $L", word, bits);
    }
    return constructor.nextControlFlow("else").addCode(throughAccessors).endControlFlow().build();
  }

  /**
   * Returns a statement for each slot; for a large model, the calls of new methods that have them.
   */
  private CodeBlock each(
      List<MethodSpec> parts,
      TypeName parameterType,
      String parameter,
      Function<Slot, CodeBlock> statement) {
    CodeBlock.Builder body = CodeBlock.builder();
    for (List<Slot> chunk : Code.chunks(layout.slots)) {
      CodeBlock.Builder statements = CodeBlock.builder();
      chunk.forEach(slot -> statements.addStatement(statement.apply(slot)));
      if (layout.isLarge()) {
        String name = Symbols.claim("copyMembers" + parts.size(), new HashSet<>(setters.values()));
        parts.add(
            MethodSpec.methodBuilder(name)
                .addModifiers(PRIVATE)
                .addParameter(parameterType, parameter)
                .addCode(statements.build())
                .build());
        body.addStatement("$N($N)", name, parameter);
      } else {
        body.add(statements.build());
      }
    }
    return body.build();
  }

  private void addSetters(Slot slot) {
    Member member = slot.member();
    CodeBlock given = slot.in("");
    CodeBlock label = CodeBlock.of("$S", member.name());
    CodeBlock nonNull = CodeBlock.of("$T.nonNull($L, $L)", Types.VALUES, given, label);
    ShapeCopying copying = layout.code.copying;
    if (member.role() == Role.EXTRAS) {
      builder.addMethod(
          setter(slot, member.type())
              .addStatement(
                  "$L = $T.extras($L, $T.$N)",
                  slot.in("this."),
                  Types.VALUES,
                  given,
                  symbols.codec,
                  layout.names)
              .addStatement("return this")
              .build());
      return;
    }
    if (member.presence() == Presence.PATCH) {
      String content = symbols.local("content");
      MethodSpec.Builder setter =
          setter(slot, member.type())
              .addStatement("$T $N = $L.orNull()", slot.type(), content, nonNull);
      store(
          setter,
          slot,
          copying.copy(slot.shape(), Code.name(content), label),
          CodeBlock.of("$L.isAbsent()", given));
    } else if (member.presence() == Presence.OPTIONAL || member.nullable()) {
      store(
          setter(slot, symbols.nullable(slot.type())),
          slot,
          copying.copy(slot.shape(), given, label),
          CodeBlock.of("$L == null", given));
    } else {
      CodeBlock copy =
          member.type().isPrimitive()
              ? given
              : copying.copy(ShapeCopying.content(member.shape()), given, label);
      builder.addMethod(
          setter(slot, member.type())
              .addStatement("$L = $L", slot.in("this."), copy)
              .addStatement(slot.seen().set("this."))
              .addStatement("return this")
              .build());
      addVarargsSetter(slot);
    }
    if (member.presence() == Presence.OPTIONAL) {
      builder.addMethod(
          setter(slot, member.type())
              .addStatement(
                  "return this.$N($L.orElse(null))", setters.get(slot.variable()), nonNull)
              .build());
    }
  }

  /** Adds a setter whose argument may make the member absent again. */
  private void store(MethodSpec.Builder setter, Slot slot, CodeBlock value, CodeBlock isAbsent) {
    Slot.Bit seen = slot.seen();
    setter
        .addStatement("$L = $L", slot.in("this."), value)
        .addStatement(
            "this.$1N = $2L ? this.$1N & ~$3L : this.$1N | $3L",
            seen.word(),
            isAbsent,
            Code.hex(seen.mask()));
    Slot.Bit form = slot.wrapperForm();
    if (form != null) {
      setter.addStatement("this.$N &= ~$L", form.word(), Code.hex(3 << form.shift()));
    }
    builder.addMethod(setter.addStatement("return this").build());
  }

  private void addVarargsSetter(Slot slot) {
    if (ShapeCopying.content(slot.member().shape()) instanceof Shape.ListOf list
        && list.element().type() instanceof ClassName element) {
      builder.addMethod(
          setter(slot, ArrayTypeName.of(element))
              .varargs()
              .addStatement(
                  "return this.$N($T.asList($L))",
                  setters.get(slot.variable()),
                  Types.ARRAYS,
                  slot.in(""))
              .build());
    }
  }

  private MethodSpec.Builder setter(Slot slot, TypeName parameter) {
    return MethodSpec.methodBuilder(setters.get(slot.variable()))
        .addJavadoc("Sets {@link $T#$N()}.\n", declaration.name(), slot.member().accessor())
        .addModifiers(PUBLIC)
        .returns(type)
        .addParameter(parameter, slot.variable());
  }

  private MethodSpec build() {
    String names =
        layout.byBit.stream()
            .map(slot -> slot.member().isRequired() ? slot.member().name() : "")
            .collect(Collectors.joining(","));
    CodeBlock error =
        CodeBlock.of(
            "$T.unset($S,$W$S",
            Types.VALUES,
            declaration.name().simpleName(),
            names.replaceFirst(",+$", ""));
    return MethodSpec.methodBuilder("build")
        .addJavadoc(
            "Returns the value, or throws {@link $T} if a required member is not set.\n",
            IllegalStateException.class)
        .addModifiers(PUBLIC)
        .returns(declaration.type())
        .addCode(layout.require(Member::isRequired, "", error))
        .addCode(layout.envelope.map(EnvelopeCode::build).orElse(CodeBlock.of("")))
        .addCode(layout.finish("", layout.finishingCalls()))
        .build();
  }
}
