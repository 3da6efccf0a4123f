package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.precast.processor.model.Hierarchy;
import java.util.List;

/** Chooses a subtype by the name of the object's only member. */
final class WrapperReading implements ChoiceReading {
  private final Choice choice;
  private final Symbols symbols;
  private final List<Hierarchy.Subtype> known;

  WrapperReading(Choice choice) {
    this.choice = choice;
    this.symbols = choice.symbols;
    this.known = choice.hierarchy.known();
  }

  @Override
  public List<String> jsonNames() {
    return known.stream().map(subtype -> subtype.tag().value().text()).toList();
  }

  @Override
  public CodeBlock read(String names) {
    String in = symbols.in();
    String value = symbols.local("value");
    String chosen = symbols.local("chosen");
    ParameterSpec member = ParameterSpec.builder(int.class, symbols.local("member")).build();
    CodeBlock expected =
        Code.text("Expected exactly one of the members " + Code.abridge(jsonNames().toString()));
    MethodSpec readSubtype =
        choice.reader(
            "readSubtype",
            member,
            choice.switchOn(
                member,
                known,
                subtype -> CodeBlock.of("$L", known.indexOf(subtype)),
                CodeBlock.of("throw new $T()", AssertionError.class)));
    return fallback(names)
        .addStatement("$T $N = null", choice.hierarchy.declaration().type(), value)
        .addStatement("int $N = -1", chosen)
        .addStatement("$N.beginObject()", in)
        .beginControlFlow(
            "for (int $1N; ($1N = $2N.select($3N)) != $4T.END; )", member, in, names, Types.INPUT)
        .beginControlFlow("if ($N == $T.UNKNOWN)", member, Types.INPUT)
        .addStatement("$N.reject($N)", in, names)
        .nextControlFlow("else if ($1N < 0 || $1N == $2N)", chosen, member)
        .addStatement(
            "$1N = $2N.once($3N + 1, $1N, $4N($2N, $5N))", value, in, chosen, readSubtype, member)
        .addStatement("$N = $N", chosen, member)
        .nextControlFlow("else")
        .addStatement("throw $N.error($L + $S)", in, expected, " but found a second")
        .endControlFlow()
        .endControlFlow()
        .beginControlFlow("if ($N == null)", value)
        .addStatement("throw $N.error($L + $S)", in, expected, " but found none")
        .endControlFlow()
        .addStatement("return $N", value)
        .build();
  }

  private CodeBlock.Builder fallback(String names) {
    CodeBlock.Builder body = CodeBlock.builder();
    choice
        .hierarchy
        .fallback()
        .ifPresent(
            fallback ->
                body.beginControlFlow(
                        "if ($T.frequency($T.asList($N.survey($N, 0)), null) == $L)",
                        Types.COLLECTIONS,
                        Types.ARRAYS,
                        symbols.in(),
                        names,
                        known.size())
                    .addStatement(choice.returning(fallback))
                    .endControlFlow());
    return body;
  }
}
