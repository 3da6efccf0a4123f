package dev.precast.gedcomx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.precast.JsonException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExtensionTest {
  private static final Map<String, Extension<? extends Node>> KNOWN =
      Map.ofEntries(
          Map.entry("persons", Extension.PERSONS),
          Map.entry("relationships", Extension.RELATIONSHIPS),
          Map.entry("sourceDescriptions", Extension.SOURCE_DESCRIPTIONS),
          Map.entry("agents", Extension.AGENTS),
          Map.entry("events", Extension.EVENTS),
          Map.entry("documents", Extension.DOCUMENTS),
          Map.entry("placeDescriptions", Extension.PLACE_DESCRIPTIONS),
          Map.entry("attribution", Extension.ATTRIBUTION),
          Map.entry("notes", Extension.NOTES),
          Map.entry("sourceReferences", Extension.SOURCE_REFERENCES),
          Map.entry("genders", Extension.GENDERS),
          Map.entry("names", Extension.NAMES),
          Map.entry("facts", Extension.FACTS));

  @Test
  void everyKnownMemberIsReadAndIndexedAsItsType() {
    KNOWN.forEach(
        (name, extension) -> {
          Gedcomx document = Documents.read("{'events':[{'date':{'" + name + "':[{'id':'x'}]}}]}");
          Node indexed = GedcomxIndex.of(document).byId("x", Node.class);

          assertThat(indexed).as(name).isNotNull();
          assertThat(extension.read(document.events().get(0).date())).isEqualTo(List.of(indexed));
        });
  }

  @Test
  void anAbsentOrNullMemberIsEmptyAndALoneOneIsAList() {
    assertThat(Extension.NOTES.read(Documents.read("{}"))).isEmpty();
    assertThat(Extension.NOTES.read(Documents.read("{'notes':null}"))).isEmpty();
    assertThat(Extension.NOTES.read(Documents.read("{'notes':{'text':'a'}}")))
        .containsExactly(Note.of("a"));
  }

  @Test
  void aMemberOfAnotherShapeOnlyFailsWhenItIsRead() {
    Gedcomx document = Documents.read("{'notes':[{'text':[]}]}");

    assertThat(GedcomxValidator.validate(document)).isEmpty();
    assertThatExceptionOfType(JsonException.class)
        .isThrownBy(() -> Extension.NOTES.read(document))
        .satisfies(e -> assertThat(e.pointer()).isEqualTo("/0/text"));
  }

  @Test
  void aVendorsMemberIsSetBesideTheOthers() {
    Extension<TextValue> normalized = Extension.of("normalized", TextValueJson.CODEC);
    Date date = DateJson.CODEC.read("{\"fields\":[]}");

    date =
        DateJson.builder(date).extras(normalized.with(date, List.of(TextValue.of("1815")))).build();

    assertThat(DateJson.CODEC.toJson(date))
        .isEqualTo("{\"fields\":[],\"normalized\":[{\"value\":\"1815\"}]}");
    assertThat(normalized.read(date)).containsExactly(TextValue.of("1815"));
  }
}
