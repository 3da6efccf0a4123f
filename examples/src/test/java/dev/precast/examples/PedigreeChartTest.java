package dev.precast.examples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.gedx.GedxWriter;
import dev.precast.testing.Shared;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PedigreeChartTest {
  private static final String FAMILY =
      """
      {"persons": [
         {"id": "f", "display": {"name": "Ola Berg", "lifespan": "1790-1850", "ascendancyNumber": "2"}},
         {"id": "a", "display": {"name": "Åse Berg", "ascendancyNumber": "1"}},
         {"id": "g", "display": {"ascendancyNumber": "5"}},
         {"id": "h", "names": [{"nameForms": [{"fullText": "Per Vik"}]}],
          "facts": [{"type": "http://gedcomx.org/Birth", "date": {"original": "1815"}}]},
         {"id": "c"}, {"id": "stranger"}],
       "relationships": [{"type": "http://gedcomx.org/Couple", "person1": "#a", "person2": "#h"}],
       "childAndParentsRelationships": [{"father": "#h", "mother": "#a", "child": "#c"}]}
      """;
  private static final String CHART =
      """
      Åse Berg
        Parent: Ola Berg (1790-1850)
          Parent: g
        Spouse: Per Vik (born 1815)
        Child: c

      stranger
      """;

  @Test
  void chartsThePedigreesPersonAndThenEveryoneElse() {
    assertThat(Run.of(FAMILY, "gedcomx", "pedigree").success()).isEqualTo(CHART);
  }

  @Test
  void chartsEachEntryOfAFeed() {
    String feed = "{\"entries\":[{\"title\":\"Åse\",\"content\":{\"gedcomx\":" + FAMILY + "}},{}]}";

    assertThat(Run.of(feed, "gedcomx", "pedigree").success())
        .isEqualTo("== Entry 1: Åse\n" + CHART + "\n== Entry 2\nNo persons\n");
    assertThat(Run.of(feed, "gedcomx", "summary").success())
        .startsWith("== Entry 1: Åse\nPersons: 6\n");
  }

  @Test
  void chartsAndValidatesTheDocumentsOfAFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("family.gedx");
    try (OutputStream out = Files.newOutputStream(file);
        GedxWriter writer = GedxWriter.create(out)) {
      writer.write("tree.json", GedcomxJson.CODEC.read(FAMILY));
      writer.write("more.json", GedcomxJson.builder().description("#none").build());
    }

    assertThat(Run.of("", "gedcomx", "pedigree", file.toString()).success())
        .startsWith("== tree.json\n" + CHART);
    assertThat(Run.of("", "gedcomx", "validate", file.toString()).out())
        .startsWith("/description: ")
        .contains("in more.json");
    assertThat(Run.of("", "gedcomx", "print", file.toString()).failure()).contains("is an archive");
  }

  @Test
  void aLongCircleOfAncestorsEnds() {
    int size = 20_000;
    String persons =
        IntStream.range(0, size).mapToObj(i -> "{\"id\":\"" + i + "\"}").collect(joining(","));
    String ties =
        IntStream.range(0, size)
            .mapToObj(i -> "{\"child\":\"#" + i + "\",\"father\":\"#" + (i + 1) % size + "\"}")
            .collect(joining(","));
    String tree = "{\"persons\":[" + persons + "],\"childAndParentsRelationships\":[" + ties + "]}";

    assertThat(Run.of(tree, "gedcomx", "pedigree").success())
        .hasLineCount(size + 2)
        .endsWith("Parent: 0, see above\n  Child: 19999, see above\n");
  }

  @Test
  void anErrorBodyIsAnError() {
    assertThat(Run.of("{\"errors\":[{\"message\":\"Sign in\"}]}", "gedcomx", "pedigree").failure())
        .isEqualTo("FamilySearch reports an error: Sign in");
  }

  @Test
  void aMalformedDisplayIsAnErrorThatNamesThePerson() {
    assertThat(
            Run.of("{\"persons\":[{\"id\":\"a\",\"display\":1}]}", "gedcomx", "pedigree").failure())
        .startsWith("In the person a: ")
        .endsWith("(at /display)");
  }

  @Test
  void chartsEveryServedDocument() {
    List<Path> files = Shared.jsonFiles("corpus/gedcomx-services");

    assertThat(files)
        .isNotEmpty()
        .allSatisfy(file -> assertThat(chart(file).success()).isNotBlank());
    assertThat(chart(served("tree-ancestry-02.json")).success())
        .hasLineCount(14)
        .containsOnlyOnce("Spouse: ")
        .contains("\n      Parent: ");
    assertThat(chart(served("gedx-xml-entry-01.gedx")).failure()).contains("\"tree.xml\" is XML");
  }

  private static Path served(String name) {
    return Shared.path("corpus/gedcomx-services/" + name);
  }

  private static Run chart(Path file) {
    return Run.of("", "gedcomx", "pedigree", file.toString());
  }
}
