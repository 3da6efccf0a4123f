package dev.precast.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Shape;
import java.util.Optional;

/** All the code for shapes in one file: reading, writing and copying, and what those share. */
final class ShapeCode {
  final Symbols symbols;
  final Helpers helpers;
  final TextCode text;
  final ShapeReading reading;
  final ShapeWriting writing;
  final ShapeCopying copying;

  /** Takes whether values may come from a constructor, and so never have met the builder. */
  ShapeCode(Declaration declaration, boolean isRecord) {
    this.symbols = new Symbols(declaration);
    this.helpers = new Helpers(symbols);
    this.text = new TextCode(symbols, helpers);
    this.reading = new ShapeReading(this);
    this.writing = new ShapeWriting(this, isRecord);
    this.copying = new ShapeCopying(this);
  }

  /** Returns the codec of a shape that has one of its own. */
  Optional<CodeBlock> codec(Shape shape) {
    if (shape instanceof Shape.Nested nested) {
      // Named only inside methods, so that models which refer to each other initialize apart.
      ClassName generated = Declaration.generatedFor(nested.model());
      return Optional.of(
          nested.arguments().isEmpty()
              ? CodeBlock.of("$T.CODEC", generated)
              : CodeBlock.of(
                  "$T.codec($L)",
                  generated,
                  Code.list(nested.arguments().stream().map(this::anyCodec))));
    } else if (shape instanceof Shape.Variable variable) {
      return Optional.of(Code.name(symbols.codecOf(variable.type())));
    } else if (shape instanceof Shape.Tree) {
      return Optional.of(CodeBlock.of("$T.CODEC", Types.JSON_VALUE));
    } else if (shape instanceof Shape.Enumeration enumeration) {
      return Optional.of(text.constants(enumeration));
    } else if (shape instanceof Shape.Custom custom) {
      ClassName codec = custom.codec();
      Shape key = new Shape.Custom(codec, codec);
      return Optional.of(
          helpers.lazy(key, codec, codec.simpleName(), () -> CodeBlock.of("new $T()", codec)));
    }
    return Optional.empty();
  }

  /** Returns a codec for a generic model's type argument. */
  private CodeBlock anyCodec(Shape shape) {
    return codec(shape)
        .orElseGet(
            () ->
                CodeBlock.of(
                    "$N()",
                    helpers.codecMethod("codecOf", shape, method -> defineCodec(shape, method))));
  }

  private void defineCodec(Shape shape, MethodSpec.Builder method) {
    TypeName type = shape.type();
    String value = symbols.temporary("value");
    TypeSpec codec =
        TypeSpec.anonymousClassBuilder("")
            .superclass(Types.of(Types.DIRECT_CODEC, type))
            .addMethod(
                Code.decode(symbols, type).addStatement("return $L", reading.read(shape)).build())
            .addMethod(
                Code.encode(symbols, type, value)
                    .addStatement(writing.write(shape, Code.name(symbols.out()), Code.name(value)))
                    .build())
            .build();
    method.returns(Types.of(Types.JSON_CODEC, type)).addCode("return $L;\n", codec);
  }

  /** Returns the type of a container's content, marked if it may be null. */
  TypeName typeOf(Shape shape) {
    return shape instanceof Shape.OrNull ? symbols.nullable(shape.type()) : shape.type();
  }
}
