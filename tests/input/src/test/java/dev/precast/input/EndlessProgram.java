package dev.precast.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.precast.JsonCodec;
import dev.precast.input.model.Sample_PointJson;
import dev.precast.testing.Outcome;
import dev.precast.testing.Streams;
import java.util.Arrays;
import java.util.concurrent.Callable;

/** Gives the codecs of some formats input that has no end, under the default limits. */
final class EndlessProgram {
  private static final int SLACK = 100_000;
  private static int refusals;

  private EndlessProgram() {}

  public static void main(String[] formats) {
    for (String format : formats) {
      JsonCodec<?> codec = Format.valueOf(format).codec;
      check(codec, "{\"x\":", "[", "withMaxDepth", 500);
      check(codec, "{\"x\":", "1", "withMaxNumberDigits", 1_000);
      check(codec, "{\"x\":\"", "a", "withMaxStringLength", 20_000_000);
      check(codec, "{\"x\":\"", "€", "withMaxStringLength", 60_000_000);
      check(codec, "{\"", "a", "withMaxStringLength", 20_000_000);
      check(codec, "{\"x\":", " ", "withMaxValueBytes", 256 << 20);
      tooLongInAnArray(codec);
      check(
          Sample_PointJson.CODEC,
          "{\"x\":1,\"skipped\":[",
          '"' + "a".repeat(99) + "\",",
          "withMaxValueBytes",
          256 << 20);
    }
    System.out.println(refusals + " refusals");
  }

  private static void check(JsonCodec<?> codec, String head, String unit, String option, int most) {
    String piece = unit.repeat(10_000 / unit.length());
    Streams.Generated endless = Streams.generate(head, 1L << 60, i -> piece, "");

    refuses(() -> codec.read(endless), option);

    assertTrue(endless.consumed() < most + SLACK, option + " after " + endless.consumed());
  }

  private static void tooLongInAnArray(JsonCodec<?> codec) {
    byte[] json = new byte[25_000_000];
    Arrays.fill(json, (byte) 'a');
    System.arraycopy("{\"x\":\"".getBytes(UTF_8), 0, json, 0, 6);
    refuses(() -> codec.read(json), "withMaxStringLength");
  }

  private static void refuses(Callable<?> read, String option) {
    String refusal = Outcome.of(read).refusal();
    assertTrue(refusal.contains("raise JsonOptions." + option), refusal);
    refusals++;
  }
}
