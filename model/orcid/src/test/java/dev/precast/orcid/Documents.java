package dev.precast.orcid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.precast.testing.JsonAssert;
import dev.precast.testing.Shared;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** The documents that the tests read, and systematic changes to them. */
final class Documents {
  /** A made-up person that has every member of the schema and is valid. */
  static final String COMPLETE = resource("complete-person.json");

  private static final List<JsonNode> REPLACEMENTS =
      Stream.of("null", "true", "7", "7.5", "\"some text\"", "[]", "[{}]", "{}")
          .map(Documents::tree)
          .toList();

  private Documents() {}

  static JsonNode tree(String json) {
    return JsonAssert.tree(json.getBytes(UTF_8));
  }

  static JsonNode schema() {
    return JsonAssert.tree(Shared.bytes(Shared.path("spec/orcid-person-3.0.schema.json")));
  }

  /** Returns a test for each public response. */
  static Stream<DynamicTest> forEachPublic(ThrowingConsumer<String> test) {
    List<Path> files = Shared.jsonFiles("corpus/orcid");
    assertThat(files).hasSizeGreaterThanOrEqualTo(33);
    return DynamicTest.stream(
        files.stream(),
        file -> file.getParent().getFileName() + "/" + file.getFileName(),
        file -> test.accept(Files.readString(file)));
  }

  /** Returns the person of a person or a record. */
  static JsonNode personOf(String json) {
    JsonNode document = tree(json);
    return document.has("person") ? document.get("person") : document;
  }

  /** Returns {@link #COMPLETE} with a member set to the given JSON, or dropped for null. */
  static String completeWith(String pointer, @Nullable String json) {
    JsonNode document = tree(COMPLETE);
    int slash = pointer.lastIndexOf('/');
    ObjectNode parent = (ObjectNode) document.at(pointer.substring(0, slash));
    if (json == null) {
      parent.remove(pointer.substring(slash + 1));
    } else {
      parent.set(pointer.substring(slash + 1), tree(json));
    }
    return document.toString();
  }

  /**
   * Drops each member in turn, and gives each member and element a value of every type. The
   * consumer gets a description of the change and the changed document.
   */
  static void forEachMutation(JsonNode document, BiConsumer<String, JsonNode> consumer) {
    mutate(document, "", change -> consumer.accept(change, document));
  }

  private static void mutate(JsonNode node, String pointer, Consumer<String> changed) {
    if (node instanceof ObjectNode object) {
      for (String name : object.properties().stream().map(Map.Entry::getKey).toList()) {
        JsonNode original = object.remove(name);
        changed.accept("drop " + pointer + "/" + name);
        replace(original, pointer + "/" + name, value -> object.set(name, value), changed);
      }
    } else if (node instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        int index = i;
        replace(array.get(i), pointer + "/" + i, value -> array.set(index, value), changed);
      }
    }
  }

  private static void replace(
      JsonNode original, String pointer, Consumer<JsonNode> slot, Consumer<String> changed) {
    for (JsonNode replacement : REPLACEMENTS) {
      slot.accept(replacement);
      changed.accept("set " + pointer + " to " + replacement);
    }
    slot.accept(original);
    mutate(original, pointer, changed);
  }

  static String resource(String name) {
    try (InputStream in = Documents.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
