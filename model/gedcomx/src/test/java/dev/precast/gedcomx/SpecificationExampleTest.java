package dev.precast.gedcomx;

import static dev.precast.gedcomx.vocabulary.FactType.BIRTH;
import static dev.precast.gedcomx.vocabulary.FactType.DEATH;
import static dev.precast.gedcomx.vocabulary.FactType.MARRIAGE;
import static dev.precast.gedcomx.vocabulary.NamePartType.GIVEN;
import static dev.precast.gedcomx.vocabulary.NamePartType.SURNAME;
import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.gedcomx.vocabulary.FactType;
import dev.precast.gedcomx.vocabulary.GenderType;
import dev.precast.testing.Shared;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** Builds the data of section 1.2 of the GEDCOM X JSON format, by Intellectual Reserve, Inc. */
class SpecificationExampleTest {
  private static final PlaceReference POPES_CREEK =
      PlaceReference.of("pope's creek, westmoreland, virginia, united states", "#888");
  private static final PlaceReference MOUNT_VERNON =
      PlaceReference.of("mount vernon, fairfax county, virginia, united states", "#999");
  private static final PlaceReference CHESTNUT_GROVE =
      PlaceReference.of("chestnut grove, new kent, virginia, united states", "#KKK");

  private final Person george =
      PersonJson.builder()
          .id("BBB-BBBB")
          .names(name("789", "George", "Washington"))
          .gender(Gender.of(GenderType.MALE))
          .facts(
              fact("123", BIRTH, Date.of("February 22, 1732", "+1732-02-22"), POPES_CREEK),
              fact(
                  "456", DEATH, Date.of("December 14, 1799", "+1799-12-14T22:00:00"), MOUNT_VERNON))
          .sources(SourceReference.to("#EEE-EEEE"))
          .build();

  private final Person martha =
      PersonJson.builder()
          .id("CCC-CCCC")
          .names(name("987", "Martha Dandridge", "Custis"))
          .gender(Gender.of(GenderType.MALE)) // As the specification has it.
          .facts(
              fact("321", BIRTH, Date.of("June 2, 1731", "+1731-06-02"), CHESTNUT_GROVE),
              fact("654", DEATH, Date.of("May 22, 1802", "+1802-05-22"), MOUNT_VERNON))
          .sources(SourceReference.to("#FFF-FFFF"))
          .build();

  private final Relationship marriage =
      RelationshipJson.builder()
          .id("DDD-DDDD")
          .person1(ResourceReference.to("#BBB-BBBB"))
          .person2(ResourceReference.to("#CCC-CCCC"))
          .facts(
              FactJson.builder()
                  .type(MARRIAGE)
                  .date(Date.of("January 6, 1759", "+1759-01-06"))
                  .place(PlaceReference.of("White House Plantation"))
                  .build())
          .sources(SourceReference.to("#FFF-FFFF"))
          .build();

  private final Gedcomx example =
      GedcomxJson.builder()
          .attribution(
              AttributionJson.builder().contributor(ResourceReference.to("#GGG-GGGG")).build())
          .persons(george, martha)
          .relationships(marriage)
          .sourceDescriptions(article("EEE-EEEE", "George"), article("FFF-FFFF", "Martha"))
          .agents(AgentJson.builder().id("GGG-GGGG").names(TextValue.of("Ryan Heaton")).build())
          .places(
              place("888", "Pope's Creek, Westmoreland", "38.192353", "-76.904069"),
              place("999", "Mount Vernon, Fairfax County", "38.721144", "-77.109461"),
              place("KKK", "Chestnut Grove, New Kent", "37.518304", "-76.984148"))
          .build();

  @Test
  void theBuiltExampleEqualsTheParsedOne() {
    byte[] json = Shared.bytes(Shared.path("corpus/gedcomx/specification-example.json"));

    assertThat(example).isEqualTo(GedcomxJson.CODEC.read(json));
    assertSameJson(json, GedcomxJson.CODEC.toBytes(example));
  }

  @Test
  void theExampleIsValidAndCanBeNavigated() {
    GedcomxIndex index = GedcomxIndex.of(example);

    assertThat(GedcomxValidator.validate(example)).isEmpty();
    assertThat(index.spouses(george)).containsExactly(martha);
    assertThat(index.place(martha.fact(BIRTH).place()).latitude()).isEqualTo("37.518304");
    assertThat(index.source(george.sources().get(0)).about()).endsWith("George_washington");
  }

  private static Name name(String id, String given, String surname) {
    Name name =
        Name.of(given + " " + surname, NamePart.of(GIVEN, given), NamePart.of(SURNAME, surname));
    return NameJson.builder(name).id(id).build();
  }

  private static Fact fact(String id, FactType type, Date date, PlaceReference place) {
    return FactJson.builder().id(id).type(type).date(date).place(place).build();
  }

  private static SourceDescription article(String id, String given) {
    String work = "Wikipedia, The Free Encyclopedia. Wikimedia Foundation, Inc. 24 October 2012.";
    return SourceDescriptionJson.builder()
        .id(id)
        .citations(SourceCitation.of("\"" + given + " Washington.\" " + work))
        .about("http://en.wikipedia.org/wiki/" + given + "_washington")
        .build();
  }

  private static PlaceDescription place(String id, String name, String latitude, String longitude) {
    return PlaceDescriptionJson.builder()
        .id(id)
        .names(TextValue.of(name + ", Virginia, United States"))
        .latitude(new BigDecimal(latitude))
        .longitude(new BigDecimal(longitude))
        .build();
  }
}
