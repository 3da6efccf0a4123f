package dev.precast.gedcomx;

import static dev.precast.gedcomx.Documents.read;
import static dev.precast.gedcomx.vocabulary.RelationshipType.COUPLE;
import static dev.precast.gedcomx.vocabulary.RelationshipType.GODPARENT;
import static dev.precast.gedcomx.vocabulary.RelationshipType.PARENT_CHILD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.gedcomx.vocabulary.RelationshipType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GedcomxIndexTest {
  @Test
  void everyIdAtAnyDepthResolves() {
    GedcomxIndex index = GedcomxIndex.of(Documents.read(Documents.editable()));

    Documents.objects(Documents.editable()).values().stream()
        .filter(object -> object.has("id"))
        .map(object -> object.get("id").asText())
        .forEach(id -> assertThat(index.resolve("#" + id, Node.class).id()).isEqualTo(id));
    assertThat(index.byId("patronymic", NamePart.class).value()).isEqualTo("Sørensdatter");
  }

  @Test
  void whatLeadsNowhereOrElsewhereIsNull() {
    GedcomxIndex index = GedcomxIndex.of(read("{'persons':[{'id':'a'}]}"));

    assertThat(index.resolve("#a", Subject.class)).isEqualTo(person("a"));
    assertThat(index.resolve("#a", Agent.class)).isNull();
    for (String uri : new String[] {"#b", "a", "#", "", "https://example.org/other#a", null}) {
      assertThat(index.resolve(uri, Person.class)).as(uri).isNull();
    }
    assertThat(index.place(null)).isNull();
    assertThat(index.source(null)).isNull();
    assertThat(index.place(PlaceReference.of("Oslo"))).isNull();
  }

  @Test
  void percentEscapesInAFragmentAreDecoded() {
    GedcomxIndex index =
        GedcomxIndex.of(read("{'persons':[{'id':'ø +'},{'id':'%41'},{'id':'A'}]}"));

    assertThat(index.resolve("#%C3%B8%20+", Person.class)).isEqualTo(person("ø +"));
    assertThat(index.resolve("#%41", Person.class)).isEqualTo(person("%41"));
    assertThat(index.resolve("#%4", Person.class)).isNull();
  }

  @Test
  void anIdInAnUnknownExtensionCountsAsTheValidatorCountsIt() {
    GedcomxIndex index =
        GedcomxIndex.of(
            read("{'persons':[{'id':'a b'},{'id':'c'}],'x':[{'id':'a%20b'},{'id':'c'}]}"));

    assertThat(index.resolve("#a%20b", Node.class)).isNull();
    assertThat(index.resolve("#c", Node.class)).isEqualTo(person("c"));
  }

  @Test
  void aRepeatedIdBelongsToTheFirstObjectOfTheWantedType() {
    Gedcomx document =
        read("{'id':'1','persons':[{'id':'1','lang':'a'},{'id':'1'}],'agents':[{'id':'1'}]}");
    GedcomxIndex index = GedcomxIndex.of(document);

    assertThat(index.byId("1", Node.class)).isSameAs(document);
    assertThat(index.byId("1", Person.class)).isSameAs(document.persons().get(0));
    assertThat(index.byId("1", Agent.class)).isSameAs(document.agents().get(0));
  }

  @Test
  void aLinkWithoutAFragmentIsFollowedByItsResourceId() {
    GedcomxIndex index =
        GedcomxIndex.of(
            read(
                """
                {'persons': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}],
                 'relationships': [
                   {'type': 'http://gedcomx.org/Couple',
                    'person1': {'resource': 'https://example.org/a', 'resourceId': 'a'},
                    'person2': {'resource': '#b', 'resourceId': 'c'}},
                   {'person1': {'resourceId': 5}}]}
                """));

    assertThat(index.spouses(person("a"))).containsExactly(person("b"));
  }

  @Test
  void aFamilyIsFoundFromEitherSide() {
    GedcomxIndex index =
        index(
            "mother father child grandchild godmother",
            tie(COUPLE, "father", "mother"),
            tie(PARENT_CHILD, "mother", "child"),
            tie(PARENT_CHILD, "father", "child"),
            tie(PARENT_CHILD, "father", "child"),
            tie(PARENT_CHILD, "absent", "child"),
            tie(GODPARENT, "godmother", "child"),
            tie(null, "godmother", "father"),
            tie(PARENT_CHILD, "child", "grandchild"));

    assertThat(index.parents(person("child"))).isEqualTo(persons("mother father"));
    assertThat(index.children(person("father"))).isEqualTo(persons("child"));
    assertThat(index.spouses(person("father"))).isEqualTo(persons("mother"));
    assertThat(index.spouses(person("mother"))).isEqualTo(persons("father"));
    assertThat(index.spouses(person("child"))).isEmpty();
    assertThat(index.ancestors(person("grandchild"))).isEqualTo(persons("child mother father"));
    assertThat(index.descendants(person("mother"))).isEqualTo(persons("child grandchild"));
    assertThat(index.relationships(person("child"))).hasSize(6);
    assertThat(index.parents(person(null))).isEmpty();
  }

  @Test
  void aPersonWhoIsTheirOwnAncestorCausesNoLoop() {
    GedcomxIndex index =
        index(
            "a b c",
            tie(PARENT_CHILD, "a", "b"),
            tie(PARENT_CHILD, "b", "a"),
            tie(PARENT_CHILD, "c", "c"));

    assertThat(index.ancestors(person("a"))).isEqualTo(persons("b a"));
    assertThat(index.descendants(person("c"))).isEqualTo(persons("c"));
    assertThat(index.parents(person("c"))).isEqualTo(persons("c"));
    assertThat(index.relationships(person("c"))).containsExactly(tie(PARENT_CHILD, "c", "c"));
  }

  @Test
  void aCircleOfAHundredThousandGenerationsIsReadIndexedAndValidated() {
    int size = 100_000;
    List<Relationship> ties = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      ties.add(tie(PARENT_CHILD, "p" + (i + 1) % size, "p" + i));
    }
    List<Person> persons = IntStream.range(0, size).mapToObj(i -> person("p" + i)).toList();
    Gedcomx built = GedcomxJson.builder().persons(persons).relationships(ties).build();
    Gedcomx document = GedcomxJson.CODEC.read(GedcomxJson.CODEC.toBytes(built));

    assertThat(GedcomxIndex.of(document).ancestors(person("p0")).size()).isEqualTo(size);
    assertThat(GedcomxValidator.validate(document)).isEmpty();
  }

  private static GedcomxIndex index(String ids, Relationship... ties) {
    return GedcomxIndex.of(GedcomxJson.builder().persons(persons(ids)).relationships(ties).build());
  }

  private static List<Person> persons(String ids) {
    return Stream.of(ids.split(" ")).map(GedcomxIndexTest::person).toList();
  }

  private static Person person(String id) {
    return PersonJson.builder().id(id).build();
  }

  private static Relationship tie(RelationshipType type, String first, String second) {
    return RelationshipJson.builder()
        .type(type)
        .person1(ResourceReference.to("#" + first))
        .person2(ResourceReference.to("#" + second))
        .build();
  }
}
