package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Shape;
import java.util.Optional;

/** The statement that writes a shape, and the methods behind it. */
final class ShapeWriting {
  private final ShapeCode code;
  private final Symbols symbols;
  private final boolean isRecord;

  ShapeWriting(ShapeCode code, boolean isRecord) {
    this.code = code;
    this.symbols = code.symbols;
    this.isRecord = isRecord;
  }

  /** Returns a statement that evaluates {@code out} and then {@code value}, each once. */
  CodeBlock write(Shape shape, CodeBlock out, CodeBlock value) {
    Optional<CodeBlock> codec = code.codec(shape);
    if (codec.isPresent()) {
      return CodeBlock.of("$L.write($L, $L)", out, codec.get(), value);
    } else if (shape instanceof Shape.Plain) {
      return CodeBlock.of("$L.value($L)", out, value);
    } else if (shape instanceof Shape.Text) {
      return CodeBlock.of("$L.value($L)", out, code.text.print(shape, value));
    } else if (shape instanceof Shape.Scalar scalar) {
      return write(scalar.value(), out, CodeBlock.of("$L.$N()", value, scalar.accessor()));
    } else if (shape instanceof Shape.OptionalOf optional) {
      return write(new Shape.OrNull(optional.value()), out, CodeBlock.of("$L.orElse(null)", value));
    }
    return CodeBlock.of(
        "$N($L, $L)",
        code.helpers.codecMethod("write", shape, method -> define(shape, method)),
        out,
        value);
  }

  /** Like {@link #write}, for a value that no builder has checked for null if it is a record's. */
  CodeBlock writeUnchecked(Shape shape, CodeBlock out, CodeBlock value) {
    boolean checksItself =
        shape instanceof Shape.OrNull
            || shape.type().isPrimitive()
            || (shape instanceof Shape.Plain && !shape.type().isBoxedPrimitive())
            || code.codec(shape).isPresent();
    return write(
        shape,
        out,
        !isRecord || checksItself ? value : CodeBlock.of("$N.required($L)", symbols.out(), value));
  }

  private void define(Shape shape, MethodSpec.Builder method) {
    CodeBlock out = Code.name(symbols.out());
    String value = symbols.temporary("value");
    Code.writing(method, symbols).addParameter(code.typeOf(shape), value);
    if (shape instanceof Shape.OrNull orNull) {
      method
          .beginControlFlow("if ($N == null)", value)
          .addStatement("$L.nullValue()", out)
          .nextControlFlow("else")
          .addStatement(write(orNull.value(), out, Code.name(value)))
          .endControlFlow();
    } else if (shape instanceof Shape.Wrapped wrapped) {
      // A member's own code writes the forms of null, which it remembers.
      Shape inner =
          wrapped.value() instanceof Shape.OrNull orNull ? orNull.value() : wrapped.value();
      method
          .addStatement("$L.beginObject()", out)
          .addStatement(
              write(
                  inner,
                  CodeBlock.of("$L.name($N)", out, code.helpers.name(wrapped.name())),
                  Code.name(value)))
          .addStatement("$L.endObject()", out);
    } else if (shape instanceof Shape.MapOf map) {
      defineMap(map, method, value);
    } else if (shape instanceof Shape.EpochMillis) {
      method
          .beginControlFlow("try")
          .addStatement("$L.value($N.toEpochMilli())", out, value)
          .nextControlFlow("catch ($T $N)", ArithmeticException.class, symbols.temporary("e"))
          .addStatement(
              "throw $L.error($S + $N)",
              out,
              "Expected an instant whose milliseconds fit a long but found ",
              value)
          .endControlFlow();
    } else {
      defineArray(shape, method, value);
    }
  }

  private void defineArray(Shape shape, MethodSpec.Builder method, String value) {
    String out = symbols.out();
    String element = symbols.temporary("element");
    Shape content = shape.parts().get(0);
    if (shape instanceof Shape.ListOf list && list.oneOrMany()) {
      method
          .beginControlFlow("if ($T.isLone($N))", Types.ELEMENTS, value)
          .addStatement(write(content, Code.name(out), CodeBlock.of("$N.get(0)", value)))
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

  private void defineMap(Shape.MapOf shape, MethodSpec.Builder method, String map) {
    String out = symbols.out();
    String entry = symbols.temporary("entry");
    CodeBlock key = code.text.print(shape.key(), CodeBlock.of("$N.getKey()", entry));
    CodeBlock value = CodeBlock.of("$N.getValue()", entry);
    if (isRecord && !shape.singleValued().isEmpty()) {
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
