package dev.precast.examples;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Shared;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GedcomxFormatTest {
  private static final String TREE =
      """
      {"persons": [
         {"id": "a", "living": false, "names": [{"nameForms": [{"fullText": "Åse Berg"}]}],
          "facts": [{"type": "http://gedcomx.org/Birth", "date": {"original": "about 1820"}},
                    {"type": "http://gedcomx.org/Death", "date": {"formal": "+1890"}}]},
         {"id": "b"}, {"id": "c"}, {}],
       "relationships": [
         {"type": "http://gedcomx.org/Couple",
          "person1": {"resource": "#a"}, "person2": {"resource": "#b"}},
         {"type": "http://gedcomx.org/ParentChild",
          "person1": {"resource": "#a"}, "person2": {"resource": "#c"}}],
       "links": {}}
      """;

  @Test
  void summarisesTheCountsAndEachPersonsFamily() {
    assertThat(Run.of(TREE, "gedcomx", "summary").success())
        .isEqualTo(
            """
            Persons: 4
            Relationships: 2
            Extensions: links

            Åse Berg
              Born: about 1820
              Died: +1890
              Spouses: b
              Children: c

            b
              Spouses: Åse Berg

            c
              Parents: Åse Berg

            (no name)
            """);
  }

  @Test
  void theSummaryOfALargeFamilyStaysShort() {
    String tie =
        """
        {"type": "http://gedcomx.org/ParentChild", "person1": "#p0", "person2": "#p%d"}
        """;
    String tree =
        "{\"persons\": [%s], \"relationships\": [%s]}"
            .formatted(list(0, i -> "{\"id\": \"p" + i + "\"}"), list(1, i -> tie.formatted(i)));

    assertThat(Run.of(tree, "gedcomx", "summary").success())
        .contains("p9; p10; and 89 more\n")
        .endsWith("\nand 90 more\n")
        .doesNotContain("p11");
  }

  @Test
  void printsTheExtensionsToo() {
    assertSameJson(TREE, Run.of(TREE, "gedcomx", "print", "--pretty").success());
  }

  @Test
  void aMalformedDateIsAViolationAndNoObstacle() {
    String malformed = TREE.replace("+1890", "1890");

    assertThat(Run.of(TREE, "gedcomx", "validate").success()).isEqualTo("No violations\n");
    assertThat(Run.of(malformed, "gedcomx", "summary").success()).contains("Died: 1890");
    Run run = Run.of(malformed, "gedcomx", "validate");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("/persons/0/facts/1/date/formal: ")
        .endsWith("[formal-date]\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary", "print", "validate"})
  void aDocumentOfAnotherShapeIsAnErrorThatSaysWhere(String command) {
    assertThat(Run.of("{\"persons\": [1]}", "gedcomx", command).failure()).contains("/persons/0");
  }

  @Test
  void summarisesTheSpecificationsExample() {
    Path file = Shared.path("corpus/gedcomx/specification-example.json");

    assertThat(Run.of("", "gedcomx", "summary", file.toString()).success())
        .contains(
            "George Washington\n  Born: February 22, 1732", "Spouses: Martha Dandridge Custis");
  }

  private static String list(int from, IntFunction<String> element) {
    return IntStream.range(from, 100).mapToObj(element).collect(joining(","));
  }
}
