package dev.precast.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A parent's reader and writer, which only choose a subtype's. */
final class HierarchyEmitter {
  private final Hierarchy hierarchy;
  private final ShapeCode code;
  private final Symbols symbols;
  private final Declaration declaration;

  HierarchyEmitter(Hierarchy hierarchy, ShapeCode code) {
    this.hierarchy = hierarchy;
    this.code = code;
    this.symbols = code.symbols;
    this.declaration = hierarchy.declaration();
  }

  /** Takes the constant that holds the discriminator's name. */
  List<MethodSpec> emit(String names) {
    return Stream.of(decode(names), encode())
        .map(
            method ->
                declaration.variables().isEmpty()
                    ? method
                    : method.addAnnotation(
                        AnnotationSpec.builder(SuppressWarnings.class)
                            .addMember("value", "$S", "unchecked")
                            .build()))
        .map(MethodSpec.Builder::build)
        .toList();
  }

  private MethodSpec.Builder decode(String names) {
    String in = symbols.in();
    String tag = symbols.local("tag");
    MethodSpec.Builder method =
        Code.decode(symbols, declaration.type())
            .addStatement("$T $N = $N.lookAhead($N)", Types.STRING, tag, in, names)
            .beginControlFlow("if ($N != null)", tag)
            .beginControlFlow("switch ($N)", tag);
    List<Hierarchy.Subtype> known =
        hierarchy.subtypes().stream().filter(subtype -> !subtype.tag().isFallback()).toList();
    for (Hierarchy.Subtype subtype : known) {
      method
          .addCode("case $S:\n$>", subtype.tag().value())
          .addStatement("return $L", read(subtype.shape()))
          .addCode("$<");
    }
    Optional<Hierarchy.Subtype> fallback =
        hierarchy.subtypes().stream().filter(subtype -> subtype.tag().isFallback()).findFirst();
    CodeBlock otherwise =
        fallback
            .map(subtype -> CodeBlock.of("return $L", read(subtype.shape())))
            .orElse(CodeBlock.of("break"));
    Stream<CodeBlock> tags =
        known.stream().map(subtype -> CodeBlock.of("$S", subtype.tag().value()));
    return method
        .addCode("default:\n$>")
        .addStatement(otherwise)
        .addCode("$<")
        .endControlFlow()
        .endControlFlow()
        .addStatement(
            "throw $N.badTag($L)",
            in,
            Code.list(Stream.concat(Stream.of(Code.name(names), Code.name(tag)), tags)));
  }

  private CodeBlock read(Shape.Nested subtype) {
    return declaration.variables().isEmpty()
        ? code.reading.read(subtype)
        : cast(declaration.type(), code.reading.read(subtype));
  }

  private MethodSpec.Builder encode() {
    String value = symbols.local("value");
    MethodSpec.Builder method = Code.encode(symbols, declaration.type(), value);
    CodeBlock tested =
        declaration.variables().isEmpty()
            ? Code.name(value)
            : CodeBlock.of("($T) $N", Object.class, value);
    for (Hierarchy.Subtype subtype : hierarchy.subtypes()) {
      Shape.Nested shape = subtype.shape();
      method
          .beginControlFlow("if ($L instanceof $T)", tested, shape.model())
          .addStatement(
              code.writing.write(
                  shape, Code.name(symbols.out()), cast(shape.type(), Code.name(value))))
          .addStatement("return")
          .endControlFlow();
    }
    return method.addStatement(
        "throw $N.error($S)",
        symbols.out(),
        "The value is none of the subtypes that " + declaration.name().simpleName() + " lists");
  }

  /**
   * A subtype may fix an argument that its parent leaves open, and then only Object relates them.
   */
  private CodeBlock cast(TypeName type, CodeBlock value) {
    return declaration.variables().isEmpty()
        ? CodeBlock.of("($T) $L", type, value)
        : CodeBlock.of("($T) ($T) $L", type, Object.class, value);
  }
}
