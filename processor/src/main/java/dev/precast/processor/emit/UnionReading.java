package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Hierarchy.Subtype;
import dev.precast.processor.model.JsonKind;
import dev.precast.processor.model.Literal;
import dev.precast.processor.model.Union;
import dev.precast.processor.model.Union.Candidate;
import dev.precast.processor.model.Union.Requirement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses a subtype without a tag: by the value's first byte, and among objects by one look at
 * their members. No subtype is ever tried and given up.
 */
final class UnionReading implements ChoiceReading {
  /** How many of an object's constant members an error has room for. */
  private static final int CONSTANTS_SHOWN = 3;

  private final Choice choice;
  private final Symbols symbols;
  private final Union union;

  /** The names whose values count, and so come first among those of the survey. */
  private final List<String> constants;

  private final List<String> jsonNames;

  UnionReading(Choice choice) {
    this.choice = choice;
    this.symbols = choice.symbols;
    this.union = choice.hierarchy.union();
    this.constants = names(requirement -> requirement.constant() != null).distinct().toList();
    this.jsonNames =
        Stream.concat(constants.stream(), names(requirement -> true)).distinct().toList();
  }

  private Stream<String> names(Predicate<Requirement> test) {
    return union.candidates().stream()
        .flatMap(candidate -> candidate.requirements().stream())
        .filter(test)
        .flatMap(requirement -> requirement.names().stream());
  }

  @Override
  public List<String> jsonNames() {
    return jsonNames;
  }

  @Override
  public CodeBlock read(String names) {
    CodeBlock.Builder body =
        CodeBlock.builder().beginControlFlow("switch ($N.peek())", symbols.in());
    List<String> expected = new ArrayList<>();
    for (JsonKind kind : JsonKind.values()) {
      Subtype subtype = union.byKind().get(kind);
      if (kind == JsonKind.OBJECT && !union.candidates().isEmpty()) {
        body.add("case '{':\n$>$L$<", readObject(names));
      } else if (subtype != null) {
        String labels =
            kind.starts()
                .chars()
                .mapToObj(c -> "case '" + (char) c + "':")
                .collect(Collectors.joining(" "));
        body.add("$L\n$>", labels).addStatement(choice.returning(subtype)).unindent();
      } else {
        continue;
      }
      expected.add(kind.description());
    }
    return body.add("default:\n$>")
        .addStatement("throw $N.unexpected($S)", symbols.in(), String.join(" or ", expected))
        .unindent()
        .endControlFlow()
        .build();
  }

  private CodeBlock readObject(String names) {
    List<Subtype> subtypes =
        union.candidates().stream().map(Candidate::subtype).distinct().toList();
    ParameterSpec chosen = ParameterSpec.builder(int.class, symbols.local("chosen")).build();
    CodeBlock otherwise =
        Optional.ofNullable(union.byKind().get(JsonKind.OBJECT))
            .map(choice::returning)
            .orElse(CodeBlock.of("throw new $T()", AssertionError.class));
    return CodeBlock.builder()
        .addStatement("int $N = $N($N)", chosen, choice.part(choose(names, subtypes)), symbols.in())
        .add(
            choice.switchOn(
                chosen,
                subtypes,
                subtype -> CodeBlock.of("$L", subtypes.indexOf(subtype)),
                otherwise))
        .build();
  }

  private static String describe(Candidate candidate) {
    List<String> members =
        candidate.requirements().stream()
            .map(
                each ->
                    '"'
                        + each.names().get(0)
                        + '"'
                        + (each.constant() == null ? "" : ": " + each.constant().canonical()))
            .toList();
    return candidate.subtype().type().simpleName()
        + " needs "
        + (members.isEmpty() ? "none" : String.join(", ", members));
  }

  /** A method of its own, so that its variables are off the stack when the subtype is read. */
  private MethodSpec.Builder choose(String names, List<Subtype> subtypes) {
    MethodSpec.Builder method =
        Code.reading(MethodSpec.methodBuilder(symbols.method("choose")), symbols)
            .addJavadoc(
                "Returns the position of the one subtype that the coming object fits, or -1 for the fallback.\n")
            .returns(int.class)
            .addStatement(
                "$T[] $N = $N.survey($N, $L)",
                Types.STRING,
                symbols.local("found"),
                symbols.in(),
                names,
                constants.size());
    List<String> variables = new ArrayList<>();
    for (Candidate candidate : union.candidates()) {
      String variable = symbols.variable("fits" + candidate.subtype().type().simpleName());
      variables.add(variable);
      CodeBlock fits =
          candidate.requirements().stream().map(this::holds).collect(CodeBlock.joining("$W&& "));
      method.addStatement("boolean $N = $L", variable, fits.isEmpty() ? "true" : fits);
    }
    String verdicts = symbols.local("verdicts");
    String first = symbols.local("first");
    method
        .addStatement(
            "$T $N = $T.asList($L)",
            Types.of(Types.LIST, TypeName.BOOLEAN),
            verdicts,
            Types.ARRAYS,
            Code.list(subtypes.stream().map(subtype -> verdict(subtype, variables))))
        .addStatement("int $N = $N.indexOf(true)", first, verdicts);
    if (union.byKind().containsKey(JsonKind.OBJECT)) {
      return method.addStatement("return $1N == $2N.lastIndexOf(true) ? $1N : -1", first, verdicts);
    }
    return method
        .beginControlFlow("if ($1N < 0 || $1N != $2N.lastIndexOf(true))", first, verdicts)
        .addStatement("throw $N.errorHere($L)", symbols.in(), reason(first))
        .endControlFlow()
        .addStatement("return $N", first);
  }

  /** Returns the message for an object that fits no subtype or several. */
  private CodeBlock reason(String first) {
    CodeBlock.Builder reason =
        CodeBlock.builder()
            .add(
                "$S\n+ ($N < 0 ? $S : $S)",
                "The object must have the members of exactly one subtype, but fits ",
                first,
                "none",
                "several");
    constants.stream()
        .filter(name -> !choice.hierarchy.secrets().contains(name))
        .limit(CONSTANTS_SHOWN)
        .forEach(
            name ->
                reason.add(
                    "\n+ ($1N[$2L] == null || $1N[$2L].isEmpty() ? \"\" : $3L + $4T.excerpt($1N[$2L], 48))",
                    symbols.local("found"),
                    jsonNames.indexOf(name),
                    Code.text("; its \"" + name + "\" is "),
                    Types.JSON_EXCEPTION));
    String forms =
        union.candidates().stream().map(UnionReading::describe).collect(Collectors.joining("; "));
    return reason.add("\n+ $L", Code.text(". " + Code.abridge(forms))).build();
  }

  private CodeBlock holds(Requirement requirement) {
    List<CodeBlock> tests = new ArrayList<>();
    for (String name : requirement.names()) {
      CodeBlock found = CodeBlock.of("$N[$L]", symbols.local("found"), jsonNames.indexOf(name));
      Literal constant = requirement.constant();
      if (constant != null) {
        tests.add(CodeBlock.of("$L.equals($L)", Code.text(constant.canonical()), found));
      } else {
        tests.add(
            CodeBlock.of(
                requirement.mayBeNull() ? "$L != null" : "$1L != null && !$1L.equals(\"null\")",
                found));
      }
    }
    return tests.size() == 1 ? tests.get(0) : CodeBlock.of("($L)", CodeBlock.join(tests, "$W|| "));
  }

  /** Returns whether one of a subtype's forms fits, and none that it yields to. */
  private CodeBlock verdict(Subtype subtype, List<String> variables) {
    List<CodeBlock> forms = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Candidate candidate = union.candidates().get(i);
      if (candidate.subtype().type().equals(subtype.type())) {
        CodeBlock.Builder form = CodeBlock.builder().add("$N", variables.get(i));
        candidate.yieldsTo().forEach(other -> form.add("$W&& !$N", variables.get(other)));
        forms.add(form.build());
      }
    }
    return CodeBlock.join(forms, "$W|| ");
  }
}
