package dev.precast.gedcomx;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.precast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the models, the specification's tables and {@code every-member.json} to each other. */
class EveryMemberTest {
  private static final String CONCLUSION = "id lang sources analysis notes confidence attribution ";
  private static final String SUBJECT = CONCLUSION + "extracted evidence media identifiers ";

  private static final Map<Class<? extends Node>, String> MEMBERS =
      Map.ofEntries(
          Map.entry(
              Gedcomx.class,
              "id lang attribution persons relationships sourceDescriptions agents events documents"
                  + " places groups description"),
          Map.entry(Person.class, SUBJECT + "private gender names facts"),
          Map.entry(Relationship.class, SUBJECT + "type person1 person2 facts"),
          Map.entry(
              SourceDescription.class,
              "id resourceType citations mediaType about mediator publisher authors sources"
                  + " analysis componentOf titles notes attribution rights coverage descriptions"
                  + " identifiers created modified published repository"),
          Map.entry(
              Agent.class,
              "id identifiers names homepage openid accounts emails phones addresses person"),
          Map.entry(Event.class, SUBJECT + "type date place roles"),
          Map.entry(Document.class, CONCLUSION + "type extracted textType text"),
          Map.entry(
              PlaceDescription.class,
              SUBJECT
                  + "names type place jurisdiction latitude longitude temporalDescription"
                  + " spatialDescription"),
          Map.entry(Group.class, SUBJECT + "names date place roles"),
          Map.entry(Attribution.class, "id contributor modified changeMessage creator created"),
          Map.entry(Note.class, "id lang subject text attribution"),
          Map.entry(TextValue.class, "id lang value"),
          Map.entry(SourceCitation.class, "id lang value"),
          Map.entry(SourceReference.class, "id description descriptionId attribution qualifiers"),
          Map.entry(EvidenceReference.class, "id resource attribution"),
          Map.entry(OnlineAccount.class, "id serviceHomepage accountName"),
          Map.entry(
              Address.class,
              "id value city country postalCode stateOrProvince street street2 street3 street4"
                  + " street5 street6"),
          Map.entry(Gender.class, CONCLUSION + "type"),
          Map.entry(Name.class, CONCLUSION + "type date nameForms"),
          Map.entry(Fact.class, CONCLUSION + "type date place value qualifiers"),
          Map.entry(EventRole.class, CONCLUSION + "person type details"),
          Map.entry(GroupRole.class, CONCLUSION + "person type date details"),
          Map.entry(Date.class, "id original formal"),
          Map.entry(PlaceReference.class, "id original description"),
          Map.entry(NamePart.class, "id type value qualifiers"),
          Map.entry(NameForm.class, "id lang fullText parts"),
          Map.entry(Qualifier.class, "id name value"),
          Map.entry(Coverage.class, "id spatial temporal"),
          Map.entry(ResourceReference.class, "id resource"));

  private final ObjectNode json = Documents.editable();

  @Test
  void theDocumentUsesEveryMemberOfEveryType() {
    Map<String, Node> nodes = nodes(Documents.read(json));

    MEMBERS.forEach(
        (type, members) -> {
          Set<String> used = new TreeSet<>();
          nodes.forEach(
              (pointer, node) -> {
                if (type.isInstance(node)) {
                  json.at(pointer).fieldNames().forEachRemaining(used::add);
                }
              });
          assertThat(used).as(type.getSimpleName()).containsOnly(members.split(" "));
        });
  }

  @Test
  void noDefinedMemberEndsUpInTheExtras() {
    Map<String, Node> nodes = nodes(Documents.read(json));

    assertThat(nodes.keySet()).isEqualTo(Documents.objects(json).keySet());
    nodes.forEach((pointer, node) -> assertThat(node.extras()).as(pointer).isEmpty());
  }

  @Test
  void theListOfMembersHasAllThatTheSpecificationsTablesHave() throws IOException {
    String text = Files.readString(Shared.path("spec/gedcomx-json-format.txt"));
    Matcher table =
        Pattern.compile("(?s)The \"(\\w+)\" Data Type\n\n[^\"]*?JSON object type[^\n]*\n(.*?)\n\n")
            .matcher(text);
    Map<String, String> listed =
        new TreeMap<>(Map.of("Conclusion", CONCLUSION, "Subject", SUBJECT));
    MEMBERS.forEach((type, members) -> listed.put(type.getSimpleName(), members));

    while (table.find()) {
      // The first column has the conceptual name, which differs from the JSON name only here.
      String rows = table.group(2).replace("descriptionRef ", "description ");
      assertThat(listed.remove(table.group(1)).split(" "))
          .containsAll(rows.lines().map(row -> row.substring(0, row.indexOf(' '))).toList());
    }
    assertThat(listed).containsOnlyKeys("Group", "GroupRole");
  }

  @Test
  void theDocumentRoundTripsAndIsValid() {
    Gedcomx document = GedcomxJson.CODEC.read(Documents.everyMember());

    assertSameJson(Documents.everyMember(), GedcomxJson.CODEC.toBytes(document));
    assertThat(GedcomxValidator.validate(document)).isEmpty();
  }

  @Test
  void everyObjectKeepsAnExtension() {
    Documents.objects(json)
        .forEach(
            (pointer, object) ->
                object.putArray("x-vendor").addNull().addObject().put("at", pointer));
    Gedcomx document = Documents.read(json);

    assertSameJson(json.toString(), GedcomxJson.CODEC.toJson(document));
    nodes(document)
        .forEach(
            (pointer, node) ->
                assertThat(node.extras().get("x-vendor").at("/1/at").asString())
                    .isEqualTo(pointer));
  }

  @Test
  void everyMemberMayBeNullAndStaysSo() {
    Documents.objects(json)
        .forEach(
            (pointer, object) -> {
              for (var member : object.properties()) {
                var value = member.setValue(json.nullNode());
                Gedcomx document = Documents.read(json);

                assertSameJson(json.toString(), GedcomxJson.CODEC.toJson(document));
                member.setValue(value);
              }
            });
  }

  private static Map<String, Node> nodes(Gedcomx document) {
    Map<String, Node> nodes = new LinkedHashMap<>();
    Walker.walk(
        document,
        new Visitor() {
          @Override
          public void node(Node node, Location at) {
            nodes.put(at.pointer(), node);
          }
        });
    return nodes;
  }
}
