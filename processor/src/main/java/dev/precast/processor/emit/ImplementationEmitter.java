package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.VOLATILE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Presence;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The immutable class behind a model interface. */
final class ImplementationEmitter {
  private final Layout layout;
  private final Symbols symbols;
  private final Declaration declaration;
  private final TypeSpec.Builder type;
  private final SerialForm serialForm;
  private final List<MethodSpec> parts = new ArrayList<>();

  ImplementationEmitter(Layout layout) {
    this.layout = layout;
    this.symbols = layout.symbols;
    this.declaration = symbols.declaration;
    this.serialForm = new SerialForm(layout);
    this.type = Code.nestedClass(symbols.implementation);
  }

  TypeSpec emit() {
    type.addModifiers(PRIVATE, STATIC, FINAL)
        .addTypeVariables(declaration.variables())
        .addSuperinterface(declaration.type());
    layout.slots.forEach(slot -> type.addField(slot.type(), slot.variable(), FINAL));
    layout.keptWords().forEach(word -> type.addField(layout.wordField(word, FINAL)));
    type.addMethod(constructor());
    layout.all.forEach(slot -> type.addMethod(accessor(slot)));
    layout.envelope.ifPresent(envelope -> envelope.extendImplementation(type));
    serialForm.extend(type);
    return type.addMethod(equalsMethod())
        .addMethod(hashCodeMethod())
        .addMethod(toStringMethod())
        .addMethods(parts)
        .build();
  }

  private MethodSpec constructor() {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    layout.envelope.ifPresent(envelope -> envelope.extendConstructor(constructor));
    String from = layout.isLarge() ? symbols.local("draft") + "." : "";
    if (layout.isLarge()) {
      constructor.addParameter(layout.builderInsideImplementation(), symbols.local("draft"));
    } else {
      layout.slots.forEach(slot -> constructor.addParameter(slot.type(), slot.variable()));
      layout.keptWords().forEach(word -> constructor.addParameter(int.class, word));
    }
    layout.slots.forEach(
        slot -> constructor.addStatement("$L = $L", slot.in("this."), slot.in(from)));
    layout.keptWords().forEach(word -> constructor.addStatement("this.$1N = $2L$1N", word, from));
    List<Slot> defaults =
        layout.slots.stream().filter(slot -> slot.member().presence() == Presence.DEFAULT).toList();
    if (!defaults.isEmpty() && layout.envelope.isEmpty()) {
      constructor.addComment(
          "Settles the defaults, which may use each other, before anyone sees this value.");
      defaults.forEach(slot -> constructor.addStatement("this.$N()", slot.member().accessor()));
    }
    return constructor.build();
  }

  private MethodSpec accessor(Slot slot) {
    Member member = slot.member();
    MethodSpec.Builder method =
        override(
            member.accessor(), member.nullable() ? symbols.nullable(member.type()) : member.type());
    CodeBlock label = CodeBlock.of("$S", member.name());
    CodeBlock value = slot.in("");
    if (member.presence() == Presence.DEFAULT) {
      value = settle(slot, method);
    }
    if (ShapeCopying.hasArray(member.shape())) {
      value = layout.code.copying.copy(slot.shape(), value, label);
    }
    return method.addStatement("return $L", slot.exposed(value, "")).build();
  }

  /**
   * Adds the code that works out a member with a default once, and returns the result. Its field
   * cannot be final, since defaults may use each other. A thread that sees it unset works the value
   * out again, and so only a value that could be seen half made needs the field to be volatile.
   */
  private CodeBlock settle(Slot slot, MethodSpec.Builder method) {
    Member member = slot.member();
    String field = symbols.variable(member.name() + "OrDefault");
    String settled = symbols.local("settled");
    boolean isSimple =
        !member.nullable()
            && (member.type().isPrimitive()
                || member.type().isBoxedPrimitive()
                || member.type().equals(Types.STRING));
    Modifier[] modifiers = isSimple ? new Modifier[] {PRIVATE} : new Modifier[] {PRIVATE, VOLATILE};
    type.addField(slot.type(), field, modifiers);
    Optional<String> flag =
        member.nullable()
            ? Optional.of(symbols.variable(member.name() + "Settled"))
            : Optional.empty();
    flag.ifPresent(name -> type.addField(boolean.class, name, modifiers));
    if (flag.isPresent()) {
      method.beginControlFlow("if (!$N)", flag.get()).addStatement("$T $N", slot.type(), settled);
    } else {
      method
          .addStatement("$T $N = $N", slot.type(), settled, field)
          .beginControlFlow("if ($N == null)", settled);
    }
    Shape shape = member.nullable() ? slot.shape() : ShapeCopying.content(slot.shape());
    CodeBlock label = CodeBlock.of("$S", member.name());
    method
        .addStatement("$1N = $2L != null ? $2L : $3L", settled, slot.in(""), defaultOf(member))
        .addStatement(
            "$L = $L",
            flag.isPresent() ? Code.name(field) : CodeBlock.of("$N = $N", field, settled),
            layout.code.copying.copy(shape, Code.name(settled), label));
    flag.ifPresent(name -> method.addStatement("$N = true", name));
    method.endControlFlow();
    return Code.name(flag.isPresent() ? field : settled);
  }

  private CodeBlock defaultOf(Member member) {
    return CodeBlock.of("$T.super.$N()", declaration.name(), member.accessor());
  }

  private static MethodSpec.Builder override(String name, TypeName returns) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(returns);
  }

  /** Returns what a member counts as in equality, where absent and null are the same. */
  private static CodeBlock compared(Slot slot, String owner) {
    return switch (slot.member().presence()) {
      case REQUIRED, NULLABLE, OPTIONAL -> slot.in(owner);
      case COLLECTION, DEFAULT, PATCH, CONSTANT -> {
        String accessor = slot.member().accessor();
        // Since Java 14 a method of that name cannot be called without a qualifier.
        boolean restricted = owner.isEmpty() && accessor.equals("yield");
        yield CodeBlock.of("$L$N()", restricted ? "this." : owner, accessor);
      }
    };
  }

  private static boolean mayHoldArray(Slot slot) {
    Shape shape = slot.member().shape();
    return ShapeCopying.hasArray(shape) || holdsVariable(shape);
  }

  /** Returns whether a type argument, which may be an array, is held outside any nested model. */
  private static boolean holdsVariable(Shape shape) {
    return switch (shape.node()) {
      case VARIABLE -> true;
      case LIST, SET, ARRAY, MAP, EMPTY_AS_NULL, OR_NULL, OPTIONAL, WRAPPED ->
          shape.parts().stream().anyMatch(ImplementationEmitter::holdsVariable);
      case PLAIN, TEXT, EPOCH, QUOTED, ENUMERATION, SCALAR, NESTED, CUSTOM, TREE, BROKEN -> false;
    };
  }

  private MethodSpec equalsMethod() {
    String other = symbols.local("other");
    String that = symbols.local("that");
    TypeName any = symbols.implementation;
    if (!declaration.variables().isEmpty()) {
      any =
          Types.of(
              symbols.implementation,
              declaration.variables().stream()
                  .map(variable -> WildcardTypeName.subtypeOf(Object.class))
                  .toArray(TypeName[]::new));
    }
    MethodSpec.Builder method =
        override("equals", TypeName.BOOLEAN)
            .addParameter(symbols.nullable(ClassName.OBJECT), other);
    // A resource's superclass has its envelope.
    CodeBlock inherited =
        layout.envelope.isPresent()
            ? CodeBlock.of(" && super.equals($N)", other)
            : CodeBlock.of("");
    if (layout.slots.isEmpty()) {
      return method
          .addStatement("return $N instanceof $T$L", other, symbols.implementation, inherited)
          .build();
    }
    List<CodeBlock> pieces = new ArrayList<>();
    for (List<Slot> chunk : layout.chunks(layout.slots)) {
      CodeBlock piece =
          chunk.stream()
              .map(slot -> equal(slot, compared(slot, ""), compared(slot, that + ".")))
              .collect(CodeBlock.joining("\n&& "));
      if (layout.isLarge()) {
        MethodSpec.Builder part = MethodSpec.methodBuilder(partName("equals"));
        piece = call(part.returns(boolean.class).addParameter(any, that), piece);
      }
      pieces.add(piece);
    }
    return method
        .beginControlFlow("if ($N == this)", other)
        .addStatement("return true")
        .endControlFlow()
        .beginControlFlow("if (!($N instanceof $T$L))", other, symbols.implementation, inherited)
        .addStatement("return false")
        .endControlFlow()
        .addStatement("$1T $2N = ($1T) $3N", any, that, other)
        .addStatement("return $L", CodeBlock.join(pieces, "\n&& "))
        .build();
  }

  private static CodeBlock equal(Slot slot, CodeBlock mine, CodeBlock theirs) {
    TypeName type = slot.member().type();
    if (type.equals(TypeName.DOUBLE) || type.equals(TypeName.FLOAT)) {
      return CodeBlock.of("$T.compare($L, $L) == 0", Types.DOUBLE, mine, theirs);
    } else if (type.isPrimitive()) {
      return CodeBlock.of("$L == $L", mine, theirs);
    }
    return mayHoldArray(slot)
        ? CodeBlock.of("$T.equal($L, $L)", Types.VALUES, mine, theirs)
        : CodeBlock.of("$T.equals($L, $L)", Types.OBJECTS, mine, theirs);
  }

  private MethodSpec hashCodeMethod() {
    String hash = symbols.local("hash");
    MethodSpec.Builder method =
        override("hashCode", TypeName.INT)
            .addStatement(
                "int $N = $L", hash, layout.envelope.isPresent() ? "super.hashCode()" : "1");
    for (List<Slot> chunk : layout.chunks(layout.slots)) {
      CodeBlock.Builder steps = CodeBlock.builder();
      for (Slot slot : chunk) {
        steps.addStatement("$1N = $2T.mix($1N, $3L)", hash, Types.VALUES, hashed(slot));
      }
      if (layout.isLarge()) {
        MethodSpec part =
            MethodSpec.methodBuilder(partName("hash"))
                .addModifiers(PRIVATE)
                .returns(int.class)
                .addParameter(int.class, hash)
                .addCode(steps.build())
                .addStatement("return $N", hash)
                .build();
        parts.add(part);
        method.addStatement("$1N = $2N($1N)", hash, part);
      } else {
        method.addCode(steps.build());
      }
    }
    return method.addStatement("return $N", hash).build();
  }

  private static CodeBlock hashed(Slot slot) {
    CodeBlock value = compared(slot, "");
    return mayHoldArray(slot) ? CodeBlock.of("$T.hash($L)", Types.VALUES, value) : value;
  }

  private MethodSpec toStringMethod() {
    List<String> names = new ArrayList<>();
    List<CodeBlock> values = new ArrayList<>();
    if (layout.envelope.isPresent()) {
      names.add("");
      values.add(CodeBlock.of("super.toString()"));
    }
    for (List<Slot> chunk : layout.chunks(layout.slots)) {
      List<String> labels = chunk.stream().map(slot -> slot.member().name()).toList();
      List<CodeBlock> shown = chunk.stream().map(ImplementationEmitter::shown).toList();
      if (layout.isLarge()) {
        MethodSpec.Builder part = MethodSpec.methodBuilder(partName("describe"));
        names.add("");
        values.add(call(part.returns(Types.STRING), describe("", labels, shown)));
      } else {
        names.addAll(labels);
        values.addAll(shown);
      }
    }
    return override("toString", Types.STRING)
        .addStatement("return $L", describe(declaration.name().simpleName(), names, values))
        .build();
  }

  private static CodeBlock shown(Slot slot) {
    if (slot.member().isRedacted()) {
      return CodeBlock.of("$S", "<redacted>");
    }
    CodeBlock value = compared(slot, "");
    return mayHoldArray(slot) ? CodeBlock.of("$T.text($L)", Types.VALUES, value) : value;
  }

  private static CodeBlock describe(String model, List<String> names, List<CodeBlock> values) {
    Stream<CodeBlock> labels = Stream.of(model, String.join(",", names)).map(Code::text);
    return CodeBlock.of(
        "$T.describe($L)", Types.VALUES, Code.list(Stream.concat(labels, values.stream())));
  }

  private String partName(String verb) {
    return symbols.method(verb + "Members" + parts.size());
  }

  /** Adds a method for some members of a large model, and returns a call of it. */
  private CodeBlock call(MethodSpec.Builder method, CodeBlock result) {
    MethodSpec part = method.addModifiers(PRIVATE).addStatement("return $L", result).build();
    parts.add(part);
    return CodeBlock.of(
        "$N($L)",
        part,
        Code.list(part.parameters().stream().map(parameter -> Code.name(parameter.name()))));
  }
}
