package dev.precast.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Declaration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds a class that generated code cannot name at all. Where a class's simple name is hidden, the
 * code has its full name, but a constant or a type named {@code dev} hides that too (JLS 6.4.2).
 * Only JavaPoet knows which names it wrote in full, so this looks at the finished text.
 */
final class HiddenPackages {
  private static final Pattern NOT_CODE =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'|//.*|/\\*(?s:.*?)\\*/");

  /** The first group is the class's header. */
  private static final Pattern NESTED_CLASS =
      Pattern.compile("(?msd)^  \\w+ static final class ([^{]*)\\{.*?^  }$");

  private static final String PART = "\\.\\p{javaJavaIdentifierPart}++";

  /** Any full name that starts with the name that is filled in. */
  private static final String ANY_USE = "(?<![.\\p{javaJavaIdentifierPart}])%1$s(?:" + PART + ")++";

  /** A static call or a constant. A variable hides no package where only a type can stand. */
  private static final String IN_EXPRESSION =
      "(?<!new |@)" + ANY_USE + "(?=\\(|\\.<)|(?<=return )" + ANY_USE + "(?=;)";

  private final Declaration declaration;
  private final Report report;

  /** The first parts of the packages that the code may name. */
  private final Set<String> roots = new TreeSet<>(List.of("dev", "java"));

  private HiddenPackages(Declaration declaration, Report report) {
    this.declaration = declaration;
    this.report = report;
    declaration.mentioned().stream()
        .map(ClassName::packageName)
        .forEach(name -> roots.add(name.split("\\.", -1)[0]));
  }

  /** Returns whether every full name in a generated file means its class, or reports an error. */
  static boolean check(Declaration declaration, String source, Report report) {
    return !new HiddenPackages(declaration, report).reportsAny(source);
  }

  private boolean reportsAny(String source) {
    List<String> variables = declaration.variables().stream().map(TypeVariableName::name).toList();
    Declaration.Inherited inherited = declaration.inherited();
    for (String root : roots) {
      boolean isVariable = variables.contains(root);
      boolean isType = inherited.types().contains(root);
      boolean isConstant = inherited.constants().contains(root);
      if (!isVariable && !isType && !isConstant) {
        continue;
      }
      String code = NOT_CODE.matcher(source).replaceAll("");
      for (MatchResult nested : NESTED_CLASS.matcher(code).results().toList()) {
        boolean isGeneric = nested.group(1).matches("(?s)[^\\s<]+<.*");
        // What a class inherits is in scope in its body, but not in its header.
        String body = code.substring(nested.end(1), nested.end());
        boolean isImplementation = body.contains("public int hashCode()");
        if ((isVariable && isGeneric && reports(ANY_USE, root, "type parameter", nested.group()))
            || (isType && isImplementation && reports(ANY_USE, root, "nested type", body))
            || (isConstant && isImplementation && reports(IN_EXPRESSION, root, "constant", body))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean reports(String use, String root, String kind, String code) {
    Optional<String> found =
        Pattern.compile(use.formatted(Pattern.quote(root)))
            .matcher(code)
            .results()
            .map(MatchResult::group)
            // What precedes "super" can only be a type.
            .filter(name -> !use.equals(IN_EXPRESSION) || !name.contains(".super."))
            .findFirst();
    found.ifPresent(
        name ->
            report.add(
                declaration.element(),
                Problem.HIDDEN_PACKAGE,
                declaration.name().simpleName(),
                name,
                kind,
                root));
    return found.isPresent();
  }
}
