package dev.precast.jsonapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.testing.JsonAssert;
import java.util.List;

/** JSON for tests, written with single quotes. */
final class Json {
  private Json() {}

  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  static JsonValue value(String singleQuoted) {
    return JsonValue.CODEC.read(json(singleQuoted));
  }

  /** Reads a document, and fails unless it is written back as it came. */
  static <T> T roundTrip(JsonCodec<T> codec, String singleQuoted) {
    T read = codec.read(json(singleQuoted));
    assertWrites(codec, read, singleQuoted);
    return read;
  }

  static <T> void assertWrites(JsonCodec<T> codec, T value, String singleQuoted) {
    String written = codec.toJson(value);
    JsonAssert.assertSameJson(json(singleQuoted), written);
    // Jackson, which compares, would let a repeated member pass.
    assertThat(written).hasSameSizeAs(JsonValue.CODEC.read(written).toString());
  }

  static void assertValid(JsonValue document, DocumentKind kind) {
    for (Rules rules : Rules.values()) {
      assertThat(JsonApiValidator.validate(document, kind, rules)).as("%s", rules).isEmpty();
    }
  }

  /** Returns each violation as its rule and its pointer. */
  static List<String> violations(JsonValue document, DocumentKind kind, Rules rules) {
    return JsonApiValidator.validate(document, kind, rules).stream()
        .map(violation -> (violation.rule() + " " + violation.pointer()).strip())
        .toList();
  }
}
