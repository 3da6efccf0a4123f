package dev.precast;

import static dev.precast.Fixtures.SKIP;
import static dev.precast.Fixtures.TREE;
import static dev.precast.Fixtures.location;
import static dev.precast.Fixtures.refusal;
import static dev.precast.JsonOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Streams;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class LimitsTest {
  /** Checks that the limit itself is allowed, that one more is not, and that the option helps. */
  private static void assertLimit(
      JsonOptions options, int limit, IntFunction<String> json, String option, JsonOptions raised) {
    for (JsonCodec<?> codec : List.of(TREE, SKIP)) {
      assertThat(codec.with(options).read(json.apply(limit))).isNotNull();
      assertThat(refusal(codec.with(options), json.apply(limit + 1)))
          .hasMessageContaining("limit of " + limit + "; raise JsonOptions." + option);
      assertThat(codec.with(raised).read(json.apply(limit + 1))).isNotNull();
    }
  }

  private static String nested(int depth) {
    return "[".repeat(depth) + "]".repeat(depth);
  }

  @Test
  void depthIsLimited() {
    JsonOptions raised = DEFAULT.withMaxDepth(501);
    assertLimit(DEFAULT, 500, LimitsTest::nested, "withMaxDepth", raised);
    assertLimit(DEFAULT, 500, n -> "{\"a\":".repeat(n) + 1 + "}".repeat(n), "withMaxDepth", raised);
  }

  @Test
  void depthIsLimitedInWritingToo() {
    JsonValue deepest = TREE.read(nested(500));
    JsonValue deeper = JsonValue.array(List.of(deepest));

    assertThat(TREE.toJson(deepest)).isEqualTo(nested(500));
    assertThat(refusal(() -> TREE.toJson(deeper))).hasMessageContaining("withMaxDepth");
    assertThat(deeper).hasToString(nested(501));
  }

  @Test
  void aDepthThatTheStackCannotHoldIsStillAJsonException() {
    JsonCodec<JsonValue> unbounded = TREE.with(DEFAULT.withMaxDepth(Integer.MAX_VALUE));

    assertThat(refusal(() -> unbounded.read(nested(1_000_000))))
        .hasMessageContaining("stack is too small");
    assertThat(TREE.read("[1]")).hasToString("[1]");
  }

  @Test
  void digitsAreLimitedWhereverTheyStand() {
    for (IntFunction<String> number :
        List.<IntFunction<String>>of(
            n -> "-" + "9".repeat(n),
            n -> "0." + "0".repeat(n - 1),
            n -> "1.5e-" + "9".repeat(n - 2))) {
      assertLimit(DEFAULT, 1000, number, "withMaxNumberDigits", DEFAULT.withMaxNumberDigits(1001));
    }
    assertThat(refusal(JsonCodecs.DOUBLE, "\"0." + "0".repeat(1000) + '"'))
        .hasMessageContaining("withMaxNumberDigits");
  }

  @Test
  void stringsAndNamesAreLimitedInChars() {
    for (int limit : new int[] {5, 4096, 150_000}) {
      for (IntFunction<String> json :
          List.<IntFunction<String>>of(
              n -> '"' + "a".repeat(n) + '"',
              n -> '"' + "\\n".repeat(n) + '"',
              n -> '"' + "é".repeat(n - 2) + "😀\"",
              n -> "{\"" + "a".repeat(n) + "\":0}")) {
        JsonOptions options = DEFAULT.withMaxStringLength(limit);
        assertLimit(options, limit, json, "withMaxStringLength", DEFAULT);
      }
    }
  }

  @Test
  void aStringThatIsTooLongIsLocatedAtItsStart() {
    JsonCodec<JsonValue> codec = TREE.with(DEFAULT.withMaxStringLength(100_000));

    assertThat(location(refusal(codec, "{\"a\":\n \"" + "x".repeat(100_001)))).isEqualTo("/a 2:2");
  }

  @Test
  void sizeIsLimited() {
    for (int limit : new int[] {3, 32 * 1024, 50_000}) {
      JsonOptions options = DEFAULT.withMaxValueBytes(limit);
      assertLimit(options, limit, n -> "[" + " ".repeat(n - 2) + "]", "withMaxValueBytes", DEFAULT);
    }
  }

  @Test
  void anEndlessStreamIsRefusedSoonAfterTheLimit() {
    JsonOptions options = DEFAULT.withMaxStringLength(10_000).withMaxValueBytes(100_000);
    for (String unit : List.of("[", "1", " ", "\"", "0,")) {
      String piece = (unit.equals("\"") ? "a" : unit).repeat(100);
      Streams.Generated endless = Streams.generate("[" + unit, 1L << 60, i -> piece, "");

      assertThat(refusal(() -> TREE.with(options).read(endless))).hasMessageContaining("raise");
      assertThat(endless.consumed()).isLessThan(unit.matches(" |0,") ? 101_000 : 11_000);
    }
  }

  @Test
  void hugeExponentsAreNeverWrittenOut() {
    String huge = "1e" + "9".repeat(900);

    assertThat(refusal(JsonCodecs.LONG, huge)).hasMessageContaining("an integer from");
    assertThat(refusal(JsonCodecs.LONG, "1e-999999999")).hasMessageContaining("an integer");
    assertThat(refusal(JsonCodecs.DOUBLE, huge)).hasMessageContaining("fits a double");
    assertThat(JsonCodecs.LONG.read("0e" + "9".repeat(900))).isZero();
    assertThat(TREE.read(huge).isInteger()).isTrue();
    assertThat(TREE.read(huge)).isNotEqualTo(TREE.read("1e999999999"));
  }
}
