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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compiles and runs every Java block of {@code docs/language.md}. In a block of statements, {@code
 * expression; // => text} must give that text, and {@code expression; // throws: words} must throw
 * with those words. The comment may stand on the next line.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\n(.*?)^```$");
  private static final Pattern DECLARATIONS =
      Pattern.compile("(?m)^(@|(public |final )*(class|interface|enum|record) )");
  private static final Pattern CLAIM = Pattern.compile("(?m)^(\\S.*);\\s*// (=>|throws:) (.*)$");

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void everyExampleCompilesAndDoesWhatItSays(Toolchain toolchain) throws IOException {
    String manual = manual();
    Build build = toolchain.build();
    StringBuilder statements = new StringBuilder();
    for (String block : BLOCK.matcher(manual).results().map(match -> match.group(1)).toList()) {
      if (DECLARATIONS.matcher(block).find()) {
        build.brief("package p; import java.io.IOException; " + block);
      } else {
        statements.append("{\n").append(withAssertions(block)).append("}\n");
      }
    }
    Compiled compiled =
        build
            .brief(
                "import static org.assertj.core.api.Assertions.*; class Examples { static void run() {\n"
                    + statements
                    + "} }")
            .compile();

    compiled.call("p.Examples", "run");
    assertThat(CLAIM.matcher(manual).results().count())
        .isPositive()
        .isEqualTo(Pattern.compile("// (=>|throws)").matcher(manual).results().count());
  }

  @Test
  void theTableOfNamesIsTrue() throws IOException {
    Pattern row =
        Pattern.compile("(?m)^\\| `(\\w+ )?(\\w+\\(\\))`[^|]*((?:\\| `[\\w-]+` ){4})\\|$");
    StringBuilder models = new StringBuilder();
    List<String> names = new ArrayList<>();
    for (MatchResult match : row.matcher(manual()).results().toList()) {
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
                List.of("AS_DECLARED", "KEBAB_CASE", "SNAKE_CASE", "PASCAL_CASE")
                    .indexOf(naming.name())]);
      }
    }
    Compiled compiled = Toolchain.JAVAC.compile(models.toString());

    assertThat(names).hasSize(24);
    for (int i = 0; i < names.size(); i++) {
      JsonCodec<?> codec = (JsonCodec<?>) compiled.constant("p.M" + i + "Json", "CODEC");
      assertThatThrownBy(() -> codec.read("{}")).hasMessageContaining('"' + names.get(i) + '"');
    }
  }

  private static String manual() throws IOException {
    return Files.readString(Shared.projectRoot().resolve("docs/language.md"));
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
              String text = claim.group(3).replace("\\", "\\\\").replace("\"", "\\\"");
              return Matcher.quoteReplacement(form.formatted(claim.group(1), text));
            });
  }
}
