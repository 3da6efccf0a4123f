package dev.precast.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The expression that makes a private, deep copy of a value and refuses null where it may not be.
 */
final class ShapeCopying {
  /** The collections, each with the class that copies one in its order. */
  private static final Map<Class<?>, Class<?>> COPIES =
      Map.of(
          List.class,
          ArrayList.class,
          Set.class,
          LinkedHashSet.class,
          Map.class,
          LinkedHashMap.class);

  private final ShapeCode code;
  private final Symbols symbols;

  ShapeCopying(ShapeCode code) {
    this.code = code;
    this.symbols = code.symbols;
  }

  /** Returns whether a value holds an array, which whoever gets hold of it could change. */
  static boolean hasArray(Shape shape) {
    if (shape instanceof Shape.Nested || shape instanceof Shape.Scalar) {
      return false;
    }
    return shape.type() instanceof ArrayTypeName
        || shape.parts().stream().anyMatch(ShapeCopying::hasArray);
  }

  /** Returns the shape inside any wrapper, without null. */
  static Shape content(Shape shape) {
    return shape instanceof Shape.Wrapped || shape instanceof Shape.OrNull
        ? content(shape.parts().get(0))
        : shape;
  }

  static CodeBlock isSingleValued(Shape.MapOf shape, CodeBlock key) {
    CodeBlock types = Code.list(shape.singleValued().stream().map(Code::text));
    return CodeBlock.of("$T.asList($L).contains($L)", Types.ARRAYS, types, key);
  }

  /**
   * Returns the copy of {@code value}, which may be evaluated twice; errors name {@code member}.
   */
  CodeBlock copy(Shape shape, CodeBlock value, CodeBlock member) {
    if (shape instanceof Shape.Wrapped wrapped) {
      return copy(wrapped.value(), value, member);
    } else if (shape instanceof Shape.OrNull orNull) {
      return isImmutable(orNull.value())
          ? value
          : CodeBlock.of("$L == null ? null : $L", value, copy(orNull.value(), value, member));
    } else if (shape.type().isPrimitive()) {
      return value;
    } else if (isImmutable(shape)) {
      return nonNull(value, member);
    } else if (customCollection(shape).isPresent()) {
      Class<?> kind = customCollection(shape).orElseThrow();
      return unmodifiable(
          shape, CodeBlock.of("new $T<>($L)", COPIES.get(kind), nonNull(value, member)));
    } else if (shape instanceof Shape.Plain
        || shape instanceof Shape.Custom
        || (shape instanceof Shape.ArrayOf array && array.element().type().isPrimitive())) {
      return CodeBlock.of("$L.clone()", nonNull(value, member));
    } else if (isFlat(shape)) {
      return CodeBlock.of("$T.copyOf($L, $L)", container(shape), value, member);
    }
    String method = code.helpers.copyMethod(shape, builder -> define(shape, builder));
    return CodeBlock.of("$L.$N($L, $L)", builderClass(), method, nonNull(value, member), member);
  }

  /** Returns a view of a list, set or map that a custom codec serves; any other value as it is. */
  static CodeBlock unmodifiable(Shape shape, CodeBlock value) {
    return customCollection(shape)
        .map(
            kind ->
                CodeBlock.of(
                    "$T.unmodifiable$L($L)", Types.COLLECTIONS, kind.getSimpleName(), value))
        .orElse(value);
  }

  private static Optional<Class<?>> customCollection(Shape shape) {
    return shape instanceof Shape.Custom && shape.type() instanceof ParameterizedTypeName generic
        ? COPIES.keySet().stream()
            .filter(kind -> generic.rawType().equals(ClassName.get(kind)))
            .findFirst()
        : Optional.empty();
  }

  /** Returns the builder's class in a way that no type which the model declares can hide. */
  CodeBlock builderClass() {
    return symbols.declaration.inheritedNames().contains(symbols.builder.simpleName())
        ? CodeBlock.of("$T.$N", symbols.declaration.generated(), symbols.builder.simpleName())
        : CodeBlock.of("$T", symbols.builder);
  }

  private static CodeBlock nonNull(CodeBlock value, CodeBlock member) {
    return CodeBlock.of("$T.nonNull($L, $L)", Types.VALUES, value, member);
  }

  /**
   * Returns whether there is nothing to copy. Of what a custom codec serves, only an array or a
   * collection is copied, and not what it holds.
   */
  private static boolean isImmutable(Shape shape) {
    if (shape instanceof Shape.OptionalOf optional) {
      return isImmutable(optional.value());
    }
    return !hasArray(shape)
        && customCollection(shape).isEmpty()
        && !(shape instanceof Shape.ListOf
            || shape instanceof Shape.SetOf
            || shape instanceof Shape.MapOf
            || shape instanceof Shape.OrNull);
  }

  /** Returns whether a collection's content needs only a check for null. */
  private static boolean isFlat(Shape shape) {
    return !(shape instanceof Shape.ArrayOf)
        && shape.parts().stream().allMatch(ShapeCopying::isImmutable);
  }

  private static ClassName container(Shape shape) {
    return shape instanceof Shape.MapOf
        ? Types.MEMBERS
        : shape instanceof Shape.SetOf ? Types.KEYS : Types.ELEMENTS;
  }

  private void define(Shape shape, MethodSpec.Builder method) {
    String value = symbols.temporary("value");
    String copy = symbols.temporary("copy");
    CodeBlock member = Code.name(symbols.temporary("member"));
    method
        .returns(shape.type())
        .addParameter(shape.type(), value)
        .addParameter(Types.STRING, symbols.temporary("member"));
    Shape content = shape.parts().get(0);
    if (shape instanceof Shape.MapOf map) {
      defineMap(map, method, value, member);
    } else if (shape instanceof Shape.OptionalOf) {
      method.addStatement(
          "return $1N.isPresent() ? $2T.of($3L) : $2T.empty()",
          value,
          Types.OPTIONAL,
          copy(content, CodeBlock.of("$N.get()", value), member));
    } else if (shape instanceof Shape.ArrayOf) {
      String i = symbols.temporary("i");
      CodeBlock element = CodeBlock.of("$N[$N]", copy, i);
      method
          .addStatement("$T $N = $N.clone()", shape.type(), copy, value)
          .beginControlFlow("for (int $1N = 0; $1N < $2N.length; $1N++)", i, copy)
          .addStatement("$L = $L", element, copy(content, element, member))
          .endControlFlow()
          .addStatement("return $N", copy);
    } else {
      String element = symbols.temporary("element");
      method
          .addStatement(
              "$T $N = new $T<>()",
              Types.of(container(shape), code.typeOf(content)),
              copy,
              container(shape))
          .beginControlFlow("for ($T $N : $N)", code.typeOf(content), element, value)
          .addStatement("$N.append($L)", copy, copy(content, Code.name(element), member))
          .endControlFlow()
          .addStatement(
              "return $L",
              shape instanceof Shape.ListOf
                  ? CodeBlock.of("$N.like($N)", copy, value)
                  : Code.name(copy));
    }
  }

  private void defineMap(
      Shape.MapOf shape, MethodSpec.Builder method, String map, CodeBlock member) {
    String copy = symbols.temporary("copy");
    String entry = symbols.temporary("entry");
    String key = symbols.temporary("key");
    String content = symbols.temporary("content");
    method
        .addStatement(
            "$T $N = new $T<>()",
            Types.of(Types.MEMBERS, shape.key().type(), code.typeOf(shape.value())),
            copy,
            Types.MEMBERS)
        .beginControlFlow("for ($T $N : $N.entrySet())", ShapeWriting.entryType(shape), entry, map)
        .addStatement(
            "$T $N = $L",
            shape.key().type(),
            key,
            nonNull(CodeBlock.of("$N.getKey()", entry), member))
        .addStatement(
            "$T $N = $L",
            shape.value().type(),
            content,
            copy(shape.value(), CodeBlock.of("$N.getValue()", entry), member));
    if (!shape.singleValued().isEmpty()) {
      CodeBlock text = code.text.print(shape.key(), Code.name(key));
      CodeBlock present =
          shape.value() instanceof Shape.OrNull
              ? CodeBlock.of("$N != null && ", content)
              : CodeBlock.of("");
      method
          .beginControlFlow("if ($L$L)", present, isSingleValued(shape, text))
          .addStatement("$1N = $2T.single($1N, $3L)", content, Types.VALUES, text)
          .endControlFlow();
    }
    method
        .addStatement("$N.add($N, $N)", copy, key, content)
        .endControlFlow()
        .addStatement("return $N", copy);
  }
}
