package dev.precast.orcid;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.precast.JsonCodec;
import dev.precast.JsonException;

/** Reads the tests' small bodies, which have single quotes for double ones. */
final class Bodies {
  static final String RECORD = Documents.resource("sample-record.json");

  private Bodies() {}

  static byte[] bytes(String json) {
    return json.replace('\'', '"').getBytes(UTF_8);
  }

  /** Returns the value, after checking that it is written back as the same JSON. */
  static <T> T read(JsonCodec<T> codec, String json) {
    T value = codec.read(bytes(json));
    assertSameJson(bytes(json), codec.toBytes(value));
    return value;
  }

  /** As {@link #read}, and checks that no member went into any extras. */
  static <T extends Extensible> T typed(JsonCodec<T> codec, String json) {
    T value = read(codec, json);
    assertThat(Untyped.in(value)).isEmpty();
    return value;
  }

  static JsonException failure(JsonCodec<?> codec, String json) {
    return catchThrowableOfType(JsonException.class, () -> codec.read(bytes(json)));
  }
}
