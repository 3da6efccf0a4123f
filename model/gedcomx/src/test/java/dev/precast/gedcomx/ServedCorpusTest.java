package dev.precast.gedcomx;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.gedcomx.atom.AtomFeed;
import dev.precast.gedcomx.atom.AtomFeedJson;
import dev.precast.gedcomx.familysearch.FamilySearch;
import dev.precast.gedcomx.gedx.GedxEntry;
import dev.precast.gedcomx.gedx.GedxFile;
import dev.precast.testing.Shared;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** GEDCOM X as FamilySearch serves it. */
class ServedCorpusTest {
  private static final String FOLDER = "corpus/gedcomx-services";

  @TestFactory
  Stream<DynamicTest> everyDocumentComesBackEqual() {
    List<Path> files = Shared.jsonFiles(FOLDER);
    assertThat(files).hasSize(35);
    return files.stream()
        .map(file -> dynamicTest(file.getFileName().toString(), () -> comesBack(file)));
  }

  private static void comesBack(Path file) {
    byte[] json = Shared.bytes(file);

    assertSameJson(json, GedcomxJson.CODEC.toBytes(GedcomxJson.CODEC.read(json)));
    assertSameJson(
        json,
        isFeed(file)
            ? AtomFeedJson.CODEC.toBytes(FamilySearch.readFeed(json))
            : GedcomxJson.CODEC.toBytes(FamilySearch.readTree(json)));
  }

  @Test
  void fewValuesAreUntypedAndTheseAreTheirNames() {
    JsonOptions options = JsonOptions.DEFAULT.withLastMemberWins(true);
    Untyped untyped = new Untyped();
    int all = 0;
    for (String folder : List.of("corpus/gedcomx", FOLDER)) {
      for (Path file : Shared.jsonFiles(folder)) {
        byte[] json = Shared.bytes(file);
        all += Untyped.values(JsonValue.CODEC.with(options).read(json));
        untyped.walk(
            isFeed(file)
                ? FamilySearch.readFeed(json)
                : GedcomxJson.CODEC.with(options).read(json));
      }
    }

    assertThat(untyped.count()).isLessThan(all / 100);
    assertThat(untyped.byName)
        .containsOnly(
            entry("ArtifactMetadata.artifactType", 2),
            entry("AtomFeed.headers", 1),
            entry("Gedcomx.headers", 1),
            entry("SourceDescription.description", 3),
            entry("SourceDescription.lang", 61),
            entry("TextValue.type", 1));
  }

  @Test
  void anAncestryGivesEveryGeneration() {
    Gedcomx tree = tree("tree-ancestry-02.json");
    GedcomxIndex index = GedcomxIndex.of(tree);
    Person husband = tree.persons().get(0);

    assertThat(numbers(index.ancestors(husband))).containsExactly("4", "5", "8", "9", "10", "11");
    assertThat(numbers(index.spouses(husband))).containsExactly("3");
    assertThat(numbers(index.descendants(tree.persons().get(13)))).containsExactly("7", "3");
  }

  @Test
  void aDescendancyGivesChildrenAndSpouses() {
    Gedcomx tree = tree("tree-descendancy-03.json");
    GedcomxIndex index = GedcomxIndex.of(tree);

    assertThat(index.children(tree.persons().get(0)))
        .extracting(Person::id)
        .containsExactly("8413", "1287", "4396", "3618");
    assertThat(index.parents(tree.persons().get(3)))
        .extracting(Person::id)
        .containsExactly("12345", "3526");
    assertThat(index.spouses(tree.persons().get(3))).extracting(Person::id).containsExactly("1718");
  }

  @Test
  void everyoneInAPedigreeHasARelative() {
    List<Path> pedigrees =
        Shared.jsonFiles(FOLDER).stream()
            .filter(file -> file.getFileName().toString().matches("tree-(ancestry|descendancy).*"))
            .toList();

    assertThat(pedigrees).hasSize(5);
    for (Path file : pedigrees) {
      Gedcomx tree = GedcomxJson.CODEC.read(Shared.bytes(file));
      GedcomxIndex index = GedcomxIndex.of(tree);
      assertThat(tree.persons())
          .as("%s", file)
          .allMatch(
              p ->
                  index.parents(p).size() + index.children(p).size() + index.spouses(p).size() > 0);
    }
  }

  @Test
  void aListOfChildrenHasTheParentOnlyInItsLinks() {
    Gedcomx tree = tree("tree-persons-children-01.json");
    String id = tree.childAndParentsRelationships().get(0).father().resourceId();
    GedcomxIndex index = GedcomxIndex.of(tree);

    assertThat(index.byId(id, Person.class)).isNull();
    assertThat(index.children(PersonJson.builder().id(id).build()))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(tree.persons());
  }

  @Test
  void aFeedHasJustTheViolationsOfItsEntries() {
    List<Path> feeds = Shared.jsonFiles(FOLDER).stream().filter(ServedCorpusTest::isFeed).toList();

    assertThat(feeds).hasSize(15);
    for (Path file : feeds) {
      byte[] json = Shared.bytes(file);
      AtomFeed feed = FamilySearch.readFeed(json);
      List<String> expected = new ArrayList<>();
      for (int i = 0; i < feed.entries().size(); i++) {
        for (Violation violation : GedcomxValidator.validate(feed.entries().get(i).gedcomx())) {
          expected.add("/entries/" + i + "/content/gedcomx" + violation.pointer());
        }
      }

      assertThat(GedcomxValidator.validateFeed(feed))
          .isEqualTo(GedcomxValidator.validate(GedcomxJson.CODEC.read(json)))
          .extracting(Violation::pointer)
          .isEqualTo(expected);
    }
  }

  @Test
  void aFileWithAnXmlEntryGivesItsMediaAndSaysWhyNotItsTree() throws IOException {
    try (GedxFile file = GedxFile.open(Shared.path(FOLDER + "/gedx-xml-entry-01.gedx"));
        InputStream image = file.entry("person1.png").open()) {
      assertThat(file.headers().get("created-by")).isEqualTo("FamilySearch Platform API 0.1");
      assertThat(image.readAllBytes()).hasSize(1996).startsWith(0x89, 'P', 'N', 'G');
      assertThat(file.documents()).extracting(GedxEntry::name).containsExactly("tree.xml");
      assertThatThrownBy(file.documents().get(0)::read)
          .hasMessageStartingWith("The entry \"tree.xml\" is XML");
    }
  }

  private static boolean isFeed(Path file) {
    return file.getFileName().toString().contains("-feed-");
  }

  private static Gedcomx tree(String name) {
    return FamilySearch.readTree(Shared.bytes(Shared.path(FOLDER + "/" + name)));
  }

  private static Stream<String> numbers(List<Person> persons) {
    return persons.stream().map(person -> person.display().ascendancyNumber());
  }
}
