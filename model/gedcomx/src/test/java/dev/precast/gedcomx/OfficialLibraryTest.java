package dev.precast.gedcomx;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.precast.gedcomx.vocabulary.FactType;
import dev.precast.gedcomx.vocabulary.GenderType;
import dev.precast.gedcomx.vocabulary.IdentifierType;
import dev.precast.testing.JsonAssert;
import java.util.List;
import java.util.stream.Stream;
import org.gedcomx.common.URI;
import org.gedcomx.conclusion.Identifier;
import org.gedcomx.rt.json.GedcomJacksonModule;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;

/** Exchanges documents with FamilySearch's {@code gedcomx-model}. */
class OfficialLibraryTest {
  private static final JsonMapper OFFICIAL = GedcomJacksonModule.createJsonMapper();

  @Test
  void itReadsEveryMemberThatItKnowsAndWeReadItBack() {
    ObjectNode json = Documents.editable();
    json.remove("groups");
    ObjectNode source = (ObjectNode) json.at("/sourceDescriptions/0");
    source.remove("published");
    source.putArray("rights").add("https://example.org/terms");
    source.putArray("authors").add("#researcher");
    for (String withoutId :
        List.of(
            "/attribution/contributor",
            "/sourceDescriptions/0/titles/0",
            "/persons/0/sources/0/qualifiers/0")) {
      ((ObjectNode) json.at(withoutId)).remove("id");
    }
    Gedcomx ours = Documents.read(json);

    Gedcomx returned = GedcomxJson.CODEC.read(throughOfficial(GedcomxJson.CODEC.toBytes(ours)));

    assertThat(returned).isEqualTo(ours);
    assertSameJson(json.toString(), GedcomxJson.CODEC.toJson(returned));
  }

  @Test
  void itReadsRightsOnlyInTheBareForm() {
    assertThat(
            OFFICIAL
                .readValue(
                    withRights(ResourceReference.bare("urn:terms")),
                    org.gedcomx.source.SourceDescription.class)
                .getRights())
        .containsExactly(URI.create("urn:terms"));
    assertThatExceptionOfType(MismatchedInputException.class)
        .isThrownBy(
            () ->
                OFFICIAL.readValue(
                    withRights(ResourceReference.to("urn:terms")),
                    org.gedcomx.source.SourceDescription.class));
  }

  @Test
  void weReadWhatItBuilds() {
    var person =
        new org.gedcomx.conclusion.Person()
            .id("p")
            .name("Ada King")
            .gender(org.gedcomx.types.GenderType.Female)
            .identifier(new Identifier(URI.create("urn:1")))
            .fact(
                new org.gedcomx.conclusion.Fact(
                    org.gedcomx.types.FactType.Birth, "1815", "London"));
    person.setLiving(false);
    var source = new org.gedcomx.source.SourceDescription();
    source.setRights(List.of(URI.create("urn:terms")));
    String json =
        OFFICIAL.writeValueAsString(
            new org.gedcomx.Gedcomx().person(person).sourceDescription(source));

    Gedcomx document = GedcomxJson.CODEC.read(json);

    Person ada = document.persons().get(0);
    assertThat(ada.fullName()).isEqualTo("Ada King");
    assertThat(ada.gender().type()).isSameAs(GenderType.FEMALE);
    assertThat(ada.identifier(IdentifierType.UNTYPED)).isEqualTo("urn:1");
    assertThat(ada.fact(FactType.BIRTH).place().original()).isEqualTo("London");
    assertThat(ada.extras()).containsOnlyKeys("living");
    assertThat(document.sourceDescriptions().get(0).rights())
        .containsExactly(ResourceReference.to("urn:terms"));
    assertSameJson(json, GedcomxJson.CODEC.toJson(document));
  }

  @TestFactory
  Stream<DynamicTest> itSeesNoDifferenceAfterADocumentPassesThroughUs() {
    return CorpusTest.forEachDocument(
        json -> {
          byte[] ours = GedcomxJson.CODEC.toBytes(GedcomxJson.CODEC.read(json));
          if (JsonAssert.tree(json).findValues("coverage").stream().anyMatch(JsonNode::isObject)) {
            assertThatExceptionOfType(MismatchedInputException.class)
                .isThrownBy(() -> throughOfficial(json));
            return;
          }
          String theirs = throughOfficial(json);

          assertSameJson(theirs, throughOfficial(ours));
          assertSameJson(
              theirs, throughOfficial(GedcomxJson.CODEC.toBytes(GedcomxJson.CODEC.read(theirs))));
        });
  }

  private static String withRights(ResourceReference rights) {
    return SourceDescriptionJson.CODEC.toJson(
        SourceDescriptionJson.builder().rights(rights).build());
  }

  private static String throughOfficial(byte[] json) {
    return OFFICIAL.writeValueAsString(OFFICIAL.readValue(json, org.gedcomx.Gedcomx.class));
  }
}
