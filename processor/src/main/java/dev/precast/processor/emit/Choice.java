package dev.precast.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** What the readers of a parent share: reading one subtype, and a switch over all of them. */
final class Choice {
  /** Keeps methods under the 8,000 bytes that the JIT compiles. */
  static final int SUBTYPES_PER_METHOD = 80;

  final Hierarchy hierarchy;
  final ShapeCode code;
  final Symbols symbols;

  /** The methods that the reader and the writer call. */
  final List<MethodSpec> parts = new ArrayList<>();

  Choice(Hierarchy hierarchy, ShapeCode code) {
    this.hierarchy = hierarchy;
    this.code = code;
    this.symbols = code.symbols;
  }

  /** Returns the statement that reads a subtype and returns it. */
  CodeBlock returning(Hierarchy.Subtype subtype) {
    CodeBlock value = code.reading.read(subtype.shape());
    return CodeBlock.of(
        "return $L", isGeneric() ? cast(hierarchy.declaration().type(), value) : value);
  }

  /**
   * Returns a switch over the first subtypes, which leaves the others to a new method.
   *
   * @param selector the variable that it switches on
   * @param otherwise a statement that returns or throws
   */
  CodeBlock switchOn(
      ParameterSpec selector,
      List<Hierarchy.Subtype> subtypes,
      Function<Hierarchy.Subtype, CodeBlock> label,
      CodeBlock otherwise) {
    CodeBlock.Builder body = CodeBlock.builder().beginControlFlow("switch ($N)", selector);
    for (Hierarchy.Subtype subtype : first(subtypes)) {
      body.add("case $L:\n$>", label.apply(subtype)).addStatement(returning(subtype)).unindent();
    }
    body.add("default:\n$>");
    if (rest(subtypes).isEmpty()) {
      body.addStatement(otherwise);
    } else {
      MethodSpec part =
          reader(
              "readOtherSubtype", selector, switchOn(selector, rest(subtypes), label, otherwise));
      body.addStatement("return $N($N, $N)", part, symbols.in(), selector);
    }
    return body.unindent().endControlFlow().build();
  }

  /** Adds a method that reads the subtype which a selector stands for. */
  MethodSpec reader(String name, ParameterSpec selector, CodeBlock body) {
    return part(
        Code.reading(MethodSpec.methodBuilder(symbols.method(name)), symbols)
            .addParameter(selector)
            .returns(hierarchy.declaration().type())
            .addCode(body));
  }

  MethodSpec part(MethodSpec.Builder method) {
    parts.add(0, finish(method.addModifiers(Modifier.PRIVATE)));
    return parts.get(0);
  }

  MethodSpec finish(MethodSpec.Builder method) {
    if (isGeneric()) {
      method.addAnnotation(
          AnnotationSpec.builder(SuppressWarnings.class)
              .addMember("value", "$S", "unchecked")
              .build());
    }
    return method.build();
  }

  boolean isGeneric() {
    return !hierarchy.declaration().variables().isEmpty();
  }

  /**
   * A subtype may fix an argument that its parent leaves open, and then only Object relates them.
   */
  CodeBlock cast(TypeName type, CodeBlock value) {
    return isGeneric()
        ? CodeBlock.of("($T) ($T) $L", type, Object.class, value)
        : CodeBlock.of("($T) $L", type, value);
  }

  static List<Hierarchy.Subtype> first(List<Hierarchy.Subtype> subtypes) {
    return subtypes.subList(0, Math.min(SUBTYPES_PER_METHOD, subtypes.size()));
  }

  static List<Hierarchy.Subtype> rest(List<Hierarchy.Subtype> subtypes) {
    return subtypes.subList(first(subtypes).size(), subtypes.size());
  }
}
