package dev.precast.input.fuzz;

import static dev.precast.input.fuzz.Checks.same;

import dev.precast.JsonCodec;
import dev.precast.JsonCodecs;
import dev.precast.JsonCursor;
import dev.precast.JsonOptions;
import dev.precast.JsonReader;
import dev.precast.JsonValue;
import dev.precast.JsonWriter;
import dev.precast.testing.Outcome;
import dev.precast.testing.Streams;
import dev.precast.testing.StrictJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Any bytes, bound, skipped and streamed, against the strict reference and the JDK's numbers. */
public final class TokenizerTarget {
  private static final JsonOptions OPTIONS =
      JsonOptions.DEFAULT.withLastMemberWins(true).withMaxNumberDigits(1 << 20);
  private static final JsonCodec<JsonValue> TREE = JsonValue.CODEC.with(OPTIONS);
  private static final JsonCodec<Boolean> SKIP = new Skipping().with(OPTIONS);

  private TokenizerTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] json) {
    Checks.read(JsonValue.CODEC, json);
    Outcome bound = Outcome.of(() -> TREE.read(json));
    same(bound.refusal(), Outcome.of(() -> SKIP.read(json)).refusal(), "skipped");
    JsonValue value = (JsonValue) bound.value();
    if (!StrictJson.marksAnEncoding(json)) {
      same(
          StrictJson.parse(json),
          Optional.ofNullable(value).map(TREE::toBytes).flatMap(StrictJson::parse),
          "the reference");
    }
    boolean isArray = value != null && value.kind() == JsonValue.Kind.ARRAY;
    same(
        isArray ? value.asArray() : null,
        Outcome.of(() -> drain(TREE.readArray(Streams.inPieces(json, 9)))).value(),
        "a cursor");
    Outcome lines = Outcome.of(() -> drain(TREE.readLines(Streams.inPieces(json, 9))));
    if (value != null) {
      same(List.of(value), lines.value(), "one line");
      (isArray ? value.asArray() : List.of(value)).forEach(TokenizerTarget::number);
    }
  }

  private static void number(JsonValue value) {
    if (value.kind() == JsonValue.Kind.NUMBER && value.toString().length() <= 1_000) {
      double expected = Double.parseDouble(value.toString());
      Object read = Outcome.of(() -> JsonCodecs.DOUBLE.read(value + "        ")).value();
      same(Double.isInfinite(expected) ? null : expected, read, "as a double");
      if (read != null) {
        same(read, Double.parseDouble(JsonCodecs.DOUBLE.toJson(expected)), "printed");
      }
      if (Outcome.of(() -> JsonCodecs.LONG.read(value + " ")).value() instanceof Long whole) {
        same(value, JsonValue.of(whole), "as a long");
      }
    }
  }

  private static List<JsonValue> drain(JsonCursor<JsonValue> cursor) throws IOException {
    List<JsonValue> values = new ArrayList<>();
    while (cursor.hasNext()) {
      values.add(cursor.next());
    }
    return values;
  }

  private static final class Skipping extends JsonCodec<Boolean> {
    @Override
    public Boolean read(JsonReader reader) throws IOException {
      reader.skipValue();
      return true;
    }

    @Override
    public void write(Boolean value, JsonWriter writer) throws IOException {
      writer.value(value);
    }
  }
}
