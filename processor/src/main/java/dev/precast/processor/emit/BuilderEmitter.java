package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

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
    this.builder = Code.nestedClass(symbols.builder);
    Set<String> taken = new HashSet<>();
    layout.envelope.ifPresent(envelope -> taken.addAll(envelope.setters));
    // A member whose own name will do keeps it, before any other is changed into the same.
    for (Slot slot :
        layout.slots.stream().sorted(Comparator.comparing(BuilderEmitter::needsSuffix)).toList()) {
      String name = slot.member().name();
      setters.put(slot.variable(), Symbols.claim(needsSuffix(slot) ? name + "_" : name, taken));
    }
  }

  /** Returns whether the setter would be a keyword, or clash with a method of Object. */
  private static boolean needsSuffix(Slot slot) {
    String name = slot.member().name();
    boolean takesObject =
        slot.type() instanceof TypeVariableName || slot.type().equals(ClassName.OBJECT);
    return SourceVersion.isKeyword(name)
        || (name.equals("wait") && slot.member().type().equals(TypeName.LONG))
        || (name.equals("equals") && takesObject);
  }

  String setterOf(Slot slot) {
    return Objects.requireNonNull(setters.get(slot.variable()));
  }

  List<MethodSpec> factories() {
    String from = symbols.local("from");
    return List.of(
        factory()
            .addJavadoc("Starts a value from nothing.\n\n")
            .addJavadoc(Javadoc.typeParameters(declaration))
            .addJavadoc("@return a builder with nothing set\n")
            .addStatement("return new $T$L()", symbols.builder, symbols.diamond())
            .build(),
        factory()
            .addJavadoc("Starts a value from another.\n\n")
            .addJavadoc(Javadoc.typeParameters(declaration))
            .addJavadoc("@param $N the value to copy\n", from)
            .addJavadoc("@return a builder that starts as a copy of it\n")
            .addParameter(KotlinNullness.parameter(declaration, declaration.type(), from, false))
            .addStatement("return new $T$L($N)", symbols.builder, symbols.diamond(), from)
            .build());
  }

  private MethodSpec.Builder factory() {
    return MethodSpec.methodBuilder("builder")
        .addAnnotations(KotlinNullness.notNull(declaration))
        .addModifiers(PUBLIC, STATIC)
        .addTypeVariables(declaration.variables())
        .returns(type);
  }

  /** Returns the class without the methods that copy, which others may yet add to. */
  TypeSpec.Builder emit() {
    builder
        .addJavadoc(
            "Builds values of {@link $T}. It copies what it is given, and can be used again.\n",
            declaration.name())
        .addJavadoc(declaration.variables().isEmpty() ? "" : "\n")
        .addJavadoc(Javadoc.typeParameters(declaration))
        .addModifiers(PUBLIC, STATIC, FINAL)
        .addTypeVariables(declaration.variables());
    // A large model's reader fills these, which for Java 8 would cost methods for each private one.
    Modifier[] access = layout.isLarge() ? new Modifier[0] : new Modifier[] {PRIVATE};
    for (Slot slot : layout.slots) {
      FieldSpec.Builder field = FieldSpec.builder(slot.type(), slot.variable(), access);
      boolean mayBeWrittenUnset = slot.member().mustAppear() || layout.model.isTuple();
      if (mayBeWrittenUnset && slot.member().presence() == Presence.COLLECTION) {
        field.initializer(slot.empty());
      }
      builder.addField(field.build());
    }
    // A deserialized value sets the bits too.
    Modifier[] wordAccess = declaration.serial().isPresent() ? new Modifier[0] : access;
    layout.words.forEach(word -> builder.addField(layout.wordField(word, wordAccess)));
    List<MethodSpec> parts = new ArrayList<>();
    builder.addMethod(constructor("").build()).addMethod(copyConstructor(parts));
    layout.envelope.ifPresent(envelope -> envelope.extendBuilder(builder));
    layout.slots.forEach(this::addSetters);
    return builder.addMethod(build()).addMethods(parts);
  }

  private MethodSpec.Builder constructor(String from) {
    // For Java 8 a private one would cost another constructor and a class of its own.
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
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
                    "this.$N($L)",
                    setters.get(slot.variable()),
                    AccessCode.get(slot.member(), from)));
    if (layout.model.isConstructed() || (layout.slots.isEmpty() && layout.keptWords().isEmpty())) {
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
    for (List<Slot> chunk : layout.chunks(layout.slots)) {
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
                  layout.flattenedChoices.notInExtras())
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
      MethodSpec.Builder setter = setter(slot, symbols.nullable(slot.type()), true);
      CodeBlock copy = copying.copy(slot.shape(), given, label);
      if (member.hasDefaultArgument()) {
        // Absence would mean the default, and null must stay null.
        store(setter, slot, copy);
      } else {
        store(setter, slot, copy, CodeBlock.of("$L == null", given));
      }
    } else {
      CodeBlock copy =
          member.type().isPrimitive()
              ? given
              : copying.copy(ShapeCopying.content(member.shape()), given, label);
      store(setter(slot, member.type()), slot, copy);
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

  /** Adds a setter that always makes the member present. */
  private void store(MethodSpec.Builder setter, Slot slot, CodeBlock value) {
    setter.addStatement("$L = $L", slot.in("this."), value).addStatement(slot.seen().set("this."));
    builder.addMethod(setter.addCode(forgetForms(slot)).addStatement("return this").build());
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
    builder.addMethod(setter.addCode(forgetForms(slot)).addStatement("return this").build());
  }

  private static CodeBlock forgetForms(Slot slot) {
    CodeBlock.Builder body = CodeBlock.builder();
    slot.forms()
        .forEach(form -> body.addStatement("this.$N &= ~$L", form.word(), Code.hex(form.mask())));
    return body.build();
  }

  private void addVarargsSetter(Slot slot) {
    if (ShapeCopying.content(slot.member().shape()) instanceof Shape.ListOf list) {
      TypeName element = list.element().type();
      MethodSpec.Builder setter =
          setter(slot, ArrayTypeName.of(layout.code.typeOf(list.element())));
      if (Types.isGeneric(element)) {
        setter
            .addAnnotation(SafeVarargs.class)
            .addAnnotation(
                AnnotationSpec.builder(SuppressWarnings.class)
                    .addMember("value", "$S", "varargs")
                    .build())
            .addModifiers(FINAL);
      }
      builder.addMethod(
          setter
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
    return setter(slot, parameter, false);
  }

  private MethodSpec.Builder setter(Slot slot, TypeName parameter, boolean nullable) {
    return MethodSpec.methodBuilder(setters.get(slot.variable()))
        .addJavadoc(Javadoc.setter(declaration, slot.member().access(), slot.variable()))
        .addAnnotations(KotlinNullness.notNull(declaration))
        .addModifiers(PUBLIC)
        .returns(type)
        .addParameter(KotlinNullness.parameter(declaration, parameter, slot.variable(), nullable));
  }

  /**
   * A record or class may hand out the arrays that it gets, so copies in locals hide the fields.
   */
  private CodeBlock ownArrays() {
    CodeBlock.Builder body = CodeBlock.builder();
    for (Slot slot : layout.slots) {
      if (layout.model.isConstructed() && ShapeCopying.hasArray(slot.member().shape())) {
        CodeBlock label = CodeBlock.of("$S", slot.member().name());
        Shape shape =
            slot.member().hasDefaultArgument() && slot.member().refusesNull()
                ? new Shape.OrNull(slot.shape())
                : slot.shape();
        CodeBlock copy = layout.code.copying.copy(shape, slot.in("this."), label);
        body.addStatement("$T $N = $L", slot.type(), slot.variable(), copy);
      }
    }
    return body.build();
  }

  private MethodSpec build() {
    // As a rule toString has the same list, and dex then stores it once.
    String names =
        layout.byBit.stream()
            .map(
                slot -> slot.member().isRequired() || !layout.isLarge() ? slot.member().name() : "")
            .collect(Collectors.joining(","));
    CodeBlock error =
        CodeBlock.of(
            "$T.unset($S,$W$S",
            Types.VALUES,
            declaration.name().simpleName(),
            names.replaceFirst(",+$", ""));
    return MethodSpec.methodBuilder("build")
        .addJavadoc("Makes a value of what is set.\n\n@return the new value\n")
        .addJavadoc("@throws $T if a required member is not set\n", IllegalStateException.class)
        .addAnnotations(KotlinNullness.notNull(declaration))
        .addModifiers(PUBLIC)
        .returns(declaration.type())
        .addCode(layout.require(Member::isRequired, "", error))
        .addCode(layout.envelope.map(EnvelopeCode::build).orElse(CodeBlock.of("")))
        .addCode(ownArrays())
        .addCode(layout.finish("", layout.finishingCalls()))
        .build();
  }
}
