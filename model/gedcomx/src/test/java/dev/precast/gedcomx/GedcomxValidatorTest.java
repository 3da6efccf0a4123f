package dev.precast.gedcomx;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.precast.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Most cases break one thing in {@code every-member.json}, which passes every rule. */
class GedcomxValidatorTest {
  /** The ends of the pointers at which a property is required. */
  private static final String REQUIRED =
      String.join(
          "|",
          ".*/(person[12]|roles/0/person|serviceHomepage)(/resource)?",
          ".*/(citations|nameForms|accountName)",
          ".*/(documents|notes)/0/text",
          "/(places|groups)/./names",
          ".*/(names|titles|descriptions|citations|parts)/0/value",
          ".*/(sources/0|media/0|componentOf)/description",
          ".*/evidence/0/resource",
          ".*/(gender|facts/0)/type",
          ".*/qualifiers/0/name");

  private final ObjectNode json = Documents.editable();

  @Test
  void aVeryLongNameIsNotRepeatedWithoutEnd() {
    String document =
        "{'persons':[{'#':[" + "{'id':'a'},".repeat(1_000) + "{'id':'a'}]},{'id':'a'}]}";
    // Each pointer has a little over 10,000 characters.
    Gedcomx longName = Documents.read(document.replace("#", "x".repeat(9_991)));

    assertThat(GedcomxValidator.validate(Documents.read(document))).hasSize(1_001);
    assertThat(GedcomxValidator.validate(longName))
        .hasSize(101)
        .extracting(Violation::pointer)
        .endsWith("/persons/1/id");
  }

  @Test
  void aVeryDeepPathIsNotRepeatedWithoutEnd() {
    String ids = "{'id':'a'},".repeat(5_000) + "{'id':'a'}";
    Gedcomx deep = Documents.read("{'x':" + "[".repeat(495) + ids + "]".repeat(495) + "}");

    List<Violation> violations = GedcomxValidator.validate(deep);

    assertThat(violations).hasSizeBetween(1_000, 1_010);
    assertThat(violations.get(0).message()).endsWith(" at ..." + "/0".repeat(15) + "/id");
  }

  @Test
  void exactlyTheRequiredPropertiesAreMissed() {
    Documents.objects(json)
        .forEach(
            (owner, object) -> {
              for (var member : List.copyOf(object.deepCopy().properties())) {
                String pointer = owner + "/" + member.getKey();
                JsonNode value = object.remove(member.getKey());

                assertThat(findings(json).stream().filter(found -> found.startsWith("required")))
                    .as("without %s", pointer)
                    .isEqualTo(
                        pointer.matches(REQUIRED) ? List.of("required " + pointer) : List.of());
                object.set(member.getKey(), value);
              }
            });
  }

  @Test
  void anEmptyListOrANullDoesNotMeetARequirement() {
    assertThat(findings("{'sourceDescriptions':[{'citations':[]}],'documents':[{'text':null}]}"))
        .containsExactly("required /sourceDescriptions/0/citations", "required /documents/0/text");
  }

  @Test
  void noObjectMayRepeatAnId() {
    Documents.objects(json)
        .forEach(
            (pointer, object) -> {
              JsonNode id = object.replace("id", json.textNode("tree"));

              assertThat(findings(json).stream().filter(found -> found.startsWith("unique-id")))
                  .isEqualTo(
                      pointer.isEmpty() ? List.of() : List.of("unique-id " + pointer + "/id"));
              object.set("id", id);
            });
  }

  @Test
  void idsInsideExtensionsCountAndCanBeReferredTo() {
    assertThat(
            findings(
                "{'id':'a','a/b':[{'id':'a'},{'id':1,'x':{'id':'b'}}],'agents':[{'homepage':'#b'}]}"))
        .containsExactly("unique-id /a~1b/0/id");
    assertThat(findings("{'description':'#b','x':{'id':'b'}}"))
        .containsExactly("reference-type /description");
  }

  @Test
  void everyLocalReferenceMustResolve() {
    breakEach((name, value) -> value.startsWith("#"), "#nowhere", "unresolved-reference");
  }

  @Test
  void everyLocalReferenceMustLeadToItsOwnType() {
    breakEach((name, value) -> value.startsWith("#"), "#address", "reference-type");
  }

  @Test
  void referencesOutOfTheDocumentAreNotFollowed() {
    assertThat(findings(json.toString().replace("\"#", "\"https://example.org/#x"))).isEmpty();
  }

  @Test
  void aReferenceWithNoFixedTypeMustStillResolve() {
    String source = "{'id':'a','sourceDescriptions':[{'citations':[{'value':'c'}],%s}]}";

    assertThat(findings(source.formatted("'about':'#a','rights':['#a']"))).isEmpty();
    assertThat(findings(source.formatted("'about':'#b','rights':['#b']")))
        .containsExactly(
            "unresolved-reference /sourceDescriptions/0/about",
            "unresolved-reference /sourceDescriptions/0/rights/0");
  }

  @Test
  void evidenceMustBeASubjectOfTheSameType() {
    assertThat(findings("{'persons':[{'id':'a'}],'events':[{'evidence':[{'resource':'#a'}]}]}"))
        .containsExactly("reference-type /events/0/evidence/0/resource");
  }

  @Test
  void anAnalysisMustNotBeAnotherTypeOfDocument() {
    String document =
        "{'persons':[{'analysis':{'resource':'#d'}}],'documents':[{'id':'d','text':'t','type':%s}]}";

    assertThat(findings(document.formatted("null"))).isEmpty();
    assertThat(findings(document.formatted("'http://gedcomx.org/Abstract'")))
        .containsExactly("reference-type /persons/0/analysis");
  }

  @ParameterizedTest
  @CsvSource({
    "90, -180, , ",
    "-90.0, 1.8e2, , ",
    "null, null, , ",
    "1, null, coordinate-pair, latitude",
    "null, 1, coordinate-pair, longitude",
    "90.00000000000000000001, 0, coordinate-range, latitude",
    "-91, 0, coordinate-range, latitude",
    "0, -180.1, coordinate-range, longitude",
    "0, 1e300, coordinate-range, longitude"
  })
  void coordinatesComeInPairsAndInRange(String north, String east, String rule, String member) {
    String place = "{'places':[{'names':[{'value':'x'}],'latitude':%s,'longitude':%s}]}";

    assertThat(findings(place.formatted(north, east)))
        .isEqualTo(rule == null ? List.of() : List.of(rule + " /places/0/" + member));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "persons",
        "relationships",
        "sourceDescriptions",
        "agents",
        "events",
        "places",
        "groups"
      })
  void onlyCustomIdentifierTypesMayBeLone(String list) {
    ObjectNode identifiers = ((ObjectNode) json.get(list).get(0)).putObject("identifiers");
    identifiers
        .put("urn:custom", "1")
        .put("$", "2")
        .putArray("http://gedcomx.org/Primary")
        .add("3");
    assertThat(findings(json)).isEmpty();

    identifiers.put("http://gedcomx.org/Authority", "[4]");
    assertThat(findings(json))
        .containsExactly(
            "identifier-array /" + list + "/0/identifiers/http:~1~1gedcomx.org~1Authority");
  }

  @Test
  void everyFormalDateMustBeWellFormed() {
    breakEach((name, value) -> name.equals("formal"), "+1900-6-9", "formal-date");
  }

  @Test
  void aPointerFollowsTheFormThatWasWritten() {
    String source = "{'sourceDescriptions':[{'citations':[{'value':'c'}],'coverage':%s}]}";
    String coverage = "{'temporal':{'formal':''}}";

    assertThat(findings(source.formatted(coverage)))
        .containsExactly("formal-date /sourceDescriptions/0/coverage/temporal/formal");
    assertThat(findings(source.formatted("[{}," + coverage + "]")))
        .containsExactly("formal-date /sourceDescriptions/0/coverage/1/temporal/formal");
  }

  @Test
  void knownExtensionsAreCheckedOneLevelDeep() {
    assertThat(findings("{'facts':[{'names':[{}]}]}")).containsExactly("required /facts/0/type");
    assertThat(findings("{'notes':{}}")).containsExactly("required /notes/text");
  }

  @Test
  void everyFindingIsReturnedAndSaysWhatIsWrong() {
    Gedcomx document =
        Documents.read(
            """
            {'persons': [{'id': 'a', 'identifiers': {'http://gedcomx.org/Primary': '1'}}],
             'relationships': [{'id': 'a', 'person1': {'resource': '#b'}, 'person2': '#c'}],
             'places': [{'id': 'c', 'latitude': 91, 'temporalDescription': {'formal': '+52/'}}]}
            """);

    assertThat(GedcomxValidator.validate(document))
        .extracting(Violation::message)
        .containsExactly(
            "Identifiers of the type http://gedcomx.org/Primary must be in an array",
            "The id \"a\" is already used at /persons/0/id",
            "No object has the id that \"#b\" names",
            "\"#c\" must lead to a person",
            "A place needs both coordinates, or neither",
            "A latitude lies from -90 to 90, not at 91",
            "\"names\" is required, but is missing or empty",
            "\"+52/\" breaks the GEDCOM X date format at index 1: a year has 4 digits");
  }

  /** Replaces each chosen string in turn, and expects one finding there. */
  private void breakEach(BiPredicate<String, String> chosen, String replacement, String rule) {
    List<String> broken = new ArrayList<>();
    Documents.objects(json)
        .forEach(
            (owner, object) -> {
              for (var member : object.properties()) {
                if (chosen.test(member.getKey(), member.getValue().asText())) {
                  boolean isLink =
                      member.getKey().equals("resource") && !owner.endsWith("evidence/0");
                  String pointer = isLink ? owner : owner + "/" + member.getKey();
                  JsonNode value = member.setValue(json.textNode(replacement));

                  assertThat(findings(json)).containsExactly(rule + " " + pointer);
                  member.setValue(value);
                  broken.add(pointer);
                }
              }
            });
    assertThat(broken).hasSizeGreaterThan(5);
  }

  private static List<String> findings(JsonNode json) {
    return findings(Documents.read(json));
  }

  private static List<String> findings(String json) {
    return findings(Documents.read(json));
  }

  private static List<String> findings(Gedcomx document) {
    return GedcomxValidator.validate(document).stream()
        .map(v -> v.rule() + " " + v.pointer())
        .toList();
  }
}
