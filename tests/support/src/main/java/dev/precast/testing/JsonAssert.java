package dev.precast.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.TreeSet;

/** Compares JSON through Jackson, so that Precast is never the judge of its own output. */
public final class JsonAssert {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private JsonAssert() {}

  /** Returns Jackson's view of a document, with exact numbers. */
  public static JsonNode tree(byte[] json) {
    try {
      return MAPPER.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fails unless the values are equal, apart from member order, spacing and number spelling. */
  public static void assertSameJson(byte[] expected, byte[] actual) {
    compare("", tree(expected), tree(actual));
  }

  /** Fails unless the values are equal, apart from member order, spacing and number spelling. */
  public static void assertSameJson(String expected, String actual) {
    assertSameJson(expected.getBytes(UTF_8), actual.getBytes(UTF_8));
  }

  private static void compare(String pointer, JsonNode expected, JsonNode actual) {
    if (expected.isObject() && actual.isObject()) {
      Set<String> names = new TreeSet<>();
      expected.fieldNames().forEachRemaining(names::add);
      actual.fieldNames().forEachRemaining(names::add);
      for (String name : names) {
        compare(pointer + "/" + name, expected.path(name), actual.path(name));
      }
    } else if (expected.isArray() && actual.isArray()) {
      for (int i = 0; i < Math.max(expected.size(), actual.size()); i++) {
        compare(pointer + "/" + i, expected.path(i), actual.path(i));
      }
    } else if ((expected.isNumber() && actual.isNumber())
        ? expected.decimalValue().compareTo(actual.decimalValue()) != 0
        : !expected.equals(actual)) {
      throw new AssertionError(
          "At '" + pointer + "': expected " + show(expected) + " but found " + show(actual));
    }
  }

  private static String show(JsonNode node) {
    return node.isMissingNode() ? "nothing" : node.toString();
  }
}
