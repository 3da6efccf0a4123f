package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.precast.processor.model.Shape;
import dev.precast.processor.model.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/** The constants and small methods that a file turns out to need. Each is made once. */
final class Helpers {
  private final Symbols symbols;
  private final Map<String, FieldSpec> names = new LinkedHashMap<>();
  private final Map<Object, FieldSpec> lazyFields = new LinkedHashMap<>();
  private final List<FieldSpec> fields = new ArrayList<>();
  private final Map<List<Object>, String> known = new HashMap<>();
  private final List<MethodSpec> codecMethods = new ArrayList<>();
  private final List<MethodSpec> copyMethods = new ArrayList<>();

  Helpers(Symbols symbols) {
    this.symbols = symbols;
  }

  /** Returns the codec's constant for a JSON name. */
  String name(String text) {
    return names
        .computeIfAbsent(
            text,
            key ->
                FieldSpec.builder(Types.NAME, symbols.constant(text), PRIVATE, STATIC, FINAL)
                    .initializer("$T.of($L)", Types.NAME, Code.text(text))
                    .build())
        .name();
  }

  /** Returns the codec's constant for some JSON names. */
  String names(String suggestion, List<String> texts) {
    return constant(Types.NAMES, suggestion, texts, NameCode.table(texts));
  }

  /** Returns the codec's constant for an array of strings. */
  String strings(String suggestion, List<String> texts) {
    CodeBlock all = CodeBlock.of("{$L}", Code.list(texts.stream().map(Code::text)));
    return constant(ArrayTypeName.of(Types.STRING), suggestion, texts, all);
  }

  private String constant(TypeName type, String suggestion, List<String> texts, CodeBlock value) {
    return known.computeIfAbsent(
        List.of(type, texts),
        key ->
            add(
                FieldSpec.builder(type, symbols.constant(suggestion), STATIC, FINAL)
                    .initializer(value)));
  }

  /** Returns a new static field of the codec, which starts as null. */
  String cache(TypeName type, String suggestion, Modifier... more) {
    return add(
        FieldSpec.builder(type, symbols.variable(suggestion), PRIVATE, STATIC).addModifiers(more));
  }

  private String add(FieldSpec.Builder builder) {
    FieldSpec field = builder.build();
    fields.add(field);
    return field.name();
  }

  /** Returns a constant that is made on first use, one for each key. */
  CodeBlock lazy(
      Object identity, TypeName type, String suggestion, Supplier<CodeBlock> initializer) {
    FieldSpec field =
        lazyFields.computeIfAbsent(
            identity,
            key ->
                FieldSpec.builder(type, symbols.constant(suggestion), STATIC, FINAL)
                    .initializer(initializer.get())
                    .build());
    return CodeBlock.of("$T.$N", symbols.lazy, field);
  }

  /** Returns the name of a method of the codec that does something with a shape. */
  String codecMethod(String verb, Shape shape, Consumer<MethodSpec.Builder> define) {
    return method(
        verb,
        shape,
        codecMethods,
        method -> {
          method.addModifiers(
              shape.any(Shape.Variable.class::isInstance)
                  ? List.of(PRIVATE)
                  : List.of(PRIVATE, STATIC));
          define.accept(method);
        });
  }

  /** Returns the name of a static method of the builder that copies a shape. */
  String copyMethod(Shape shape, Consumer<MethodSpec.Builder> define) {
    return method(
        "copy",
        shape,
        copyMethods,
        method -> {
          method.addModifiers(PRIVATE, STATIC);
          if (shape.any(part -> part instanceof Shape.Variable || part instanceof Shape.Custom)) {
            method.addTypeVariables(symbols.declaration.variables());
          }
          define.accept(method);
        });
  }

  private String method(
      String verb, Shape shape, List<MethodSpec> home, Consumer<MethodSpec.Builder> define) {
    List<Object> key = List.of(verb, shape);
    String name = known.get(key);
    if (name == null) {
      name = symbols.method(verb + describe(shape));
      known.put(key, name);
      int place = home.size();
      MethodSpec.Builder method = MethodSpec.methodBuilder(name);
      define.accept(method);
      // A method stands before those that it calls.
      home.add(place, method.build());
    }
    return name;
  }

  List<FieldSpec> names() {
    return List.copyOf(names.values());
  }

  List<FieldSpec> fields() {
    return fields;
  }

  List<MethodSpec> codecMethods() {
    return codecMethods;
  }

  List<MethodSpec> copyMethods() {
    return copyMethods;
  }

  Optional<TypeSpec> lazyClass() {
    if (lazyFields.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Code.nestedClass(symbols.lazy)
            .addJavadoc(
                "Made on first use, so that initializing the codec never waits for another class.\n")
            .addModifiers(PRIVATE, STATIC, FINAL)
            .addFields(lazyFields.values())
            .build());
  }

  private static String describe(Shape shape) {
    return switch (shape.node()) {
      case LIST ->
          ((Shape.ListOf) shape).oneOrMany()
              ? "OneOrMany" + describe(shape.inner())
              : describe(shape.inner()) + "List";
      case SET -> describe(shape.inner()) + "Set";
      case ARRAY -> describe(shape.inner()) + "Array";
      case MAP ->
          describe(((Shape.MapOf) shape).value()) + "By" + describe(((Shape.MapOf) shape).key());
      case OR_NULL -> "Nullable" + describe(shape.inner());
      case OPTIONAL -> "Optional" + describe(shape.inner());
      case QUOTED -> "Quoted" + describe(shape.inner());
      case EMPTY_AS_NULL -> describe(shape.inner()) + "OrEmpty";
      case WRAPPED -> "Wrapped" + describe(shape.inner());
      case PLAIN, TEXT, EPOCH, ENUMERATION, SCALAR, NESTED, VARIABLE, CUSTOM, TREE, BROKEN ->
          describe(shape.type());
    };
  }

  private static String describe(TypeName type) {
    if (type instanceof ParameterizedTypeName generic) {
      return describe(generic.rawType());
    } else if (type instanceof ArrayTypeName array) {
      return describe(array.componentType()) + "s";
    } else if (type instanceof TypeVariableName variable) {
      return variable.name();
    }
    return Words.capitalize(type instanceof ClassName name ? name.simpleName() : type.toString());
  }
}
