package dev.precast.jsonapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.testing.JsonAssert;
import dev.precast.testing.Shared;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** {@link Rules#SCHEMA} against the official tests, and against a general schema validator. */
class SchemaRulesTest {
  private static final List<String> NAMES =
      List.of(
          ("type,id,lid,data,meta,links,attributes,relationships,included,errors,jsonapi,self,"
                  + "related,next,about,describedby,href,hreflang,rel,source,pointer,status,ext,"
                  + "version,@at,@,a b,a-b,a_,é,ns:member")
              .split(","));

  private static final JsonNode VALUES =
      tree(
          """
          [null, true, 1, "", "x", "a b", "/a/~0", "/~2", "https://example.org/a?b=c#d",
           "https://example.org/?a[b]=c", "https://example.org/%zz", "urn:a:b", [], {}, ["en"],
           [{}], [null], {"type": "a", "id": "1"}, {"type": "a", "lid": "1"},
           [{"type": "a", "id": "1"}], {"href": "https://example.org"}, {"data": null},
           {"self": "https://example.org"}, [{"code": "1"}]]
          """);

  @TestFactory
  Stream<DynamicTest> givesTheVerdictOfEveryOfficialTest() {
    assertThat(Corpus.files("official")).hasSize(111);
    return Corpus.each(
        "official",
        file -> {
          List<Violation> found = validate(JsonAssert.tree(Shared.bytes(file)), Corpus.kind(file));
          assertThat(found.isEmpty()).as("%s", found).isEqualTo(!Corpus.isOfficiallyInvalid(file));
        });
  }

  @Test
  void agreesWithNetworkntOnTheCorpus() {
    Map<DocumentKind, Schema> schemas = schemas();
    for (Path file : Corpus.files("")) {
      JsonNode document = JsonAssert.tree(Shared.bytes(file));
      schemas.forEach((kind, schema) -> assertSameVerdict(schema, document, kind));
    }
  }

  @Test
  void agreesWithNetworkntOnMutationsOfTheCorpus() {
    Map<DocumentKind, Schema> schemas = schemas();
    Random random = new Random(1);
    int valid = 0;
    int invalid = 0;
    for (Path file : Corpus.files("")) {
      byte[] bytes = Shared.bytes(file);
      JsonNode original = JsonAssert.tree(bytes);
      DocumentKind kind = Corpus.kind(file);
      // A fault that is there already would hide the verdict on a new one.
      int rounds = validate(original, kind).isEmpty() && bytes.length < 6_000 ? 80 : 1;
      for (int i = 0; i < rounds; i++) {
        if (assertSameVerdict(schemas.get(kind), mutate(original.deepCopy(), random), kind)) {
          valid++;
        } else {
          invalid++;
        }
      }
    }
    assertThat(valid).isGreaterThan(1_000);
    assertThat(invalid).isGreaterThan(1_000);
  }

  private static JsonNode mutate(JsonNode document, Random random) {
    List<JsonNode> containers = new ArrayList<>(List.of(document));
    for (int i = 0; i < containers.size(); i++) {
      containers.get(i).valueStream().filter(JsonNode::isContainerNode).forEach(containers::add);
    }
    JsonNode container = containers.get(random.nextInt(containers.size()));
    JsonNode value = VALUES.get(random.nextInt(VALUES.size()));
    if (container instanceof ArrayNode array) {
      array.add(array.isEmpty() || random.nextBoolean() ? value : array.get(0));
    } else if (container instanceof ObjectNode object) {
      List<String> present = object.propertyStream().map(Map.Entry::getKey).toList();
      String added = NAMES.get(random.nextInt(NAMES.size()));
      String old = present.isEmpty() ? added : present.get(random.nextInt(present.size()));
      switch (random.nextInt(4)) {
        case 0 -> object.set(added, value);
        case 1 -> object.set(old, value);
        case 2 -> object.set(added, object.remove(old));
        default -> object.remove(old);
      }
    }
    return document;
  }

  private static boolean assertSameVerdict(Schema schema, JsonNode document, DocumentKind kind) {
    List<?> theirs = schema.validate(document);
    List<Violation> ours = validate(document, kind);
    assertThat(ours.isEmpty())
        .as("%s %s%nours: %s%ntheirs: %s", kind, document, ours, theirs)
        .isEqualTo(theirs.isEmpty());
    return ours.isEmpty();
  }

  private static List<Violation> validate(JsonNode document, DocumentKind kind) {
    return JsonApiValidator.validate(JsonValue.CODEC.read(document.toString()), kind, Rules.SCHEMA);
  }

  private static Map<DocumentKind, Schema> schemas() {
    // Draft 2020-12 renamed "dependencies", which the official tests still expect to hold.
    String response = schema("response").replace("\"dependencies\"", "\"dependentRequired\"");
    SchemaRegistry registry =
        SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            builder ->
                builder
                    .schemas(Map.of(tree(response).get("$id").asText(), response))
                    .schemaRegistryConfig(
                        SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()));
    return Map.of(
        DocumentKind.RESPONSE, registry.getSchema(response),
        DocumentKind.CREATE, registry.getSchema(schema("create-resource")),
        DocumentKind.UPDATE, registry.getSchema(schema("update-resource")),
        DocumentKind.RELATIONSHIP, registry.getSchema(schema("update-relationship")));
  }

  private static String schema(String name) {
    return new String(
        Shared.bytes(Shared.path("spec/jsonapi-1.1-" + name + ".schema.json")), UTF_8);
  }

  private static JsonNode tree(String json) {
    return JsonAssert.tree(json.getBytes(UTF_8));
  }
}
