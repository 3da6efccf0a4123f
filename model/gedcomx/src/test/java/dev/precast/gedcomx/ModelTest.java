package dev.precast.gedcomx;

import static dev.precast.gedcomx.Documents.read;
import static dev.precast.gedcomx.vocabulary.IdentifierType.AUTHORITY;
import static dev.precast.gedcomx.vocabulary.IdentifierType.PRIMARY;
import static dev.precast.gedcomx.vocabulary.IdentifierType.UNTYPED;
import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.precast.JsonException;
import dev.precast.gedcomx.date.FormalDate;
import dev.precast.gedcomx.vocabulary.FactType;
import dev.precast.gedcomx.vocabulary.IdentifierType;
import dev.precast.gedcomx.vocabulary.QualifierName;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{'persons':[],'relationships':[{}]}",
        "{'persons':[{'identifiers':{'$':'1','urn:a':['2'],'urn:b':[]}},{'identifiers':{}}]}",
        "{'persons':[{'extracted':false,'private':false}]}",
        "{'persons':[{'facts':[{'type':'data:,Other','date':{'formal':'last spring'}}]}]}",
        "{'sourceDescriptions':[{'rights':['urn:a',{'resource':'urn:b'}]}]}",
        "{'sourceDescriptions':[{'coverage':{}},{'coverage':[{}]}]}",
        "{'sourceDescriptions':[{'about':'not a URI: [x]','resourceType':'DEFAULT','created':-1}]}",
        "{'places':[{'latitude':59.91386880000000000000001,'longitude':10.50}]}",
        "{'links':{'self':{'href':'x'}},'n':123456789012345678901234567890.10}"
      })
  void whatRealDocumentsDoIsWrittenBackAsItCame(String json) {
    assertThat(GedcomxJson.CODEC.toJson(read(json))).isEqualTo(json.replace('\'', '"'));
  }

  @Test
  void bothFormsOfRightsAndCoverageReadAlike() {
    assertThat(read("{'sourceDescriptions':[{'rights':['urn:a'],'coverage':{'id':'c'}}]}"))
        .isEqualTo(
            read(
                "{'sourceDescriptions':[{'rights':[{'resource':'urn:a'}],'coverage':[{'id':'c'}]}]}"));
  }

  @Test
  void aCoordinateInQuotesIsANumber() {
    assertThat(read("{'places':[{'latitude':'27.50'}]}").places().get(0).latitude())
        .isEqualTo("27.50");
  }

  @Test
  void twoDifferentLatitudesAreAnError() {
    assertThatExceptionOfType(JsonException.class)
        .isThrownBy(() -> read("{'places':[{'latitude':'27.9','latitude':'86.9'}]}"))
        .withMessageContaining("latitude");
  }

  @Test
  void aValueOfTheWrongJsonTypeIsAnErrorWithItsPointer() {
    assertThatExceptionOfType(JsonException.class)
        .isThrownBy(() -> read("{'persons':[{},{'names':'Ada'}]}"))
        .satisfies(e -> assertThat(e.pointer()).isEqualTo("/persons/1/names"));
  }

  @Test
  void aMalformedDateOnlyFailsWhenItIsParsed() {
    List<Fact> facts =
        person("{'facts':[{'date':{'formal':'1815'}},{'date':{'formal':'+1815'}},{'date':{}}]}")
            .facts();

    assertThatExceptionOfType(DateTimeParseException.class)
        .isThrownBy(facts.get(0).date()::parseFormal);
    assertThat(facts.get(1).date().parseFormal()).isEqualTo(FormalDate.parse("+1815"));
    assertThat(facts.get(2).date().parseFormal()).isNull();
  }

  @Test
  void theFactoryForDatesRefusesAMalformedOne() {
    assertThatExceptionOfType(DateTimeParseException.class)
        .isThrownBy(() -> Date.of("1815", "1815"));
  }

  @Test
  void identifiersAreLookedUpByType() {
    Person person = person("{'identifiers':{'$':'7','http://gedcomx.org/Primary':['a','b']}}");

    assertThat(person.identifiersOf(PRIMARY)).containsExactly("a", "b");
    assertThat(person.identifier(PRIMARY)).isEqualTo("a");
    assertThat(person.identifier(UNTYPED)).isEqualTo("7");
    assertThat(person.identifiersOf(AUTHORITY)).isEmpty();
    assertThat(person.identifier(AUTHORITY)).isNull();
  }

  @Test
  void addingAnIdentifierLeavesTheOthersAsTheyCame() {
    Person person = person("{'identifiers':{'urn:lone':'1','urn:grows':'2'}}");

    person = add(person, IdentifierType.of("urn:grows"), "3");
    person = add(person, IdentifierType.of("urn:lone"), "1");
    person = add(person, UNTYPED, "4");

    assertThat(PersonJson.CODEC.toJson(person).replace('"', '\''))
        .isEqualTo("{'identifiers':{'urn:lone':'1','urn:grows':['2','3'],'$':['4']}}");
  }

  @Test
  void anEditKeepsTheExtensions() {
    Person person = person("{'id':'a','living':false,'names':[{'preferred':true}]}");

    assertSameJson(
        "{'id':'b','private':true,'living':false,'names':[{'preferred':true}]}".replace('\'', '"'),
        PersonJson.CODEC.toJson(PersonJson.builder(person).id("b").private_(true).build()));
  }

  @Test
  void aFullNameFallsBackToThePartsAndThenToTheNextForm() {
    assertThat(
            person("{'names':[{'nameForms':[{'fullText':'A B','parts':[{'value':'C'}]}]}]}")
                .fullName())
        .isEqualTo("A B");
    assertThat(
            person("{'names':[{'nameForms':[{'parts':[{'value':'A'},{},{'value':'B'}]}]}]}")
                .fullName())
        .isEqualTo("A B");
    assertThat(person("{'names':[{},{'nameForms':[{'fullText':''},{'fullText':'B'}]}]}").fullName())
        .isEqualTo("B");
    assertThat(person("{}").fullName()).isNull();
  }

  @Test
  void theFirstFactOfATypeIsFound() {
    Person person = person("{'facts':[{},{'type':'urn:x','id':'1'},{'type':'urn:x','id':'2'}]}");

    assertThat(person.fact(FactType.of("urn:x")).id()).isEqualTo("1");
    assertThat(person.fact(FactType.BIRTH)).isNull();
  }

  @Test
  void theFactoriesSetNothingElse() {
    Person person =
        PersonJson.builder()
            .notes(Note.of("n"))
            .evidence(EvidenceReference.to("#e"))
            .names(Name.of("A"))
            .facts(
                FactJson.builder()
                    .qualifiers(
                        Qualifier.of(QualifierName.of("q")),
                        Qualifier.of(QualifierName.of("r"), "v"))
                    .build())
            .build();

    assertThat(PersonJson.CODEC.toJson(person).replace('"', '\''))
        .isEqualTo(
            "{'notes':[{'text':'n'}],'evidence':[{'resource':'#e'}],"
                + "'names':[{'nameForms':[{'fullText':'A'}]}],"
                + "'facts':[{'qualifiers':[{'name':'q'},{'name':'r','value':'v'}]}]}");
  }

  private static Person add(Person person, IdentifierType type, String value) {
    return PersonJson.builder(person).identifiers(person.identifiersWith(type, value)).build();
  }

  private static Person person(String json) {
    return PersonJson.CODEC.read(json.replace('\'', '"'));
  }
}
