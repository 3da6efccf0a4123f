package dev.precast.jsonapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.testing.JsonAssert;
import java.util.List;
import java.util.Map;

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

  /** Returns the status and the source of the error that a server would answer with. */
  static String errorOf(Runnable request) {
    ApiError error;
    try {
      request.run();
      throw new AssertionError("The request was not refused");
    } catch (JsonException e) {
      error = ApiError.of(e);
    } catch (JsonApiRequestException e) {
      error = e.error();
    }
    assertValid(JsonApi.UNTYPED.toValue(Document.ofErrors(List.of(error))), DocumentKind.RESPONSE);
    Map.Entry<String, JsonValue> source =
        error.toValue().get("source").asObject().entrySet().iterator().next();
    return error.status()
        + " "
        + source.getKey()
        + " "
        + source.getValue().asString()
        + ": "
        + error.detail();
  }

  /** Returns each violation as its rule and its pointer. */
  static List<String> violations(JsonValue document, DocumentKind kind, Rules rules) {
    return JsonApiValidator.validate(document, kind, rules).stream()
        .map(violation -> (violation.rule() + " " + violation.pointer()).strip())
        .toList();
  }
}
