package dev.precast.benchmarks;

import dev.precast.JsonValue;
import dev.precast.gedcomx.Date;
import dev.precast.gedcomx.Fact;
import dev.precast.gedcomx.FactJson;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.Gender;
import dev.precast.gedcomx.Name;
import dev.precast.gedcomx.NamePart;
import dev.precast.gedcomx.Person;
import dev.precast.gedcomx.PersonJson;
import dev.precast.gedcomx.PlaceDescription;
import dev.precast.gedcomx.PlaceDescriptionJson;
import dev.precast.gedcomx.PlaceReference;
import dev.precast.gedcomx.Relationship;
import dev.precast.gedcomx.RelationshipJson;
import dev.precast.gedcomx.ResourceReference;
import dev.precast.gedcomx.SourceCitation;
import dev.precast.gedcomx.SourceDescription;
import dev.precast.gedcomx.SourceDescriptionJson;
import dev.precast.gedcomx.SourceReference;
import dev.precast.gedcomx.TextValue;
import dev.precast.gedcomx.vocabulary.FactType;
import dev.precast.gedcomx.vocabulary.GenderType;
import dev.precast.gedcomx.vocabulary.IdentifierType;
import dev.precast.gedcomx.vocabulary.NamePartType;
import dev.precast.gedcomx.vocabulary.RelationshipType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Generates a GEDCOM X tree in which everything grows with the number of people. Each person with
 * an even number descends from the first couple, and marries the next, who comes from outside.
 */
final class FamilyTree {
  private static final int PEOPLE_PER_PLACE = 20;
  private static final int PEOPLE_PER_SOURCE = 10;

  private final IdStyle ids;

  FamilyTree(IdStyle ids) {
    this.ids = ids;
  }

  Gedcomx of(int people) {
    List<Relationship> relationships = new ArrayList<>();
    for (int i = 1; i < people; i++) {
      if (i % 2 == 1) {
        relationships.add(relationship(RelationshipType.COUPLE, i - 1, i));
      } else {
        int father = (i - 2) / 6 * 2; // Three children to a couple.
        relationships.add(relationship(RelationshipType.PARENT_CHILD, father, i));
        relationships.add(relationship(RelationshipType.PARENT_CHILD, father + 1, i));
      }
    }
    return GedcomxJson.builder()
        .persons(IntStream.range(0, people).mapToObj(this::person).toList())
        .relationships(relationships)
        .sourceDescriptions(
            IntStream.rangeClosed(0, people / PEOPLE_PER_SOURCE).mapToObj(this::source).toList())
        .places(IntStream.rangeClosed(0, people / PEOPLE_PER_PLACE).mapToObj(this::place).toList())
        .build();
  }

  private Person person(int i) {
    String given = "Given" + i % 997;
    String surname = "Surname" + i / 50;
    return PersonJson.builder()
        .id(ids.of("P", i))
        .sources(SourceReference.to("#" + ids.of("S", i / PEOPLE_PER_SOURCE)))
        .identifiers(Map.of(IdentifierType.PRIMARY, List.of("https://example.org/persons/" + i)))
        .gender(Gender.of(i % 2 == 0 ? GenderType.MALE : GenderType.FEMALE))
        .names(
            Name.of(
                given + " " + surname,
                NamePart.of(NamePartType.GIVEN, given),
                NamePart.of(NamePartType.SURNAME, surname)))
        .facts(fact(FactType.BIRTH, i, 1600 + i % 300), fact(FactType.DEATH, i, 1670 + i % 300))
        .extras(Map.of("living", JsonValue.FALSE))
        .build();
  }

  private Fact fact(FactType type, int person, int year) {
    int place = person / PEOPLE_PER_PLACE;
    return FactJson.builder()
        .id(ids.of("F" + person + "-", year))
        .type(type)
        .date(Date.of("12 March " + year, "+" + year + "-03-12"))
        .place(PlaceReference.of("Parish " + place, "#" + ids.of("L", place)))
        .build();
  }

  private Relationship relationship(RelationshipType type, int first, int second) {
    return RelationshipJson.builder()
        .id(ids.of("R" + first + "-", second))
        .type(type)
        .person1(ResourceReference.to("#" + ids.of("P", first)))
        .person2(ResourceReference.to("#" + ids.of("P", second)))
        .build();
  }

  private SourceDescription source(int i) {
    return SourceDescriptionJson.builder()
        .id(ids.of("S", i))
        .citations(SourceCitation.of("Parish register, page " + i))
        .build();
  }

  private PlaceDescription place(int i) {
    return PlaceDescriptionJson.builder()
        .id(ids.of("L", i))
        .latitude(BigDecimal.valueOf(50_000_000 + i, 6))
        .longitude(BigDecimal.valueOf(10_000_000 + i, 6))
        .names(TextValue.of("Parish " + i))
        .build();
  }
}
