package dev.precast.gedcomx;

import static dev.precast.gedcomx.Documents.read;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.Violation;
import dev.precast.gedcomx.familysearch.DiscussionComment;
import dev.precast.gedcomx.records.RecordCollection;
import dev.precast.gedcomx.records.RecordDescriptor;
import dev.precast.gedcomx.vocabulary.FactType;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The relatives that the index finds other than through plain relationships between its persons.
 */
class PedigreeTest {
  private Gedcomx tree;
  private GedcomxIndex index;

  @Test
  void ahnentafelNumbersGiveParentsAndCouples() {
    numbered("ascendancy", "mother=3 me=1 father=2 wife=1-S gran=5 grandad=4");

    assertThat(ids(index.parents(person("me")))).isEqualTo("father mother");
    assertThat(ids(index.ancestors(person("me")))).isEqualTo("father mother grandad gran");
    assertThat(ids(index.descendants(person("gran")))).isEqualTo("father me");
    assertThat(ids(index.spouses(person("me")))).isEqualTo("wife");
    assertThat(ids(index.spouses(person("mother")))).isEqualTo("father");
    assertThat(index.parents(person("wife"))).isEmpty();
    assertThat(index.relationships(person("me"))).isEmpty();
  }

  @Test
  void dAbovilleNumbersGiveChildrenAndSpouses() {
    numbered("descendancy", "a=1 wife=1-S b=1.1 c=1.02 husband=1.2-s d=1.2.1 j=1.10 k=1.10.1");

    assertThat(ids(index.children(person("a")))).isEqualTo("b c j");
    assertThat(ids(index.descendants(person("wife")))).isEqualTo("b c j d k");
    assertThat(ids(index.parents(person("d")))).isEqualTo("c husband");
    assertThat(ids(index.spouses(person("husband")))).isEqualTo("c");
    assertThat(index.parents(person("husband"))).isEmpty();
    assertThat(index.children(person("b"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"x=1-S1 y=1-S2", "x=1-S y=1-S"})
  void ofSeveralSpousesNoneIsGuessedToBeTheParent(String spouses) {
    numbered("descendancy", "a=1 b=1.1 " + spouses);

    assertThat(ids(index.spouses(person("a")))).isEqualTo("x y");
    assertThat(ids(index.parents(person("b")))).isEqualTo("a");
  }

  @Test
  void aChildCanBeNumberedUnderASpouse() {
    numbered("descendancy", "a=1 x=1-S1 y=1-S2 b=1-S2.1");

    assertThat(ids(index.parents(person("b")))).isEqualTo("a y");
  }

  @ParameterizedTest
  @CsvSource({"ascendancy, young=1 old=19", "descendancy, old=1 young=1.2.3.4"})
  void aLineGoesOnPastGenerationsThatAreLeftOut(String kind, String persons) {
    numbered(kind, persons);

    assertThat(index.parents(person("young"))).isEmpty();
    assertThat(ids(index.ancestors(person("young")))).isEqualTo("old");
    assertThat(ids(index.descendants(person("old")))).isEqualTo("young");
  }

  @Test
  void anAncestorWithTwoNumbersIsOnePerson() {
    numbered("ascendancy", "me=1 father=2 mother=3 both=4 both=6");

    assertThat(ids(index.ancestors(person("me")))).isEqualTo("father mother both");
    assertThat(ids(index.children(tree.persons().get(4)))).isEqualTo("father mother");
  }

  @Test
  void placeholdersForUnknownSpousesAreNotOnePerson() {
    numbered("descendancy", "a=1 UNKNOWN=1-S b=1.1 UNKNOWN=1.1-S c=1.1.1");

    assertThat(index.spouses(person("b"))).containsExactly(tree.persons().get(3));
    assertThat(ids(index.children(tree.persons().get(1)))).isEqualTo("b");
  }

  @Test
  void aNumberThatTwoPersonsBearLeadsToNeither() {
    numbered("ascendancy", "a=1 b=1 father=2");

    assertThat(index.children(person("father"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "0", "-2", "two", "1.", ".1", "1..1", "1-X", "-S", "99999999999999999999"})
  void aMalformedNumberGivesNoRelative(String number) {
    for (String kind : List.of("ascendancy", "descendancy")) {
      numbered(kind, "a=1 b=" + number);

      assertThat(
              Stream.of(
                  index.ancestors(person("a")),
                  index.descendants(person("a")),
                  index.spouses(person("a"))))
          .allMatch(List::isEmpty);
    }
  }

  @Test
  void aNumberMayHaveSixtyGenerations() {
    numbered("descendancy", "a=1 b=1" + ".1".repeat(59) + " c=1" + ".1".repeat(60));

    assertThat(ids(index.descendants(person("a")))).isEqualTo("b");
  }

  @Test
  void personsWithoutIdsAndNumbersWithoutQuotesWillDo() {
    index(
        "{'persons':[{'display':{'ascendancyNumber':1}},{'display':{'ascendancyNumber':2,'name':[]}}]}");

    assertThat(index.parents(tree.persons().get(0))).containsExactly(tree.persons().get(1));
  }

  @Test
  void childAndParentsRelationshipsTieEachParentButMakeNoCouple() {
    index(
        """
        {'persons': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}, {'id': 'd'}, {'id': 'e'}],
         'relationships': [{'type': 'http://gedcomx.org/ParentChild', 'person1': '#b', 'person2': '#c'}],
         'childAndParentsRelationships': [
           {'id': '1', 'father': '#a', 'mother': {'resourceId': 'b'}, 'child': '#c'},
           {'id': '2', 'parent2': '#c', 'child': '#d'},
           {'id': '3', 'child': '#e'}]}""");

    assertThat(ids(index.parents(person("c")))).isEqualTo("b a");
    assertThat(ids(index.descendants(person("a")))).isEqualTo("c d");
    assertThat(index.spouses(person("a"))).isEmpty();
    assertThat(index.relationships(person("c"))).isEqualTo(tree.relationships());
    assertThat(ids(index.childAndParentsRelationships(person("c")))).isEqualTo("1 2");
    assertThat(ids(index.childAndParentsRelationships(person("e")))).isEqualTo("3");
  }

  @Test
  void theFamiliesInADisplayTieChildrenToParents() {
    index(
        """
        {'persons': [{'id': 'a'}, {'id': 'c'}, {'id': 'b', 'display': {
           'familiesAsChild': [{'parent2': '#a', 'children': ['#b']}],
           'familiesAsParent': [{'parent1': '#b', 'children': ['#c']}]}}]}""");

    assertThat(ids(index.descendants(person("a")))).isEqualTo("b c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'resource':'https://example.org/p','resourceId':'p'}", "'#p'"})
  void aPersonWhomTheDocumentOnlyLinksToHasRelatives(String link) {
    index(
        """
        {'persons': [{'id': 'child'}, {'id': 'wife'}, {'id': 'mother'}],
         'relationships': [
           {'type': 'http://gedcomx.org/ParentChild', 'person1': @, 'person2': '#child'},
           {'type': 'http://gedcomx.org/Couple', 'person1': @, 'person2': '#wife'}],
         'childAndParentsRelationships': [{'mother': '#mother', 'child': @}]}"""
            .replace("@", link));

    assertThat(ids(index.children(person("p")))).isEqualTo("child");
    assertThat(ids(index.spouses(person("p")))).isEqualTo("wife");
    assertThat(ids(index.parents(person("p")))).isEqualTo("mother");
    assertThat(index.relationships(person("p"))).hasSize(2);
    assertThat(index.parents(person("child"))).isEmpty();
    assertThat(ids(index.ancestors(person("child")))).isEqualTo("mother");
  }

  @Test
  void aFragmentThatLeadsToAnotherTypeIsNobody() {
    index(
        """
        {'persons': [{'id': 'child'}], 'agents': [{'id': 'p'}],
         'childAndParentsRelationships': [{'father': '#p', 'child': '#child'}]}""");

    assertThat(index.children(person("p"))).isEmpty();
    assertThat(GedcomxValidator.validate(tree))
        .extracting(Violation::pointer)
        .containsExactly("/childAndParentsRelationships/0/father");
  }

  @Test
  void theObjectsOfTheServicesExtensionsAreFoundById() {
    tree = GedcomxJson.CODEC.read(Documents.everyExtension());
    index = GedcomxIndex.of(tree);

    assertThat(index.resolve(tree.sourceDescriptions().get(0).descriptor(), RecordDescriptor.class))
        .isEqualTo(tree.recordDescriptors().get(0));
    assertThat(index.byId("1865", RecordCollection.class).size()).isEqualTo(12);
    assertThat(index.byId("reply", DiscussionComment.class).text()).isEqualTo("The upper one");
    assertThat(index.byId("adopted", Fact.class).type()).isEqualTo(FactType.ADOPTIVE_PARENT);
  }

  /** Indexes persons that are given as {@code id=number}. */
  private void numbered(String kind, String persons) {
    index(
        Stream.of(persons.split(" "))
            .map(person -> person.split("=", 2))
            .map(
                pair -> "{'id':'%s','display':{'%sNumber':'%s'}}".formatted(pair[0], kind, pair[1]))
            .collect(joining(",", "{'persons':[", "]}")));
  }

  private void index(String json) {
    tree = read(json);
    index = GedcomxIndex.of(tree);
  }

  private static Person person(String id) {
    return PersonJson.builder().id(id).build();
  }

  private static String ids(List<? extends Node> nodes) {
    return nodes.stream().map(Node::id).collect(joining(" "));
  }

  @Test
  void aSpouseIsNoParentOfAChildWhoseOtherParentIsNamed() {
    index(
        """
        {'persons':[{'id':'f','display':{'descendancyNumber':'1'}},{'id':'second','display':{'descendancyNumber':'1-S'}},
           {'id':'first'},{'id':'a','display':{'descendancyNumber':'1.1'}},{'id':'b','display':{'descendancyNumber':'1.2'}}],
         'childAndParentsRelationships':[{'father':'#f','mother':'#first','child':'#a'},{'father':'#f','child':'#b'}]}
        """);

    assertThat(ids(index.parents(person("a")))).isEqualTo("f first");
    assertThat(ids(index.parents(person("b")))).isEqualTo("f second");
  }

  @Test
  void theDocumentsOwnFamiliesCount() {
    index("{'persons':[{'id':'f'},{'id':'a'}],'families':[{'parent1':'#f','children':['#a']}]}");

    assertThat(ids(index.parents(person("a")))).isEqualTo("f");
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "{'attribution':{'modified':'yesterday'}}"})
  void oneMalformedRelationshipDoesNotHideTheOthers(String malformed) {
    index(
        "{'persons':[{'id':'f'},{'id':'a'}],'childAndParentsRelationships':["
            + malformed
            + ",{'father':'#f','child':'#a'}]}");

    assertThat(ids(index.parents(person("a")))).isEqualTo("f");
  }
}
