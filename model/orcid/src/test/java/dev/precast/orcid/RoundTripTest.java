package dev.precast.orcid;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.testing.Shared;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class RoundTripTest {
  @TestFactory
  Stream<DynamicTest> publicResponsesAreWrittenBackAsTheyCame() {
    return Documents.forEachPublic(
        json -> {
          if (Documents.tree(json).has("person")) {
            assertRoundTrip(OrcidRecordJson.CODEC, json);
          } else {
            assertRoundTrip(PersonJson.CODEC, json);
          }
          Person person = Orcid.readPerson(json.getBytes(UTF_8));
          assertSameJson(
              Documents.personOf(json).toString(),
              PersonJson.CODEC.toJson(PersonJson.builder(person).build()));
        });
  }

  /** The readers are fastest in declared order, and writing shows that order. */
  @Test
  void membersAreDeclaredInTheOrderThatOrcidWrites() {
    String response = new String(Shared.bytes(Shared.path("bench/orcid-person.json")), UTF_8);
    assertThat(PersonJson.CODEC.toJson(PersonJson.CODEC.read(response)))
        .isEqualTo(response.strip());
  }

  @Test
  void aPersonWithEveryMemberIsWrittenBackInOrder() {
    assertThat(PersonJson.CODEC.toJson(PersonJson.CODEC.read(Documents.COMPLETE)))
        .isEqualTo(Documents.tree(Documents.COMPLETE).toString());
  }

  @Test
  void whatTheSchemaAllowsIsReadAndWhatIsReadIsKept() {
    List<String> read = new ArrayList<>();
    Documents.forEachMutation(
        Documents.tree(Documents.COMPLETE),
        (change, document) -> {
          String json = document.toString();
          Person person;
          try {
            person = PersonJson.CODEC.read(json);
          } catch (JsonException e) {
            assertThat(OrcidValidator.validate(JsonValue.CODEC.read(json))).as(change).isNotEmpty();
            return;
          }
          read.add(change);
          assertThat(Documents.tree(PersonJson.CODEC.toJson(person)))
              .as(change)
              .isEqualTo(Documents.tree(json));
        });
    assertThat(read).contains("set /name to null", "set /emails to null", "drop /biography");
  }

  @Test
  void anUnknownMemberOfAnyModelIsKept() {
    JsonNode document = Documents.tree(Documents.COMPLETE);
    addUnknownMembers(document);
    assertThat(document.findValues("new-member")).hasSizeGreaterThan(20);
    assertRoundTrip(PersonJson.CODEC, document.toString());
  }

  @Test
  void aRecordKeepsWhatItDoesNotType() {
    String json =
        """
        {"orcid-identifier": {"uri": "https://orcid.org/0000-0002-1825-0097"},
         "preferences": {"locale": "en"}, "history": null, "person": {"path": "p"},
         "activities-summary": {"works": {"group": []}}, "path": "/0000-0002-1825-0097"}
        """;
    assertRoundTrip(OrcidRecordJson.CODEC, json);
    OrcidRecord record = OrcidRecordJson.CODEC.read(json);
    assertThat(record.orcidIdentifier().orcidId().value()).isEqualTo("0000-0002-1825-0097");
    assertThat(record.extras().keySet())
        .containsExactly("preferences", "history", "activities-summary");
  }

  private static void addUnknownMembers(JsonNode node) {
    node.forEach(RoundTripTest::addUnknownMembers);
    boolean wrapper = node.size() == 1 && node.has("value");
    if (node instanceof ObjectNode object && !wrapper) {
      object.putArray("new-member").addNull();
    }
  }

  private static <T> void assertRoundTrip(JsonCodec<T> codec, String json) {
    T value = codec.read(json);
    assertSameJson(json, codec.toJson(value));
    assertThat(codec.read(codec.toBytes(value))).isEqualTo(value).hasSameHashCodeAs(value);
  }
}
