package dev.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.testing.Streams;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Codecs that are made of others. */
class CombinedCodecsTest {
  @Test
  void aMapKeepsItsOrderAndTheRulesOfMembers() {
    JsonCodec<Map<String, List<Integer>>> codec = JsonCodecs.mapOf(JsonCodecs.INTEGER.list());

    assertThat(codec.toJson(codec.read("{\"b\":[1], \"a\" : []}")))
        .isEqualTo("{\"b\":[1],\"a\":[]}");
    assertThat(codec.read("[]")).isEmpty();
    assertThatThrownBy(() -> codec.read("{}").put("a", List.of()))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> codec.read("{\"a\":[],\"a\":[1]}")).hasMessageContaining("repeated");
    assertThatThrownBy(() -> codec.read("{\"a\":[true]}")).hasMessageContaining("at /a/0");
    assertThatThrownBy(() -> codec.toJson(Collections.singletonMap("a", null)))
        .hasMessageContaining("at /a");
  }

  @Test
  void aNullableCodecWorksAtTheTopAndInsideOthers() throws IOException {
    JsonCodec<String> codec = JsonCodecs.nullable(JsonCodecs.STRING);

    assertThat(codec.read("null")).isNull();
    assertThat(codec.toJson(null)).isEqualTo("null");
    assertThat(codec.fromValue(codec.toValue(null))).isNull();
    assertThat(codec.list().toJson(codec.list().read("[\"a\",null]"))).isEqualTo("[\"a\",null]");
    assertThat(JsonCodecs.mapOf(codec).read("{\"a\":null}")).containsEntry("a", null);
    assertThat(codec.readLines(Streams.of("null")).next()).isNull();
    assertThat(
            new ConvertingCodec<>(codec, Optional::ofNullable, text -> text.orElse(null))
                .toJson(Optional.empty()))
        .isEqualTo("null");
    assertThatThrownBy(() -> JsonCodecs.STRING.toJson(null)).isInstanceOf(JsonException.class);
  }

  @Test
  void twoFunctionsMakeACodecWhoseErrorsHaveALocation() {
    JsonCodec<List<URI>> codec =
        new ConvertingCodec<>(
                JsonCodecs.STRING,
                text -> URI.create(URI.create(text).toURL().toString()),
                URI::toString)
            .list();

    assertThat(codec.toJson(codec.read("[\"https://example.org\"]")))
        .isEqualTo("[\"https://example.org\"]");
    assertThatThrownBy(() -> codec.read("[\"a b\"]"))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("at /0");
    assertThatThrownBy(() -> codec.read(Streams.of("[\"odd:x\"]")))
        .isInstanceOf(JsonException.class)
        .hasRootCauseInstanceOf(MalformedURLException.class);
  }

  @Test
  void eachKeepsTheOptionsOfTheCodecThatItIsMadeOf() {
    JsonCodec<String> strict = JsonCodecs.STRING.with(JsonOptions.DEFAULT.withMaxStringLength(1));

    assertThatThrownBy(() -> JsonCodecs.mapOf(strict).read("{\"a\":\"bc\"}"))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> JsonCodecs.nullable(strict).read("\"bc\""))
        .hasMessageContaining("limit");
    assertThatThrownBy(
            () -> new ConvertingCodec<>(strict, String::trim, String::trim).read("\"bc\""))
        .hasMessageContaining("limit");
  }

  @Test
  void anErrorInATreeThatACodecConvertsHasOneLocation() {
    JsonCodec<List<Double>> inner = JsonCodecs.DOUBLE.list();
    JsonCodec<Map<String, List<Double>>> codec =
        JsonCodecs.mapOf(new ConvertingCodec<>(JsonValue.CODEC, inner::fromValue, inner::toValue));

    assertThatThrownBy(() -> codec.read("{\"a\":[1,true]}"))
        .hasMessage("Expected a number but found true (at /a/1, line 1, column 13)");
    assertThatThrownBy(() -> codec.toJson(Map.of("a", List.of(Double.NaN))))
        .hasMessageEndingWith("cannot hold (at /a/0)");
  }

  @Test
  void thatHoldsForAPartOfTheTreeAndForOneThatWasReadEarlier() {
    JsonCodec<List<Double>> inner = JsonCodecs.DOUBLE.list();
    JsonCodec<List<Double>> late =
        new JsonCodec<>() {
          @Override
          public List<Double> read(JsonReader reader) throws IOException {
            Map<String, JsonValue> members = new HashMap<>();
            for (reader.beginObject(); reader.hasNext(); ) {
              members.put(reader.nextName(), JsonValue.CODEC.read(reader));
            }
            reader.endObject();
            return inner.fromValue(members.get("body").at("/x/1"));
          }

          @Override
          public void write(List<Double> value, JsonWriter writer) {}
        };

    assertThatThrownBy(() -> late.list().read("[{\"body\":{\"x\":[[true],[true]]},\"kind\":1}]"))
        .hasMessageStartingWith("Expected a number but found true (at /0/body/x/1/0, line 1");
  }
}
