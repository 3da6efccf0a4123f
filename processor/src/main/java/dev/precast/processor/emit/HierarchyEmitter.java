package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A parent's reader and writer, which only choose a subtype's. */
final class HierarchyEmitter {
  /** Keeps methods under the 8,000 bytes that the JIT compiles. */
  private static final int SUBTYPES_PER_METHOD = 80;

  private final Hierarchy hierarchy;
  private final ShapeCode code;
  private final Symbols symbols;
  private final Declaration declaration;
  private final List<MethodSpec> parts = new ArrayList<>();

  HierarchyEmitter(Hierarchy hierarchy, ShapeCode code) {
    this.hierarchy = hierarchy;
    this.code = code;
    this.symbols = code.symbols;
    this.declaration = hierarchy.declaration();
  }

  /** Takes the constant that holds the discriminator's name. */
  List<MethodSpec> emit(String names) {
    List<MethodSpec> methods = new ArrayList<>(List.of(finish(decode(names)), finish(encode())));
    methods.addAll(parts);
    return methods;
  }

  private MethodSpec finish(MethodSpec.Builder method) {
    if (!declaration.variables().isEmpty()) {
      method.addAnnotation(
          AnnotationSpec.builder(SuppressWarnings.class)
              .addMember("value", "$S", "unchecked")
              .build());
    }
    return method.build();
  }

  private MethodSpec.Builder decode(String names) {
    String in = symbols.in();
    String tag = symbols.local("tag");
    List<Hierarchy.Subtype> known =
        hierarchy.subtypes().stream().filter(subtype -> !subtype.tag().isFallback()).toList();
    // The message has no room for more.
    Stream<CodeBlock> tags =
        known.stream().limit(SUBTYPES_PER_METHOD).map(subtype -> Code.text(subtype.tag().value()));
    CodeBlock refuse =
        CodeBlock.of(
            "throw $N.badTag($L)",
            in,
            Code.list(Stream.concat(Stream.of(Code.name(names), Code.name(tag)), tags)));
    CodeBlock otherwise =
        hierarchy.subtypes().stream()
            .filter(subtype -> subtype.tag().isFallback())
            .findFirst()
            .map(subtype -> CodeBlock.of("return $L", read(subtype.shape())))
            .orElse(refuse);
    return Code.decode(symbols, declaration.type())
        .addStatement("$T $N = $N.lookAhead($N)", Types.STRING, tag, in, names)
        .beginControlFlow("if ($N == null)", tag)
        .addStatement(refuse)
        .endControlFlow()
        .addCode(readTagged(known, otherwise));
  }

  /** Returns a switch over the first subtypes, which leaves the others to a new method. */
  private CodeBlock readTagged(List<Hierarchy.Subtype> subtypes, CodeBlock otherwise) {
    String tag = symbols.local("tag");
    CodeBlock.Builder body = CodeBlock.builder().beginControlFlow("switch ($N)", tag);
    for (Hierarchy.Subtype subtype : first(subtypes)) {
      body.add("case $L:\n$>", Code.text(subtype.tag().value()))
          .addStatement("return $L", read(subtype.shape()))
          .unindent();
    }
    body.add("default:\n$>");
    if (rest(subtypes).isEmpty()) {
      body.addStatement(otherwise);
    } else {
      MethodSpec part =
          part(
              Code.reading(MethodSpec.methodBuilder(symbols.method("readOtherSubtype")), symbols)
                  .addParameter(Types.STRING, tag)
                  .returns(declaration.type())
                  .addCode(readTagged(rest(subtypes), otherwise)));
      body.addStatement("return $N($N, $N)", part, symbols.in(), tag);
    }
    return body.unindent().endControlFlow().build();
  }

  private CodeBlock read(Shape.Nested subtype) {
    return declaration.variables().isEmpty()
        ? code.reading.read(subtype)
        : cast(declaration.type(), code.reading.read(subtype));
  }

  private MethodSpec.Builder encode() {
    return Code.encode(symbols, declaration.type(), symbols.local("value"))
        .addCode(write(hierarchy.subtypes()));
  }

  private CodeBlock write(List<Hierarchy.Subtype> subtypes) {
    String value = symbols.local("value");
    String out = symbols.out();
    CodeBlock tested =
        declaration.variables().isEmpty()
            ? Code.name(value)
            : CodeBlock.of("($T) $N", Object.class, value);
    CodeBlock.Builder body = CodeBlock.builder();
    for (Hierarchy.Subtype subtype : first(subtypes)) {
      Shape.Nested shape = subtype.shape();
      if (body.isEmpty()) {
        body.beginControlFlow("if ($L instanceof $T)", tested, shape.model());
      } else {
        body.nextControlFlow("else if ($L instanceof $T)", tested, shape.model());
      }
      body.addStatement(
          code.writing.write(shape, Code.name(out), cast(shape.type(), Code.name(value))));
    }
    body.nextControlFlow("else");
    if (rest(subtypes).isEmpty()) {
      body.addStatement(
          "throw $N.error($S)",
          out,
          "The value is none of the subtypes that " + declaration.name().simpleName() + " lists");
    } else {
      MethodSpec part =
          part(
              Code.writing(MethodSpec.methodBuilder(symbols.method("writeOtherSubtype")), symbols)
                  .addParameter(declaration.type(), value)
                  .addCode(write(rest(subtypes))));
      body.addStatement("$N($N, $N)", part, out, value);
    }
    return body.endControlFlow().build();
  }

  private MethodSpec part(MethodSpec.Builder method) {
    parts.add(0, finish(method.addModifiers(PRIVATE)));
    return parts.get(0);
  }

  private static List<Hierarchy.Subtype> first(List<Hierarchy.Subtype> subtypes) {
    return subtypes.subList(0, Math.min(SUBTYPES_PER_METHOD, subtypes.size()));
  }

  private static List<Hierarchy.Subtype> rest(List<Hierarchy.Subtype> subtypes) {
    return subtypes.subList(first(subtypes).size(), subtypes.size());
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
