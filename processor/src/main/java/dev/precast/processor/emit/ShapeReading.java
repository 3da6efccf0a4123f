package dev.precast.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.JsonKind;
import dev.precast.processor.model.PlainKind;
import dev.precast.processor.model.Shape;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** The expression that reads a shape, and the methods behind it. */
final class ShapeReading {
  private static final List<TypeName> NARROW =
      List.of(TypeName.BYTE, TypeName.SHORT, TypeName.CHAR, TypeName.FLOAT);

  private final ShapeCode code;
  private final Symbols symbols;

  ShapeReading(ShapeCode code) {
    this.code = code;
    this.symbols = code.symbols;
  }

  CodeBlock read(Shape shape) {
    String in = symbols.in();
    return switch (shape.node()) {
      case PLAIN -> CodeBlock.of("$N.$N()", in, ((Shape.Plain) shape).kind().reader());
      case TEXT ->
          code.text.parse(
              shape,
              ((Shape.Text) shape).kind().hasOffset() && ((Shape.Text) shape).pattern() == null
                  ? CodeBlock.of("$T.nextText($N)", Types.TIMES, in)
                  : CodeBlock.of("$N.nextText()", in));
      case EPOCH ->
          ((Shape.Epoch) shape).inSeconds()
              ? helper(shape, (unused, method) -> code.time.defineSecondsReader(method))
              : CodeBlock.of("$T.ofEpochMilli($N.nextLong())", shape.type(), in);
      case QUOTED -> helper(shape, this::defineQuoted);
      case EMPTY_AS_NULL -> read(shape.inner());
      case SCALAR -> TextCode.construct((Shape.Scalar) shape, read(shape.inner()));
      case NESTED -> CodeBlock.of("$N.readModel($L)", in, code.codec(shape));
      case ENUMERATION, VARIABLE, CUSTOM, TREE ->
          ShapeCopying.unmodifiable(shape, CodeBlock.of("$N.read($L)", in, code.codec(shape)));
      case OR_NULL ->
          CodeBlock.of("$L ? null : $L", skipNull(shape.inner()), readOrNull(shape.inner()));
      case OPTIONAL ->
          CodeBlock.of("$T.ofNullable($L)", Types.OPTIONAL, read(new Shape.OrNull(shape.inner())));
      case LIST -> readList((Shape.ListOf) shape);
      case SET -> helper((Shape.SetOf) shape, this::defineSet);
      case ARRAY -> helper((Shape.ArrayOf) shape, this::defineArray);
      case MAP -> helper((Shape.MapOf) shape, this::defineMap);
      case WRAPPED -> helper((Shape.Wrapped) shape, this::defineWrapped);
      case BROKEN -> throw ShapeCode.unexpected(shape);
    };
  }

  private CodeBlock readList(Shape.ListOf list) {
    if (list.isArrayOfStrings()) {
      return CodeBlock.of("$T.readStrings($N)", Types.LISTS, symbols.in());
    }
    return list.isArrayOfModels()
        ? CodeBlock.of(
            "$T.readModels($N, $L)", Types.LISTS, symbols.in(), code.codec(list.element()))
        : helper(list, this::defineList);
  }

  /** Returns the expression that consumes what stands for null in place of a shape. */
  private CodeBlock skipNull(Shape shape) {
    if (!(shape instanceof Shape.EmptyAsNull empty)) {
      return CodeBlock.of("$N.skipNull()", symbols.in());
    }
    return skipEmpty(
        empty.kinds(), empty.asksCodec() ? code.codec(empty.value()) : CodeBlock.of("null"));
  }

  private CodeBlock skipEmpty(Set<JsonKind> kinds, CodeBlock unlessReadBy) {
    String starts =
        kinds.stream()
            .sorted()
            .map(kind -> kind.starts().substring(0, 1))
            .collect(Collectors.joining());
    return CodeBlock.of("$N.skipEmpty($S, $L)", symbols.in(), starts, unlessReadBy);
  }

  /** Like {@link #read}, where a custom codec may return null. */
  private CodeBlock readOrNull(Shape shape) {
    if (shape instanceof Shape.EmptyAsNull) {
      return readOrNull(shape.inner());
    } else if (!(shape instanceof Shape.Custom || shape instanceof Shape.Variable)) {
      return read(shape);
    }
    CodeBlock value = CodeBlock.of("$1N.read($1N.orNull($2L))", symbols.in(), code.codec(shape));
    if (ShapeCopying.customCollection(shape).isEmpty()) {
      return value;
    }
    CodeBlock read = Code.name(symbols.temporary("value"));
    return helper(
        new Shape.OrNull(shape),
        (unused, method) ->
            method
                .addStatement("$T $L = $L", shape.type(), read, value)
                .addStatement(
                    "return $L == null ? null : $L", read, ShapeCopying.unmodifiable(shape, read)));
  }

  /** Returns the expression that reads a member which may have been {@code seen} already. */
  CodeBlock readOnce(Shape shape, CodeBlock seen, CodeBlock before) {
    TypeName type = shape.type();
    CodeBlock now = read(shape);
    // The old and the new value must both be boxed or both not, or the overload is ambiguous.
    if ((shape instanceof Shape.Plain && type.isBoxedPrimitive())
        || (shape instanceof Shape.Custom && type.isPrimitive())) {
      now = CodeBlock.of("($T) $L", type, now);
    }
    return once(type, seen, before, now);
  }

  /** Does the same, given an expression of exactly the member's type. */
  CodeBlock once(TypeName type, CodeBlock seen, CodeBlock before, CodeBlock now) {
    CodeBlock once = CodeBlock.of("$N.once($L, $L,$W$L)", symbols.in(), seen, before, now);
    return NARROW.contains(type) ? CodeBlock.of("($T) $L", type, once) : once;
  }

  /** Returns what a variable holds before it is read. */
  static String zero(TypeName type) {
    return type.equals(TypeName.BOOLEAN) ? "false" : type.isPrimitive() ? "0" : "null";
  }

  /** Returns the call of a method that reads a shape, given what fills in the method's body. */
  private <S extends Shape> CodeBlock helper(S shape, BiConsumer<S, MethodSpec.Builder> body) {
    String name =
        code.helpers.codecMethod(
            "read",
            shape,
            method -> body.accept(shape, Code.reading(method, symbols).returns(shape.type())));
    return CodeBlock.of("$N($N)", name, symbols.in());
  }

  private void defineQuoted(Shape shape, MethodSpec.Builder method) {
    method.addStatement("$N.noteForm()", symbols.in());
    if (shape.inner() instanceof Shape.Plain plain && plain.kind().isFloatingPoint()) {
      String special = symbols.temporary("notFinite");
      method
          .addStatement("double $N = $N.nextNotFinite()", special, symbols.in())
          .addStatement(
              "return $1N != 0 ? $2L$1N : $3L",
              special,
              plain.kind() == PlainKind.FLOAT ? "(float) " : "",
              read(plain));
    } else {
      method.addStatement("return $L", read(shape.inner()));
    }
  }

  private void defineList(Shape.ListOf shape, MethodSpec.Builder method) {
    String in = symbols.in();
    String list = symbols.temporary("list");
    if (shape.oneOrMany()) {
      method
          .beginControlFlow("if ($N.peek() != '[')", in)
          .addStatement("return $T.lone($L)", Types.ELEMENTS, read(shape.element()))
          .endControlFlow()
          .addStatement("return $L", read(shape.alwaysArray()));
      return;
    }
    method
        .beginControlFlow("if (!$N.beginArray())", in)
        .addStatement("return $T.empty()", Types.ELEMENTS)
        .endControlFlow()
        .addStatement(
            "$T $N = new $T<>()",
            Types.of(Types.ELEMENTS, code.typeOf(shape.element())),
            list,
            Types.ELEMENTS)
        .beginControlFlow("do")
        .addStatement("$N.append($L)", list, read(shape.element()))
        .endControlFlow("while ($N.nextElement())", in)
        .addStatement("return $N.toList()", list);
  }

  private void defineSet(Shape.SetOf shape, MethodSpec.Builder method) {
    String set = symbols.temporary("set");
    method.addStatement(
        "$T $N = new $T<>()", Types.of(Types.KEYS, code.typeOf(shape.element())), set, Types.KEYS);
    String outer = symbols.temporary("outer");
    method.addStatement("int $N = $N.beginSet()", outer, symbols.in());
    eachElement(method)
        .addStatement("$N.add($N, $L)", symbols.in(), set, read(shape.element()))
        .endControlFlow()
        .addStatement("$N.endSet($N, $N)", symbols.in(), set, outer)
        .addStatement("return $N.toSet()", set);
  }

  private void defineArray(Shape.ArrayOf shape, MethodSpec.Builder method) {
    String array = symbols.temporary("array");
    String size = symbols.temporary("size");
    TypeName leaf = shape.type();
    int dimensions = 0;
    for (; leaf instanceof ArrayTypeName outer; dimensions++) {
      leaf = outer.componentType();
    }
    method
        .addStatement(
            "$T $N = new $T[2]$L",
            shape.type(),
            array,
            leaf.withoutAnnotations(),
            "[]".repeat(dimensions - 1))
        .addStatement("int $N = 0", size);
    eachElement(method)
        .beginControlFlow("if ($N == $N.length)", size, array)
        .addStatement("$1N = $2T.copyOf($1N, $3N * 2)", array, Types.ARRAYS, size)
        .endControlFlow()
        .addStatement("$N[$N++] = $L", array, size, read(shape.element()))
        .endControlFlow()
        .addStatement(
            "return $3N == $1N.length ? $1N : $2T.copyOf($1N, $3N)", array, Types.ARRAYS, size);
  }

  private MethodSpec.Builder eachElement(MethodSpec.Builder method) {
    return method.beginControlFlow(
        "for (boolean $1N = $2N.beginArray(); $1N; $1N = $2N.nextElement())",
        symbols.temporary("more"),
        symbols.in());
  }

  private void defineMap(Shape.MapOf shape, MethodSpec.Builder method) {
    String in = symbols.in();
    String map = symbols.temporary("map");
    CodeBlock key = code.text.parse(shape.key(), CodeBlock.of("$N.nextKey()", in));
    CodeBlock fallback =
        fallback(shape.key())
            .map(constant -> CodeBlock.of(",$W$L", constant))
            .orElse(CodeBlock.of(""));
    method
        .beginControlFlow("if (!$1N.beginMap() || !$1N.hasMember())", in)
        .addStatement("return $T.emptyMap()", Types.MEMBERS)
        .endControlFlow()
        .addStatement(
            "$T $N = new $T<>()",
            Types.of(Types.MEMBERS, shape.key().type(), code.typeOf(shape.value())),
            map,
            Types.MEMBERS)
        .beginControlFlow("do")
        .addStatement("$N.put($N, $L,$W$L$L)", in, map, key, read(shape.value()), fallback)
        .endControlFlow("while ($N.hasMember())", in)
        .addStatement("return $N.toMap()", map);
  }

  /** Returns the key that all unknown names are read as, if there is one. */
  private static Optional<CodeBlock> fallback(Shape key) {
    return key instanceof Shape.Enumeration enumeration
        ? Optional.ofNullable(enumeration.fallback())
            .map(constant -> AccessCode.make(constant, enumeration.type()))
        : Optional.empty();
  }

  private void defineWrapped(Shape.Wrapped shape, MethodSpec.Builder method) {
    String in = symbols.in();
    String value = symbols.temporary("value");
    String found = symbols.temporary("found");
    String name = code.helpers.name(shape.name());
    boolean nullable = shape.value() instanceof Shape.OrNull;
    if (nullable) {
      // The wrapper's own code reads an empty object.
      CodeBlock isNull =
          Slot.takesEmpty(shape)
              ? skipEmpty(
                  Set.of(JsonKind.ARRAY, JsonKind.STRING, JsonKind.BOOLEAN), CodeBlock.of("null"))
              : CodeBlock.of("$N.skipNullWrapper()", in);
      method
          .returns(symbols.nullable(shape.type()))
          .beginControlFlow("if ($L)", isNull)
          .addStatement("return null")
          .endControlFlow();
    }
    if (shape.orBare()) {
      method
          .beginControlFlow("if ($N.peek() != '{')", in)
          .addStatement("$T $N = $L", shape.type(), value, read(shape.value()))
          .addStatement("$N.noWrapper()", in)
          .addStatement("return $N", value)
          .endControlFlow();
    }
    method
        .addStatement("$T $N = $L", shape.type(), value, zero(shape.type()))
        .addStatement("int $N = 0", found)
        .addStatement("$N.beginObject()", in)
        .beginControlFlow(
            "for (boolean $1N = $4L$W|| $2N.findAgain($3N); $1N; $1N = $2N.findAgain($3N))",
            symbols.temporary("more"),
            in,
            name,
            NameCode.at(code, shape.name()))
        .addStatement(
            "$N = $L",
            value,
            readOnce(shape.value(), CodeBlock.of("$N++", found), Code.name(value)))
        .endControlFlow();
    if (nullable || shape.orBare()) {
      method.addStatement("$N.endWrapper($N)", in, found);
    }
    if (!nullable) {
      method
          .beginControlFlow("if ($N == 0)", found)
          .addStatement("throw $N.missing($N)", in, name)
          .endControlFlow();
    }
    method.addStatement("return $N", value);
  }
}
