package dev.precast.input.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.testing.Outcome;
import dev.precast.testing.Streams;
import dev.precast.testing.StrictJson;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** What must hold for any codec and any bytes. */
public final class Checks {
  /** The size of the reader's window on a stream. */
  private static final int WINDOW = 32 * 1024;

  private Checks() {}

  /**
   * Reads the bytes as an array and as streams, which must agree, and returns the value if there is
   * one. Then they must have been JSON, and the value must survive being written and read again.
   */
  public static <T> Optional<T> read(JsonCodec<T> codec, byte[] json) {
    Outcome whole = Outcome.of(() -> codec.read(json));
    int hash = Arrays.hashCode(json) >>> 1;
    same(whole, Outcome.of(() -> codec.read(Streams.inPieces(json, 1 + hash % 23))), "in pieces");
    boolean isUtf8 = !StrictJson.marksAnEncoding(json);
    if (isUtf8 && hash % 8 == 0 && json.length > 0 && json.length < WINDOW) {
      acrossTheWindow(codec, json, hash / 8 % json.length);
    }
    if (!whole.accepted()) {
      return Optional.empty();
    }
    same(true, !isUtf8 || StrictJson.parse(json).isPresent(), "the reference accepts it");
    T value = codec.read(json);
    // A lone value may be written inside an array, which is one level deeper.
    JsonCodec<T> roomy =
        codec.with(JsonOptions.DEFAULT.withMaxDepth(1_000).withMaxNumberDigits(1 << 20));
    byte[] written = roomy.toBytes(value);
    T again = roomy.read(written);
    same(value, again, "after writing");
    same(value.hashCode(), again.hashCode(), "hash code after writing");
    same(new String(written, UTF_8), roomy.toJson(again), "written twice");
    same(false, value.toString().isEmpty(), "toString");
    return Optional.of(value);
  }

  /** Returns the tree of a document, for a validator, if it has one. */
  static Optional<JsonValue> tree(byte[] json) {
    return Optional.ofNullable((JsonValue) Outcome.of(() -> JsonValue.CODEC.read(json)).value());
  }

  static void same(Object expected, Object actual, String what) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError(what + ": expected " + expected + " but found " + actual);
    }
  }

  /** Puts so much space in front that the window must move at an offset of the document. */
  private static void acrossTheWindow(JsonCodec<?> codec, byte[] json, int offset) {
    byte[] padded = new byte[WINDOW - offset + json.length];
    Arrays.fill(padded, (byte) ' ');
    System.arraycopy(json, 0, padded, WINDOW - offset, json.length);
    same(
        withoutHints(Outcome.of(() -> codec.read(padded))),
        withoutHints(Outcome.of(() -> codec.read(Streams.inPieces(padded, WINDOW)))),
        "across the window");
  }

  /** A stream may have let go of the misspelt name that an array still has. */
  private static Object withoutHints(Outcome outcome) {
    return outcome.accepted()
        ? outcome
        : outcome.refusal().replaceAll(" \\(is \".*?\" a misspelling of it\\?\\)", "");
  }
}
