package dev.precast;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Floats and doubles are written as {@code toString} does from JDK 19, on every JDK. */
class ShortestDigitsTest {
  private static final JsonCodec<Float> FLOAT =
      Fixtures.codec(reader -> 0f, (value, writer) -> writer.value(value.floatValue()));

  @ParameterizedTest
  @CsvSource({
    "0.1",
    "1.0E11",
    "0.0",
    "-0.0",
    "1.4E-45",
    "2.8E-45",
    "9.8E-45",
    "1.1754944E-38",
    "3.4028235E38",
    "1.0E-4",
    "0.001",
    "9999999.0",
    "1.0E7",
    "-1.5"
  })
  void aFloatIsWrittenWithItsOwnDigits(String text) {
    assertThat(FLOAT.toJson(Float.parseFloat(text))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "0.0",
    "-0.0",
    "4.9E-324",
    "9.9E-324",
    "1.5E-323",
    "2.0E-323",
    "9.9E-323",
    "2.225073858507201E-308",
    "2.0E23"
  })
  void soIsADouble(String text) {
    assertThat(JsonCodecs.DOUBLE.toJson(Double.parseDouble(text))).isEqualTo(text);
  }

  @Test
  void everyFloatTriedGetsTheNearestOfItsShortestDecimals() {
    IntStream powersOfTwo = IntStream.range(1, 255).map(exponent -> exponent << 23);
    IntStream random = new Random(1).ints(5_000, 1, 0x7F800000);
    for (int bits :
        IntStream.concat(IntStream.range(1, 1_000), IntStream.concat(powersOfTwo, random))
            .toArray()) {
      float value = Float.intBitsToFloat(bits);
      assertShortest(
          FLOAT.toJson(value),
          value,
          text -> Float.parseFloat(text) == value,
          Float.toString(value));
    }
  }

  @Test
  void soDoesEverySubnormalDoubleTried() {
    Random random = new Random(1);
    for (int i = 1; i < 2_000; i++) {
      long bits = i < 1_000 ? i : 1 + (random.nextLong() >>> (13 + i % 50));
      double value = Double.longBitsToDouble(bits);
      assertShortest(
          JsonCodecs.DOUBLE.toJson(value),
          value,
          text -> Double.parseDouble(text) == value,
          Double.toString(value));
    }
  }

  /** Follows the specification of {@link Double#toString}, which never gives a single digit. */
  private static void assertShortest(
      String written, double value, Predicate<String> readsBack, String jdk) {
    BigDecimal exact = new BigDecimal(value);
    Optional<BigDecimal> shortest = Optional.empty();
    for (int digits = 2; shortest.isEmpty(); digits++) {
      int precision = digits;
      shortest =
          Stream.of(RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.UP)
              .map(mode -> exact.round(new MathContext(precision, mode)))
              .filter(decimal -> readsBack.test(decimal.toString()))
              .findFirst();
    }
    assertThat(new BigDecimal(written)).isEqualByComparingTo(shortest.get());
    if (Runtime.version().feature() >= 19) {
      assertThat(written).isEqualTo(jdk);
    }
  }
}
