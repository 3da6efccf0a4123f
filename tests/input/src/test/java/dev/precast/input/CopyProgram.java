package dev.precast.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.JsonSink;
import dev.precast.JsonValue;
import dev.precast.gedcomx.PersonJson;
import dev.precast.input.model.ArticleJson;
import dev.precast.input.model.SampleJson;
import dev.precast.testing.Streams;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.LongFunction;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** Copies a generated stream from a cursor to a sink, and compares the checksums of the two. */
final class CopyProgram {
  private CopyProgram() {}

  public static void main(String[] args) throws IOException {
    long bytes = Long.parseLong(args[1]) << 20;
    long copied =
        switch (args[0]) {
          case "array" -> copy(SampleJson.CODEC, element(Format.MODEL, ""), "", bytes);
          case "trees" -> copy(JsonValue.CODEC, element(Format.TREE, ""), null, bytes);
          case "lines" -> copy(Format.ORCID.codec, element(Format.ORCID, ""), null, bytes);
          case "persons" ->
              copy(PersonJson.CODEC, element(Format.GEDCOMX, "/persons/0"), "/persons", bytes);
          case "data" ->
              copy(ArticleJson.CODEC, element(Format.TYPED_JSONAPI, "/data/0"), "/data", bytes);
          default -> throw new IllegalArgumentException(args[0]);
        };
    System.out.println((copied >> 20) + " MB copied");
  }

  private static JsonValue element(Format format, String pointer) {
    return JsonValue.CODEC.read(format.bytes()).at(pointer);
  }

  /** Copies the array at a pointer of up to one step, or with no pointer JSON Lines. */
  private static <T> long copy(JsonCodec<T> codec, JsonValue element, String pointer, long bytes)
      throws IOException {
    String json = codec.toJson(codec.fromValue(element));
    // No two elements are the same, so a table that remembered their texts would overflow.
    String[] halves = json.split("Zoë", 2);
    LongFunction<String> value = i -> halves[0] + (1_000_000_000 + i) + halves[1];
    long count = bytes / (value.apply(0).getBytes(UTF_8).length + 1) + 1;
    boolean lines = pointer == null;
    boolean nested = !lines && !pointer.isEmpty();
    Streams.Generated source =
        Streams.generate(
            lines ? "" : nested ? "{\"" + pointer.substring(1) + "\":[" : "[",
            count,
            i -> value.apply(i) + (lines ? "\n" : i < count - 1 ? "," : "]"),
            nested ? "}" : "");
    CheckedInputStream in = new CheckedInputStream(source, new CRC32());
    CheckedOutputStream out = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());

    try (JsonCursor<T> cursor = lines ? codec.readLines(in) : codec.readArray(in, pointer);
        JsonSink<T> sink = lines ? codec.writeLines(out) : codec.writeArray(out, pointer)) {
      while (cursor.hasNext()) {
        sink.write(cursor.next());
      }
    }

    assertEquals(in.getChecksum().getValue(), out.getChecksum().getValue());
    return source.consumed();
  }
}
