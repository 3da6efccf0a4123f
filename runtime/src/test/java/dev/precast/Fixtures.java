package dev.precast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.testing.Outcome;
import dev.precast.testing.Streams;
import dev.precast.testing.StrictJson.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;

/** Codecs and assertions that several tests use. */
final class Fixtures {
  static final JsonCodec<JsonValue> TREE = JsonValue.CODEC;
  static final JsonCodec<JsonValue> LAST_WINS =
      TREE.with(JsonOptions.DEFAULT.withLastMemberWins(true));
  static final JsonCodec<Boolean> SKIP =
      reading(
          reader -> {
            reader.skipValue();
            return true;
          });

  interface Read<T> {
    T from(JsonReader reader) throws IOException;
  }

  interface Write<T> {
    void to(T value, JsonWriter writer) throws IOException;
  }

  private Fixtures() {}

  static <T> JsonCodec<T> codec(Read<T> read, Write<T> write) {
    return new JsonCodec<>() {
      @Override
      public T read(JsonReader reader) throws IOException {
        return read.from(reader);
      }

      @Override
      public void write(T value, JsonWriter writer) throws IOException {
        write.to(value, writer);
      }
    };
  }

  static <T> JsonCodec<T> reading(Read<T> read) {
    return codec(read, (value, writer) -> writer.value(value.toString()));
  }

  static JsonCodec<String> writing(Write<String> write) {
    return codec(JsonReader::nextString, write);
  }

  /** A JVM's first small arrays are read a byte at a time, but nothing after a stream is. */
  static void readByWords() throws IOException {
    TREE.read(Streams.of("0"));
  }

  static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }

  static JsonException refusal(Executable action) {
    return assertThrows(JsonException.class, action);
  }

  /** Returns the refusal of a document, which must be the same when it comes a byte at a time. */
  static JsonException refusal(JsonCodec<?> codec, byte[] json) {
    JsonException refusal = refusal(() -> codec.read(json));
    assertThat(Outcome.of(() -> codec.read(Streams.inPieces(json, 1))).refusal())
        .isEqualTo(refusal.getMessage());
    return refusal;
  }

  static JsonException refusal(JsonCodec<?> codec, String json) {
    return refusal(codec, utf8(json));
  }

  static String location(JsonException e) {
    return e.pointer() + " " + e.line() + ":" + e.column();
  }

  static <T> List<T> drain(JsonCursor<T> cursor) throws IOException {
    try (cursor) {
      List<T> values = new ArrayList<>();
      while (cursor.hasNext()) {
        values.add(cursor.next());
      }
      return values;
    }
  }

  /** Returns a tree in the form that the strict reference gives. */
  static Object plain(JsonValue value) {
    return switch (value.kind()) {
      case OBJECT -> {
        Map<String, Object> members = new LinkedHashMap<>();
        value.asObject().forEach((name, member) -> members.put(name, plain(member)));
        yield members;
      }
      case ARRAY -> value.asArray().stream().map(Fixtures::plain).toList();
      case STRING -> value.asString();
      default -> new Token(value.toString());
    };
  }
}
