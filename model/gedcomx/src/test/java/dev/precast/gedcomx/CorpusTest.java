package dev.precast.gedcomx;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.Violation;
import dev.precast.testing.JsonAssert;
import dev.precast.testing.Shared;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CorpusTest {
  private static final String REPEATS_MEMBERS =
      "familysearch-javascript-sdk/platform_tree_persons_MFYR-RQD_relatives_true.json";

  @TestFactory
  Stream<DynamicTest> everyDocumentRoundTrips() {
    return forEachDocument(
        json -> {
          Gedcomx document = GedcomxJson.CODEC.read(json);
          byte[] written = GedcomxJson.CODEC.toBytes(document);

          assertSameJson(json, written);
          assertThat(GedcomxJson.CODEC.read(written)).isEqualTo(document);
          assertThat(GedcomxJson.CODEC.toBytes(GedcomxJson.builder(document).build()))
              .isEqualTo(written);
        });
  }

  @TestFactory
  Stream<DynamicTest> everyFindingPointsIntoItsDocument() {
    return forEachDocument(
        json -> {
          JsonNode tree = JsonAssert.tree(json);
          for (Violation violation : GedcomxValidator.validate(GedcomxJson.CODEC.read(json))) {
            JsonPointer pointer = JsonPointer.compile(violation.pointer());
            JsonNode target =
                tree.at(violation.rule().equals("required") ? pointer.head() : pointer);

            assertThat(target.isMissingNode()).as("%s", violation).isFalse();
          }
        });
  }

  @Test
  void conflictingRepeatsAreRefusedByNameUnlessTheLastMayWin() {
    byte[] json = Shared.bytes(Shared.path("corpus/gedcomx/" + REPEATS_MEMBERS));

    assertThatExceptionOfType(JsonException.class)
        .isThrownBy(() -> GedcomxJson.CODEC.read(json))
        .withMessageContaining("sourceDescriptions");
    Gedcomx document =
        GedcomxJson.CODEC.with(JsonOptions.DEFAULT.withLastMemberWins(true)).read(json);
    assertSameJson(json, GedcomxJson.CODEC.toBytes(document));
  }

  @Test
  void aFamilySearchResponseGivesThePersonsFamily() {
    Path file =
        Shared.path(
            "corpus/gedcomx/familysearch-javascript-sdk/platform_tree_persons_KW7S-VQJ_relatives_true.json");
    Gedcomx document = GedcomxJson.CODEC.read(Shared.bytes(file));
    GedcomxIndex index = GedcomxIndex.of(document);
    Person person = document.persons().get(0);

    assertThat(index.spouses(person))
        .extracting(Person::id)
        .containsExactly("KW7S-JB7", "KW7S-VQV");
    assertThat(index.children(person)).hasSize(11);
  }

  static Stream<DynamicTest> forEachDocument(Consumer<byte[]> check) {
    List<Path> files = Shared.jsonFiles("corpus/gedcomx");
    assertThat(files).hasSize(118);
    return files.stream()
        .filter(file -> !file.endsWith(REPEATS_MEMBERS))
        .map(
            file ->
                dynamicTest(
                    file.getParent().getFileName() + "/" + file.getFileName(),
                    () -> check.accept(Shared.bytes(file))));
  }
}
