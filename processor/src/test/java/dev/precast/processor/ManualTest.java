package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.annotation.Naming;
import dev.precast.testing.Shared;
import dev.precast.testing.compiler.Build;
import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles and runs every Java block of the {@link #PAGES}. In a block of statements, {@code
 * expression; // => text} must give that text, and {@code expression; // throws: words} must throw
 * with those words. See docs/contributing/manual.md.
 */
class ManualTest {
  private static final List<String> PAGES =
      List.of("how-do-i.md", "language.md", "subtypes.md", "runtime.md", "errors-and-limits.md");
  private static final String IMPORTS = "import java.io.*; import java.nio.charset.*; ";

  /** Starts each further line of an expected text, so that it aligns with the first. */
  private static final String NEXT_LINE = "\n//    ";

  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\n(.*?)^```$");
  private static final Pattern DECLARATIONS =
      Pattern.compile("(?m)^(@|(public |final )*(class|interface|enum|record) )");
  private static final Pattern CLAIM =
      Pattern.compile("(?m)^(\\S.*);\\s*// (=>|throws:) (.*(?:" + NEXT_LINE + ".*)*)$");

  static Stream<Arguments> pagesAndToolchains() {
    return PAGES.stream()
        .flatMap(page -> Stream.of(Toolchain.values()).map(each -> Arguments.of(page, each)));
  }

  @ParameterizedTest(name = "{0} under {1}")
  @MethodSource("pagesAndToolchains")
  void everyExampleCompilesAndDoesWhatItSays(String page, Toolchain toolchain) throws IOException {
    String manual = read(page);

    runExamples(manual, toolchain);
    assertThat(CLAIM.matcher(manual).results().count())
        .isPositive()
        .isEqualTo(Pattern.compile("// (=>|throws)").matcher(manual).results().count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1 + 1; // => 3", "\"a\"; // => a\n//    b", "List.of(); // throws: anything"})
  void aFalseClaimIsCaught(String claim) {
    assertThatThrownBy(() -> runExamples("```java\n" + claim + "\n```", Toolchain.JAVAC))
        .hasStackTraceContaining("Examples.run");
  }

  @Test
  void theTableOfNamesIsTrue() throws IOException {
    Pattern row =
        Pattern.compile("(?m)^\\| `(\\w+ )?(\\w+\\(\\))`[^|]*((?:\\| `[\\w-]+` ){5})\\|$");
    StringBuilder models = new StringBuilder();
    List<String> names = new ArrayList<>();
    for (MatchResult match : row.matcher(read("language.md")).results().toList()) {
      String[] cells = match.group(3).replaceAll("[` ]", "").substring(1).split("\\|", -1);
      for (Naming naming : Naming.values()) {
        models.append(
            "@JsonModel(naming = Naming.%s) interface M%d { %s %s; }"
                .formatted(
                    naming,
                    names.size(),
                    Objects.requireNonNullElse(match.group(1), "int"),
                    match.group(2)));
        names.add(
            cells[
                List.of("AS_DECLARED", "KEBAB_CASE", "SNAKE_CASE", "PASCAL_CASE", "CAMEL_CASE")
                    .indexOf(naming.name())]);
      }
    }
    Compiled compiled = Toolchain.JAVAC.compile(models.toString());

    assertThat(names).hasSize(30);
    for (int i = 0; i < names.size(); i++) {
      JsonCodec<?> codec = (JsonCodec<?>) compiled.constant("p.M" + i + "Json", "CODEC");
      assertThatThrownBy(() -> codec.read("{}")).hasMessageContaining('"' + names.get(i) + '"');
    }
  }

  private static String read(String page) throws IOException {
    return Files.readString(Shared.projectRoot().resolve("docs").resolve(page));
  }

  private static void runExamples(String manual, Toolchain toolchain) {
    Build build = toolchain.build();
    StringBuilder statements = new StringBuilder();
    for (String block : BLOCK.matcher(manual).results().map(match -> match.group(1)).toList()) {
      if (DECLARATIONS.matcher(block).find()) {
        build.brief(IMPORTS + block);
      } else {
        statements.append("{\n").append(withAssertions(block)).append("}\n");
      }
    }
    build
        .options("-Aprecast.strict")
        .brief(
            IMPORTS
                + "import static org.assertj.core.api.Assertions.*;"
                + " class Examples { static void run() throws Exception {\n"
                + statements
                + "} }")
        .compile()
        .call("p.Examples", "run");
  }

  private static String withAssertions(String block) {
    return CLAIM
        .matcher(block)
        .replaceAll(
            claim -> {
              String form =
                  claim.group(2).equals("=>")
                      ? "assertThat(\"\" + (%s)).isEqualTo(\"%s\");"
                      : "assertThatThrownBy(() -> %s).hasMessageContaining(\"%s\");";
              String text =
                  claim
                      .group(3)
                      .replace("\\", "\\\\")
                      .replace("\"", "\\\"")
                      .replace(NEXT_LINE, "\\n");
              return Matcher.quoteReplacement(form.formatted(claim.group(1), text));
            });
  }
}
