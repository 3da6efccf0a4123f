package dev.precast.saved.first;

import dev.precast.JsonValue;
import dev.precast.gedcomx.AttributionJson;
import dev.precast.gedcomx.Date;
import dev.precast.gedcomx.FactJson;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.Gender;
import dev.precast.gedcomx.Name;
import dev.precast.gedcomx.NamePart;
import dev.precast.gedcomx.Note;
import dev.precast.gedcomx.Person;
import dev.precast.gedcomx.PersonJson;
import dev.precast.gedcomx.PlaceDescriptionJson;
import dev.precast.gedcomx.PlaceReference;
import dev.precast.gedcomx.RelationshipJson;
import dev.precast.gedcomx.ResourceReference;
import dev.precast.gedcomx.ResourceReferenceJson;
import dev.precast.gedcomx.SourceCitationJson;
import dev.precast.gedcomx.SourceDescriptionJson;
import dev.precast.gedcomx.SourceReference;
import dev.precast.gedcomx.TextValueJson;
import dev.precast.gedcomx.vocabulary.FactType;
import dev.precast.gedcomx.vocabulary.GenderType;
import dev.precast.gedcomx.vocabulary.IdentifierType;
import dev.precast.gedcomx.vocabulary.NamePartType;
import dev.precast.gedcomx.vocabulary.RelationshipType;
import dev.precast.saved.Saved;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A made-up family in GEDCOM X. */
final class GedcomxValues {
  private GedcomxValues() {}

  static Stream<Saved<?>> files() {
    Person mother =
        PersonJson.builder()
            .id("P1")
            .identifiers(Map.of(IdentifierType.PRIMARY, List.of("https://example.org/people/1")))
            .gender(Gender.of(GenderType.FEMALE))
            .names(Name.of("Ines Ørsted", NamePart.of(NamePartType.SURNAME, "Ørsted")))
            .facts(
                FactJson.builder()
                    .type(FactType.BIRTH)
                    .date(Date.of("about 1850", "A+1850"))
                    .place(PlaceReference.of("Ribe"))
                    .build(),
                FactJson.builder().type(FactType.of("data:,Loom")).value("Oak").build())
            .sources(SourceReference.to("#S1"))
            .notes(Note.of("Checked"))
            .extras(Map.of("living", JsonValue.FALSE))
            .build();
    Person child = PersonJson.builder().id("P2").private_(true).build();
    Gedcomx family =
        GedcomxJson.builder()
            .id("first")
            .lang("da")
            .attribution(
                AttributionJson.builder()
                    .modified(Instant.ofEpochMilli(1_700_000_000_123L))
                    .changeMessage("Begun")
                    .build())
            .persons(mother, child)
            .relationships(
                RelationshipJson.builder()
                    .type(RelationshipType.PARENT_CHILD)
                    .person1(ResourceReferenceJson.builder().resource("#P1").build())
                    .person2(ResourceReferenceJson.builder().resource("#P2").build())
                    .build())
            .sourceDescriptions(
                SourceDescriptionJson.builder()
                    .id("S1")
                    .citations(SourceCitationJson.builder().value("Parish book, page 3").build())
                    .rights(ResourceReference.bare("https://example.org/rights"))
                    .build())
            .places(
                PlaceDescriptionJson.builder()
                    .names(TextValueJson.builder().value("Ribe").build())
                    .latitude(new BigDecimal("55.330"))
                    .longitude(new BigDecimal("8.77"))
                    .build())
            .build();
    return Saved.inEachLayout(
        "gedcomx",
        GedcomxJson.CODEC,
        family,
        GedcomxJson.builder().id("second").persons(child).build());
  }
}
