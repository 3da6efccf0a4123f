package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.annotation.Tagging;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;

/** A parent's reader and writer, which only choose a subtype's. */
final class HierarchyEmitter {
  private final Hierarchy hierarchy;
  private final ShapeCode code;
  private final Symbols symbols;
  private final Declaration declaration;
  private final Choice choice;
  private final ChoiceReading reading;

  HierarchyEmitter(Hierarchy hierarchy, ShapeCode code) {
    this.hierarchy = hierarchy;
    this.code = code;
    this.symbols = code.symbols;
    this.declaration = hierarchy.declaration();
    this.choice = new Choice(hierarchy, code);
    this.reading =
        switch (hierarchy.tagging()) {
          case MEMBER -> new TagReading(choice);
          case WRAPPER -> new WrapperReading(choice);
          case NONE -> new UnionReading(choice);
        };
  }

  List<String> jsonNames() {
    return reading.jsonNames();
  }

  /** Takes the constant that holds the {@link #jsonNames}. */
  List<MethodSpec> emit(String names) {
    MethodSpec.Builder decode =
        Code.decode(symbols, declaration.type())
            .addCode(code.redact(symbols.in(), hierarchy.secrets()))
            .addCode(reading.read(names));
    MethodSpec.Builder encode =
        Code.encode(symbols, declaration.type(), symbols.local("value"))
            .addCode(write(hierarchy.subtypes()));
    List<MethodSpec> methods =
        new ArrayList<>(List.of(choice.finish(decode), choice.finish(encode)));
    methods.addAll(choice.parts);
    return methods;
  }

  private CodeBlock write(List<Hierarchy.Subtype> subtypes) {
    String value = symbols.local("value");
    String out = symbols.out();
    CodeBlock tested =
        choice.isGeneric() ? CodeBlock.of("($T) $N", Object.class, value) : Code.name(value);
    CodeBlock.Builder body = CodeBlock.builder();
    for (Hierarchy.Subtype subtype : Choice.first(subtypes)) {
      if (body.isEmpty()) {
        body.beginControlFlow("if ($L instanceof $T)", tested, subtype.type());
      } else {
        body.nextControlFlow("else if ($L instanceof $T)", tested, subtype.type());
      }
      body.addStatement(write(subtype));
    }
    body.nextControlFlow("else");
    if (Choice.rest(subtypes).isEmpty()) {
      body.addStatement(
          "throw $N.error($S)",
          out,
          "The value is none of the subtypes that " + declaration.name().simpleName() + " lists");
    } else {
      MethodSpec part =
          choice.part(
              Code.writing(MethodSpec.methodBuilder(symbols.method("writeOtherSubtype")), symbols)
                  .addParameter(declaration.type(), value)
                  .addCode(write(Choice.rest(subtypes))));
      body.addStatement("$N($N, $N)", part, out, value);
    }
    return body.endControlFlow().build();
  }

  private CodeBlock write(Hierarchy.Subtype subtype) {
    Shape shape = subtype.shape();
    if (hierarchy.tagging() == Tagging.WRAPPER && !subtype.tag().isFallback()) {
      shape = new Shape.Wrapped(subtype.tag().value().text(), shape, false);
    }
    CodeBlock value = choice.cast(shape.type(), Code.name(symbols.local("value")));
    // A scalar's accessor is called on the result of the cast.
    return code.writing.write(
        shape,
        Code.name(symbols.out()),
        shape instanceof Shape.Scalar ? CodeBlock.of("($L)", value) : value);
  }
}
