package dev.precast.language.behaviour;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.testing.JsonAssert;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks a codec against documents in which single quotes stand for double ones. Each is read as it
 * is, which takes the straight line if it is in order, and in ways that only the general loop
 * takes.
 */
final class Documents {
  private Documents() {}

  static String json(String text) {
    return text.replace('\'', '"');
  }

  /** Returns the value, which must not depend on spacing or the order of members. */
  static <T> T read(JsonCodec<T> codec, String text) {
    T value = codec.read(json(text));
    JsonNode tree = JsonAssert.tree(json(text).getBytes(UTF_8));
    for (String other : List.of(spaced(json(text)), reversed(tree))) {
      assertSameJson(codec.toJson(value), codec.toJson(codec.read(other)));
    }
    return value;
  }

  static <T> void assertWritten(JsonCodec<T> codec, T value, String expected) {
    assertThat(codec.toJson(value)).isEqualTo(json(expected));
  }

  static <T> void assertRewritten(JsonCodec<T> codec, String text, String expected) {
    assertWritten(codec, read(codec, text), expected);
  }

  static void assertWrittenBack(JsonCodec<?> codec, String... texts) {
    for (String text : texts) {
      assertRewritten(codec, text, text);
    }
  }

  static void assertRefused(JsonCodec<?> codec, String text, String pointer, String reason) {
    for (String form : List.of(json(text), spaced(json(text)))) {
      JsonException e = catchThrowableOfType(JsonException.class, () -> codec.read(form));
      assertThat(e).as("the error for %s", form).hasMessageContaining(json(reason));
      assertThat(e.pointer()).as(e.getMessage()).isEqualTo(pointer);
      assertThat(e.line()).isPositive();
    }
  }

  static <T> void assertUnwritable(JsonCodec<T> codec, T value, String pointer, String reason) {
    JsonException e = catchThrowableOfType(JsonException.class, () -> codec.toJson(value));
    assertThat(e).hasMessageContaining(reason);
    assertThat(e.pointer()).as(e.getMessage()).isEqualTo(pointer);
  }

  private static String spaced(String json) {
    return json.replace("\":", "\" :\n");
  }

  private static String reversed(JsonNode node) {
    List<String> parts = new ArrayList<>();
    if (node.isObject()) {
      node.properties()
          .forEach(
              member ->
                  parts.add(0, new TextNode(member.getKey()) + ":" + reversed(member.getValue())));
      return "{" + String.join(",", parts) + "}";
    }
    node.forEach(element -> parts.add(reversed(element)));
    return node.isArray() ? "[" + String.join(",", parts) + "]" : node.toString();
  }
}
