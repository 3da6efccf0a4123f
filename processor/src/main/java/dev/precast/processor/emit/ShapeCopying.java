package dev.precast.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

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
    return switch (shape.node()) {
      case ARRAY -> true;
      case PLAIN, CUSTOM -> shape.type() instanceof ArrayTypeName;
      case LIST, SET, MAP, EMPTY_AS_NULL, OR_NULL, OPTIONAL, WRAPPED ->
          shape.parts().stream().anyMatch(ShapeCopying::hasArray);
      // A model or a scalar looks after its own arrays.
      case TEXT, EPOCH, QUOTED, ENUMERATION, SCALAR, NESTED, VARIABLE, TREE, BROKEN -> false;
    };
  }

  /** Returns the shape inside any wrapper, without null. */
  static Shape content(Shape shape) {
    return switch (shape.node()) {
      case WRAPPED, OR_NULL, EMPTY_AS_NULL -> content(shape.inner());
      case PLAIN,
          TEXT,
          EPOCH,
          QUOTED,
          ENUMERATION,
          SCALAR,
          NESTED,
          VARIABLE,
          CUSTOM,
          TREE,
          LIST,
          SET,
          ARRAY,
          MAP,
          OPTIONAL,
          BROKEN ->
          shape;
    };
  }

  static CodeBlock isSingleValued(Shape.MapOf shape, CodeBlock key) {
    CodeBlock types = Code.list(shape.singleValued().stream().map(Code::text));
    return CodeBlock.of("$T.asList($L).contains($L)", Types.ARRAYS, types, key);
  }

  /**
   * Returns the copy of {@code value}, which may be evaluated twice; errors name {@code member}.
   */
  CodeBlock copy(Shape shape, CodeBlock value, CodeBlock member) {
    CodeBlock checked = shape.type().isPrimitive() ? value : nonNull(value, member);
    return switch (shape.node()) {
      case TEXT, EPOCH, QUOTED, ENUMERATION, SCALAR, NESTED, VARIABLE, TREE -> checked;
      case PLAIN, CUSTOM -> copyOpaque(shape, checked);
      case WRAPPED, EMPTY_AS_NULL -> copy(shape.inner(), value, member);
      case OR_NULL ->
          isImmutable(shape.inner())
              ? value
              : CodeBlock.of("$L == null ? null : $L", value, copy(shape.inner(), value, member));
      case OPTIONAL ->
          isImmutable(shape) ? checked : helper(shape, checked, member, this::defineOptional);
      case ARRAY ->
          shape.inner().type().isPrimitive()
              ? CodeBlock.of("$L.clone()", checked)
              : helper(shape, checked, member, this::defineArray);
      case LIST, SET ->
          isFlat(shape)
              ? CodeBlock.of("$T.copyOf($L, $L)", gatherer(shape), value, member)
              : helper(shape, checked, member, this::defineCollection);
      case MAP ->
          isFlat(shape)
              ? CodeBlock.of("$T.immutableCopyOf($L, $L)", Types.MEMBERS, value, member)
              : helper((Shape.MapOf) shape, checked, member, this::defineMap);
      case BROKEN -> throw ShapeCode.unexpected(shape);
    };
  }

  /** Copies a value whose content has no shape: only an array or a collection, and not deeply. */
  private static CodeBlock copyOpaque(Shape shape, CodeBlock value) {
    return customCollection(shape)
        .map(kind -> unmodifiable(shape, CodeBlock.of("new $T<>($L)", COPIES.get(kind), value)))
        .orElse(hasArray(shape) ? CodeBlock.of("$L.clone()", value) : value);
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

  static Optional<Class<?>> customCollection(Shape shape) {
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

  /** Returns whether a value that is not null can be kept as it is. */
  private static boolean isImmutable(Shape shape) {
    return switch (shape.node()) {
      case TEXT, EPOCH, QUOTED, ENUMERATION, SCALAR, NESTED, VARIABLE, TREE, BROKEN -> true;
      case PLAIN, CUSTOM -> !hasArray(shape) && customCollection(shape).isEmpty();
      case OPTIONAL, WRAPPED, EMPTY_AS_NULL -> isImmutable(shape.inner());
      case LIST, SET, ARRAY, MAP, OR_NULL -> false;
    };
  }

  /** Returns whether a collection's content needs only a check for null. */
  private static boolean isFlat(Shape shape) {
    return shape.parts().stream().allMatch(ShapeCopying::isImmutable);
  }

  /** Returns the runtime's class that gathers a list or a set. */
  private static ClassName gatherer(Shape shape) {
    return shape instanceof Shape.SetOf ? Types.KEYS : Types.ELEMENTS;
  }

  /** Returns the call of a method that copies a shape, given what fills in the method's body. */
  private <S extends Shape> CodeBlock helper(
      S shape, CodeBlock value, CodeBlock member, BiConsumer<S, MethodSpec.Builder> body) {
    String name =
        code.helpers.copyMethod(
            shape,
            method ->
                body.accept(
                    shape,
                    method
                        .returns(shape.type())
                        .addParameter(shape.type(), symbols.temporary("value"))
                        .addParameter(Types.STRING, symbols.temporary("member"))));
    return CodeBlock.of("$L.$N($L, $L)", builderClass(), name, value, member);
  }

  /** Returns the copy of a part of the value, inside such a method. */
  private CodeBlock copyPart(Shape shape, CodeBlock part) {
    return copy(shape, part, Code.name(symbols.temporary("member")));
  }

  private void defineOptional(Shape shape, MethodSpec.Builder method) {
    String value = symbols.temporary("value");
    method.addStatement(
        "return $1N.isPresent() ? $2T.of($3L) : $2T.empty()",
        value,
        Types.OPTIONAL,
        copyPart(shape.inner(), CodeBlock.of("$N.get()", value)));
  }

  private void defineArray(Shape shape, MethodSpec.Builder method) {
    String copy = symbols.temporary("copy");
    String i = symbols.temporary("i");
    CodeBlock element = CodeBlock.of("$N[$N]", copy, i);
    method
        .addStatement("$T $N = $N.clone()", shape.type(), copy, symbols.temporary("value"))
        .beginControlFlow("for (int $1N = 0; $1N < $2N.length; $1N++)", i, copy)
        .addStatement("$L = $L", element, copyPart(shape.inner(), element))
        .endControlFlow()
        .addStatement("return $N", copy);
  }

  private void defineCollection(Shape shape, MethodSpec.Builder method) {
    String value = symbols.temporary("value");
    String copy = symbols.temporary("copy");
    String element = symbols.temporary("element");
    TypeName elementType = code.typeOf(shape.inner());
    method
        .addStatement(
            "$T $N = new $T<>()", Types.of(gatherer(shape), elementType), copy, gatherer(shape))
        .beginControlFlow("for ($T $N : $N)", elementType, element, value)
        .addStatement("$N.append($L)", copy, copyPart(shape.inner(), Code.name(element)))
        .endControlFlow()
        .addStatement(
            shape instanceof Shape.SetOf
                ? CodeBlock.of("return $N.toSet()", copy)
                : CodeBlock.of("return $N.like($N)", copy, value));
  }

  private void defineMap(Shape.MapOf shape, MethodSpec.Builder method) {
    String map = symbols.temporary("value");
    CodeBlock member = Code.name(symbols.temporary("member"));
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
        .addStatement("return $N.toMap()", copy);
  }
}
