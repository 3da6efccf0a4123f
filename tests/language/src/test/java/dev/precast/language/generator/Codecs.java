package dev.precast.language.generator;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.testing.JsonAssert;
import dev.precast.testing.compiler.Compiled;
import java.nio.charset.StandardCharsets;

/** Uses the codecs of models that a test has just compiled. */
final class Codecs {
  private Codecs() {}

  /** Returns the {@code CODEC} of a generated class. */
  @SuppressWarnings("unchecked") // It is only given what it has read, or its own model built.
  static JsonCodec<Object> of(Compiled compiled, String generated) {
    return (JsonCodec<Object>) compiled.constant(generated, "CODEC");
  }

  /** Asserts that a document is written back, whether it is read compact or spaced. */
  static void assertRoundTrip(Compiled compiled, String generated, String json) {
    JsonCodec<Object> codec = of(compiled, generated);
    Object value = codec.read(json);
    assertSameJson(json, codec.toJson(value));
    Object spaced =
        codec.read(JsonAssert.tree(json.getBytes(StandardCharsets.UTF_8)).toPrettyString());
    assertSameJson(json, codec.toJson(spaced));
    assertThat(spaced).isEqualTo(value).hasSameHashCodeAs(value).hasToString(value.toString());
  }
}
