package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Shape;
import java.util.function.BiConsumer;

/** The statement that writes a shape, and the methods behind it. */
final class ShapeWriting {
  private final ShapeCode code;
  private final Symbols symbols;
  private final boolean isConstructed;

  ShapeWriting(ShapeCode code, boolean isConstructed) {
    this.code = code;
    this.symbols = code.symbols;
    this.isConstructed = isConstructed;
  }

  /** Returns a statement that evaluates {@code out} and then {@code value}, each once. */
  CodeBlock write(Shape shape, CodeBlock out, CodeBlock value) {
    return switch (shape.node()) {
      case PLAIN -> CodeBlock.of("$L.value($L)", out, value);
      case TEXT -> CodeBlock.of("$L.value($L)", out, code.text.print(shape, value));
      case SCALAR -> write(shape.inner(), out, AccessCode.get((Shape.Scalar) shape, value));
      case NESTED -> CodeBlock.of("$L.writeModel($L, $L)", out, code.codec(shape), value);
      case ENUMERATION, VARIABLE, CUSTOM, TREE ->
          CodeBlock.of("$L.write($L, $L)", out, code.codec(shape), value);
      case OPTIONAL ->
          write(new Shape.OrNull(shape.inner()), out, CodeBlock.of("$L.orElse(null)", value));
      case EPOCH -> helper((Shape.Epoch) shape, out, value, code.time::defineWriter);
      case QUOTED -> helper(shape, out, value, this::defineQuoted);
      case EMPTY_AS_NULL -> write(shape.inner(), out, value);
      case OR_NULL -> helper(shape, out, value, this::defineOrNull);
      case LIST -> writeList((Shape.ListOf) shape, out, value);
      case SET, ARRAY -> helper(shape, out, value, this::defineArray);
      case MAP -> helper((Shape.MapOf) shape, out, value, this::defineMap);
      case WRAPPED -> helper((Shape.Wrapped) shape, out, value, this::defineWrapped);
      case BROKEN -> throw ShapeCode.unexpected(shape);
    };
  }

  private CodeBlock writeList(Shape.ListOf list, CodeBlock out, CodeBlock value) {
    if (list.isArrayOfStrings()) {
      return CodeBlock.of("$T.writeStrings($L, $L)", Types.LISTS, out, value);
    }
    return list.isArrayOfModels()
        ? CodeBlock.of(
            "$T.writeModels($L, $L, $L)", Types.LISTS, out, code.codec(list.element()), value)
        : helper(list, out, value, this::defineArray);
  }

  /** Like {@link #write}, for a value that no builder has checked for null if it is a record's. */
  CodeBlock writeUnchecked(Shape shape, CodeBlock out, CodeBlock value) {
    return write(
        shape,
        out,
        !isConstructed || handlesNull(shape)
            ? value
            : CodeBlock.of("$N.required($L)", symbols.out(), value));
  }

  /** Returns whether the code that writes a shape needs no help to write or to refuse null. */
  private static boolean handlesNull(Shape shape) {
    return shape.type().isPrimitive()
        || switch (shape.node()) {
          case OR_NULL, ENUMERATION, NESTED, VARIABLE, CUSTOM, TREE -> true;
          case PLAIN -> !shape.type().isBoxedPrimitive();
          case EMPTY_AS_NULL -> handlesNull(shape.inner());
          case TEXT, EPOCH, QUOTED, SCALAR, LIST, SET, ARRAY, MAP, OPTIONAL, WRAPPED, BROKEN ->
              false;
        };
  }

  /** Returns the call of a method that writes a shape, given what fills in the method's body. */
  private <S extends Shape> CodeBlock helper(
      S shape, CodeBlock out, CodeBlock value, BiConsumer<S, MethodSpec.Builder> body) {
    String name =
        code.helpers.codecMethod(
            "write",
            shape,
            method ->
                body.accept(
                    shape,
                    Code.writing(method, symbols).addParameter(code.typeOf(shape), parameter())));
    return CodeBlock.of("$N($L, $L)", name, out, value);
  }

  /** Returns the name of the value inside such a method. */
  private String parameter() {
    return symbols.temporary("value");
  }

  private void defineOrNull(Shape shape, MethodSpec.Builder method) {
    method
        .beginControlFlow("if ($N == null)", parameter())
        .addStatement("$N.nullValue()", symbols.out())
        .nextControlFlow("else")
        .addStatement(write(shape.inner(), Code.name(symbols.out()), Code.name(parameter())))
        .endControlFlow();
  }

  private void defineWrapped(Shape.Wrapped shape, MethodSpec.Builder method) {
    String out = symbols.out();
    CodeBlock named = NameCode.write(code, shape.name());
    method
        .addStatement("$N.beginObject()", out)
        .addStatement(write(shape.content(), named, Code.name(parameter())))
        .addStatement("$N.endObject()", out);
  }

  private void defineQuoted(Shape shape, MethodSpec.Builder method) {
    String out = symbols.out();
    if (shape.inner() instanceof Shape.Plain plain && plain.kind().isFloatingPoint()) {
      method
          .beginControlFlow("if ($1T.isNaN($2N) || $1T.isInfinite($2N))", Types.DOUBLE, parameter())
          .addStatement("$N.value($T.toString($N))", out, Types.DOUBLE, parameter())
          .addStatement("return")
          .endControlFlow();
    }
    CodeBlock quoted = CodeBlock.of("$N.beginQuoted()", out);
    // An API that quotes its decimals does so to keep their digits, and seldom takes an exponent.
    method
        .addStatement(
            shape.type().equals(Types.BIG_DECIMAL)
                ? CodeBlock.of("$L.plain($N)", quoted, parameter())
                : write(shape.inner(), quoted, Code.name(parameter())))
        .addStatement("$N.endQuoted()", out);
  }

  private void defineArray(Shape shape, MethodSpec.Builder method) {
    String value = parameter();
    String out = symbols.out();
    String element = symbols.temporary("element");
    Shape content = shape.inner();
    if (shape instanceof Shape.ListOf list && list.oneOrMany()) {
      method
          .beginControlFlow("if ($T.isLone($N))", Types.ELEMENTS, value)
          .addStatement(write(content, Code.name(out), CodeBlock.of("$N.get(0)", value)))
          .nextControlFlow("else")
          .addStatement(write(list.alwaysArray(), Code.name(out), Code.name(value)))
          .endControlFlow();
      return;
    }
    if (!(shape instanceof Shape.ArrayOf)) {
      method
          .beginControlFlow("if ($N.isEmpty())", value)
          .addStatement("$N.emptyArray()", out)
          .addStatement("return")
          .endControlFlow();
    }
    method
        .addStatement("$N.beginArray()", out)
        .beginControlFlow("for ($T $N : $N)", code.typeOf(content), element, value)
        .addStatement(
            writeUnchecked(content, CodeBlock.of("$N.element()", out), Code.name(element)))
        .endControlFlow()
        .addStatement("$N.endArray()", out);
  }

  private void defineMap(Shape.MapOf shape, MethodSpec.Builder method) {
    String map = parameter();
    String out = symbols.out();
    String entry = symbols.temporary("entry");
    CodeBlock key = code.text.print(shape.key(), CodeBlock.of("$N.getKey()", entry));
    CodeBlock value = CodeBlock.of("$N.getValue()", entry);
    if (isConstructed && !shape.singleValued().isEmpty()) {
      value =
          CodeBlock.of(
              "$1L != null && $1L.size() == 1 && $2L$W? $3T.lone($1L.get(0))$W: $1L",
              value,
              ShapeCopying.isSingleValued(shape, key),
              Types.ELEMENTS);
    }
    method
        .addStatement("$N.beginObject()", out)
        .beginControlFlow("for ($T $N : $N.entrySet())", entryType(shape), entry, map)
        .addStatement(writeUnchecked(shape.value(), CodeBlock.of("$N.name($L)", out, key), value))
        .endControlFlow()
        .addStatement("$N.endObject()", out);
  }

  static TypeName entryType(Shape.MapOf map) {
    return Types.of(
        Types.MAP_ENTRY,
        ((ParameterizedTypeName) map.type()).typeArguments().toArray(TypeName[]::new));
  }
}
