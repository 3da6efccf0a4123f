package dev.precast.gedcomx;

import static dev.precast.gedcomx.Documents.read;
import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.gedcomx.atom.AtomFeedJson;
import dev.precast.gedcomx.familysearch.ArtifactMetadata;
import dev.precast.gedcomx.familysearch.FamilySearchUser;
import dev.precast.gedcomx.records.RecordField;
import dev.precast.gedcomx.records.RecordSet;
import dev.precast.gedcomx.records.RecordSetJson;
import dev.precast.gedcomx.rs.DisplayProperties;
import dev.precast.gedcomx.rs.WebLink;
import dev.precast.gedcomx.rs.WebLinkJson;
import dev.precast.gedcomx.vocabulary.FamilySearchTerm;
import dev.precast.gedcomx.vocabulary.FieldValueType;
import dev.precast.gedcomx.vocabulary.RecordFieldType;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedExtensionsTest {
  private final Gedcomx tree = GedcomxJson.CODEC.read(Documents.everyExtension());
  private final Person ase = tree.persons().get(0);

  @Test
  void everyExtensionIsTypedAndStaysInTheExtras() {
    Untyped untyped = new Untyped();
    untyped.walk(tree);
    untyped.walk(AtomFeedJson.CODEC.read(Documents.feed()));

    assertThat(untyped.byName).isEmpty();
    assertThat(ase.extras()).containsKeys("living", "display", "fields", "sortKey");
    assertSameJson(Documents.everyExtension(), GedcomxJson.CODEC.toBytes(tree));
    assertThat(GedcomxValidator.validate(tree)).isEmpty();
  }

  @Test
  void eachAccessorGivesItsOwnMember() throws ReflectiveOperationException {
    Untyped untyped = new Untyped();
    untyped.walk(tree);
    untyped.typed.removeIf(member -> member.name().endsWith(".links"));

    assertThat(untyped.typed).hasSizeGreaterThan(30);
    for (Untyped.Typed member : untyped.typed) {
      assertThat(toJson(member.value())).as(member.name()).isEqualTo(member.json());
    }
  }

  @SuppressWarnings("unchecked") // A model's codec is for that model.
  private static JsonValue toJson(Object value) throws ReflectiveOperationException {
    if (value instanceof List<?> list) {
      List<JsonValue> elements = new ArrayList<>();
      for (Object element : list) {
        elements.add(toJson(element));
      }
      return JsonValue.array(elements);
    } else if (value instanceof Node) {
      Object codec = value.getClass().getEnclosingClass().getField("CODEC").get(null);
      return ((JsonCodec<Object>) codec).toValue(value);
    }
    return value instanceof Boolean flag ? JsonValue.of(flag) : JsonValue.of((String) value);
  }

  @Test
  void termsAreTheVocabulariesConstants() {
    RecordField age = ase.fields().get(0);
    ArtifactMetadata artifact = tree.sourceDescriptions().get(0).artifactMetadata().get(0);

    assertThat(age.type()).isSameAs(RecordFieldType.AGE);
    assertThat(age.value(FieldValueType.INTERPRETED).text()).isEqualTo("45");
    assertThat(age.value(FieldValueType.of("other"))).isNull();
    assertThat(artifact.screeningState()).isSameAs(FamilySearchTerm.ACCEPTED);
    assertThat(artifact.hasQualifier(FamilySearchTerm.PHOTO)).isTrue();
    assertThat(artifact.hasQualifier(FamilySearchTerm.STORY)).isFalse();
    assertThat(ase.reservations().get(0).type()).isSameAs(FamilySearchTerm.SEALING_TO_SPOUSE);
  }

  @Test
  void aMemberThatIsAbsentOrNullIsNullOrEmpty() {
    for (String members :
        List.of("", "'living':null,'display':null,'links':null,'fields':null,'sortKey':null")) {
      Person person = person(members);

      assertThat(
              new Object[] {
                person.living(), person.display(), person.sortKey(), person.link("self")
              })
          .containsOnlyNulls();
      assertThat(person.links()).isEmpty();
      assertThat(person.fields()).isEmpty();
    }
  }

  @Test
  void theUsualBendsAreRead() {
    assertThat(person("'living':'true'").living()).isTrue();
    assertThat(person("'fields':{'id':'f'}").fields()).extracting(Node::id).containsExactly("f");
    assertThat(
            read("{'sourceDescriptions':[{'titleLabel':{'value':'a'}}]}")
                .sourceDescriptions()
                .get(0)
                .titleLabel())
        .isEqualTo("a");
    assertThat(
            read("{'discussions':[{'comments':[{'comment':'a'}]}]}")
                .discussions()
                .get(0)
                .comments()
                .get(0)
                .text())
        .isEqualTo("a");
    assertThat(
            read("{'childAndParentsRelationships':[{'id':'a'}],'child-and-parents-relationships':[{'id':'b'}]}")
                .childAndParentsRelationships())
        .extracting(Node::id)
        .containsExactly("a", "b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'a':{'href':'1'},'b':[{'href':'2'},{'href':'3'}]}",
        "{'a':'1','none':null,'b':['2',null,{'href':'3'}]}",
        "[{'rel':'a','href':'1'},{'rel':'b','href':'2'},{'rel':'b','href':'3'}]"
      })
  void linksReadAlikeInEveryForm(String links) {
    Person person = person("'links':" + links);

    assertThat(person.links())
        .extracting(WebLink::rel, WebLink::href)
        .containsExactly(tuple("a", "1"), tuple("b", "2"), tuple("b", "3"));
    assertThat(person.link("b").href()).isEqualTo("2");
    assertThat(person.link("c")).isNull();
    assertSameJson("{\"links\":" + links.replace('\'', '"') + "}", PersonJson.CODEC.toJson(person));
  }

  @Test
  void typedValuesCanBePutIntoTheExtras() {
    List<WebLink> links = List.of(WebLink.of("b", "2"), WebLink.of("a", "1"), WebLink.of("b", "3"));
    Person before = person("'x':1");
    Person linked =
        PersonJson.builder(before).extras(before.extrasWith("links", WebLink.LINKS, links)).build();

    assertThat(PersonJson.CODEC.toJson(linked).replace('"', '\''))
        .isEqualTo("{'x':1,'links':{'b':[{'href':'2'},{'href':'3'}],'a':{'href':'1'}}}");
    assertThat(linked.links()).containsExactlyInAnyOrderElementsOf(links);
    assertThatThrownBy(() -> WebLink.LINKS.toJson(List.of(WebLinkJson.builder().href("1").build())))
        .hasMessageContaining("under its rel");
  }

  @Test
  void aMalformedMemberFailsOnlyItsAccessorWhichSaysWhere() {
    String json =
        """
        {'childAndParentsRelationships': 7, 'collections': ['a'],
         'persons': [{'living': 'perhaps', 'sortKey': 5, 'links': {'self': {'href': []}},
                      'display': {'name': {}, 'familiesAsChild': 1}, 'fields': [{}, {'values': 2}],
                      'names': [{'preferred': 1, 'nameForms': [{'fullText': 'Åse'}]}]}]}""";
    Gedcomx odd = read(json);
    Person person = odd.persons().get(0);

    assertSameJson(json.replace('\'', '"'), GedcomxJson.CODEC.toJson(odd));
    assertThat(GedcomxValidator.validate(odd)).isEmpty();
    assertThat(GedcomxIndex.of(odd).parents(person)).isEmpty();
    assertThat(person.fullName()).isEqualTo("Åse");
    assertThat(
            Stream.<Runnable>of(
                    person::living,
                    person::sortKey,
                    person::links,
                    person::display,
                    person::fields,
                    odd::childAndParentsRelationships)
                .map(accessor -> assertThrows(JsonException.class, accessor::run).pointer()))
        .containsExactly(
            "/living",
            "/sortKey",
            "/links/self/href",
            "/display/name",
            "/fields/1/values",
            "/childAndParentsRelationships");
  }

  @Test
  void aMemberIsBoundOnce() {
    Gedcomx noted = read("{'notes':[{'text':'a'}]}");

    assertThat(ase.display()).isSameAs(ase.display());
    assertThat(ase.fields()).isSameAs(PersonJson.builder(ase).id("copy").build().fields());
    assertThat(tree.links()).isSameAs(tree.links());
    assertThat(Extension.NOTES.read(noted)).isSameAs(Extension.NOTES.read(noted));
    assertThat(GedcomxIndex.of(tree).byId("newer", Node.class))
        .isSameAs(tree.childAndParentsRelationships().get(1));
  }

  @Test
  void oneValueCanBeBoundAsTwoTypes() {
    PlaceDescription place =
        PlaceDescriptionJson.builder()
            .extras(Map.of("display", ase.extras().get("display")))
            .build();

    assertThat(ase.display().lifespan()).isEqualTo("1820-1890");
    assertThat(place.display().extras()).containsKey("lifespan");
  }

  @Test
  void whatWasBoundGoesWithItsDocument() throws InterruptedException {
    Reference<DisplayProperties> bound = new WeakReference<>(person("'display':{}").display());

    for (int i = 0; i < 100 && !bound.refersTo(null); i++) {
      System.gc();
      Thread.sleep(10);
      assertThat(ase.display()).isNotNull();
    }

    assertThat(bound.get()).isNull();
  }

  @Test
  void theFullNameIsThePreferredOne() {
    String first = "{'nameForms':[{'fullText':'First'}]}";

    assertThat(
            person("'names':[" + first + ",{'preferred':true,'nameForms':[{'fullText':'Second'}]}]")
                .fullName())
        .isEqualTo("Second");
    assertThat(
            person(
                    "'names':["
                        + first
                        + ",{'preferred':false,'nameForms':[{'fullText':'Second'}]}]")
                .fullName())
        .isEqualTo("First");
    assertThat(person("'names':[" + first + ",{'preferred':true}]").fullName()).isEqualTo("First");
    assertThat(person("").preferredName()).isNull();
  }

  @Test
  void aUsersPinIsNotPrinted() {
    FamilySearchUser user = tree.users().get(0);

    assertThat(user.toString()).contains("contact").doesNotContain(user.helperAccessPin());
  }

  @Test
  void aRecordSetHoldsDocuments() {
    String json =
        "{\"lang\":\"nb\",\"metadata\":{\"id\":\"m\"},\"records\":[{\"persons\":[{\"principal\":true}]}]}";
    RecordSet set = RecordSetJson.CODEC.read(json);

    assertThat(set.metadata().id()).isEqualTo("m");
    assertThat(set.records().get(0).persons().get(0).principal()).isTrue();
    assertThat(RecordSetJson.CODEC.toJson(set)).isEqualTo(json);
  }

  private static Person person(String members) {
    return read("{'persons':[{" + members + "}]}").persons().get(0);
  }
}
