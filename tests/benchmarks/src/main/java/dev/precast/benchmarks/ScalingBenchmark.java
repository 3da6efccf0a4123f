package dev.precast.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.gedcomx.GedcomxJson;
import java.math.BigDecimal;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Reads documents at one and ten times a size. With {@code -prof gc} it shows allocation too. Both
 * should grow about tenfold.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class ScalingBenchmark extends TurnTaker {
  /** What the document is made of. */
  public enum Content {
    ORDINARY,
    COLLIDING_KEYS,
    HUGE_EXPONENTS,
    DISCRIMINATOR_LAST
  }

  @JsonSubtypes
  sealed interface Part {}

  @JsonModel
  record Outer(Part inner) implements Part {}

  @JsonModel
  record Core(String text) implements Part {}

  @JsonModel
  record Numbers(BigDecimal exact, double rounded, long whole, JsonValue free) {}

  private static final String PERSON =
      """
      {"id":"p%1$d","names":[{"nameForms":[{"fullText":"Zoë %1$d"}]}],"living":false,\
      "facts":[{"type":"http://gedcomx.org/Birth","date":{"formal":"+1901"}}]}""";

  /** The repeated member makes the reader compare the two numbers by value. */
  private static final String NUMBERS =
      """
      {"exact":1e%1$d,"rounded":1e-%1$d,"whole":0e%1$d,"free":10e%1$d,"free":10.0e%1$d}""";

  @Param public Content content;

  @Param({"1", "10"})
  public int scale;

  private JsonCodec<?> codec;
  private byte[] json;

  /** Makes the document. The exponents and the depth grow with its length. */
  @Setup
  public void setUp() {
    int depth = 45 * scale;
    switch (content) {
      case ORDINARY -> use(GedcomxJson.CODEC, "{\"persons\":[" + many(PERSON::formatted) + "]}");
      case COLLIDING_KEYS -> use(JsonValue.CODEC, "{" + many(ScalingBenchmark::colliding) + "}");
      case HUGE_EXPONENTS ->
          use(
              ScalingBenchmark_NumbersJson.CODEC.list(),
              "[" + many(i -> NUMBERS.formatted(99_999_999 * scale)) + "]");
      case DISCRIMINATOR_LAST ->
          use(
              ScalingBenchmark_PartJson.CODEC,
              "{\"inner\":".repeat(depth)
                  + "{\"text\":\"%s\",\"type\":\"Core\"}".formatted("x".repeat(depth * 1_000))
                  + ",\"type\":\"Outer\"}".repeat(depth));
    }
    settleHeap();
  }

  private void use(JsonCodec<?> codec, String document) {
    this.codec = codec;
    this.json = document.getBytes(UTF_8);
  }

  private String many(IntFunction<String> part) {
    return IntStream.range(0, 2_000 * scale).mapToObj(part).collect(Collectors.joining(","));
  }

  /** "Aa" and "BB" have one hash code, and so have all texts of as many of them. */
  private static String colliding(int i) {
    return '"' + Integer.toBinaryString(1 << 16 | i).replace("0", "Aa").replace("1", "BB") + "\":0";
  }

  /** Reads the document once. */
  @Benchmark
  public Object read() {
    return codec.read(json);
  }
}
