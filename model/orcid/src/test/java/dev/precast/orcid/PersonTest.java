package dev.precast.orcid;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PersonTest {
  private final Person person = PersonJson.CODEC.read(Documents.COMPLETE);

  @Test
  void wrappersAreInvisible() {
    assertThat(person.lastModifiedDate()).isEqualTo(Instant.parse("2023-11-14T22:13:20.003Z"));
    assertThat(person.name().givenNames()).isEqualTo("Zoë");
    assertThat(person.name().source().assertionOriginName()).isEqualTo("Glaze Society");
    assertThat(person.addresses().address().get(0).country()).isEqualTo("NZ");
    assertThat(person.researcherUrls().researcherUrl().get(0).url())
        .isEqualTo("https://example.org/zoe");
  }

  @Test
  void itemsShareOneInterface() {
    List<PutItem> items =
        List.of(person.emails().email().get(0), person.keywords().keyword().get(0));
    assertThat(items).extracting(PutItem::putCode).containsExactly(4L, 6L);
    assertThat(items).extracting(PutItem::visibility).containsOnly(Visibility.PUBLIC);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"path\":\"p\"}", "{\"emails\":null,\"path\":\"p\"}"})
  void aMissingSectionIsEmptyAndIsNotAdded(String json) {
    Person bare = PersonJson.CODEC.read(json);
    assertThat(bare.emails().email()).isEmpty();
    assertThat(PersonJson.CODEC.toJson(bare)).isEqualTo(json);
  }

  @Test
  void aBuiltPersonIsWrittenAsTheSchemaWants() {
    Person built =
        PersonJson.builder()
            .name(
                NameJson.builder().givenNames("Ada").visibility(Visibility.REGISTERED_ONLY).build())
            .keywords(
                KeywordsJson.builder()
                    .keyword(KeywordJson.builder().content("looms").build())
                    .build())
            .path("/0000-0002-1825-0097/person")
            .build();
    assertSameJson(
        """
        {"name": {"given-names": {"value": "Ada"}, "visibility": "registered-only"},
         "keywords": {"keyword": [{"content": "looms"}]}, "path": "/0000-0002-1825-0097/person"}
        """,
        PersonJson.CODEC.toJson(built));
    assertThat(OrcidValidator.validate(PersonJson.CODEC.toValue(built))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          A. Lovelace, Ada, King, A. Lovelace
          ,            Ada, King, Ada King
          ' ',         Ada, King, Ada King
          ,            Ada,     , Ada
          ,            '',  King, King
          ,            ' ',     , 0000-0002-1825-0097
          """)
  void theDisplayNameFallsBack(String credit, String given, String family, String shown) {
    Name name = NameJson.builder().creditName(credit).givenNames(given).familyName(family).build();
    assertThat(PersonJson.builder(person).name(name).build().displayName()).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "/0000-0002-1825-0097/person, 0000-0002-1825-0097",
    "/v3.0/0000-0002-1825-0098, 0000-0002-1825-0098",
    "/person, /person"
  })
  void aPrivateNameIsShownAsTheIdEvenIfThatIsWrong(String path, String shown) {
    assertThat(PersonJson.builder().path(path).build().displayName()).isEqualTo(shown);
  }

  @Test
  void theIdIsVerifiedOnDemandAndNotInReading() {
    assertThat(person.orcidId()).isEqualTo(OrcidId.parse("0000-0002-1825-0097"));
    Person mistyped = PersonJson.CODEC.read(Documents.COMPLETE.replace("0097", "0098"));
    assertThatThrownBy(mistyped::orcidId).hasMessageContaining("check digit 7");
    assertThatThrownBy(person.name().source().sourceClientId()::orcidId)
        .hasMessageEndingWith("but found \"APP-1\"");
  }

  @ParameterizedTest
  @CsvSource({
    "PUBLIC, public",
    "Limited, limited",
    "REGISTERED_ONLY, registered-only",
    "SYSTEM, system"
  })
  void aVisibilityKeepsItsSpellingAndIsComparedWithoutIt(String spelling, String plain) {
    String json = "{\"visibility\":\"" + spelling + "\"}";
    Name name = NameJson.CODEC.read(json);
    assertThat(name.visibility())
        .isEqualTo(Visibility.of(plain))
        .hasSameHashCodeAs(Visibility.of(plain))
        .isNotEqualTo(Visibility.PRIVATE);
    assertThat(NameJson.CODEC.toJson(name)).isEqualTo(json);
  }

  @Test
  void aVocabularyListsItsKnownTerms() {
    assertThat(Visibility.known())
        .map(Visibility::value)
        .containsExactly("public", "limited", "registered-only", "private");
    assertThat(ExternalIdRelationship.known())
        .map(ExternalIdRelationship::value)
        .containsExactly("self", "part-of", "funded-by", "version-of");
  }

  @Test
  void relationshipsAreAVocabularyOfTheirOwn() {
    assertThat(ExternalIdRelationship.of("self")).isSameAs(ExternalIdRelationship.SELF);
    assertThat(ExternalIdRelationship.of("PART_OF"))
        .isEqualTo(ExternalIdRelationship.PART_OF)
        .hasToString("PART_OF");
    assertThat((Object) ExternalIdRelationship.of("public")).isNotEqualTo(Visibility.PUBLIC);
  }
}
