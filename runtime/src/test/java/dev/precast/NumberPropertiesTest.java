package dev.precast;

import static dev.precast.Fixtures.TREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.precast.testing.Outcome;
import dev.precast.testing.RandomJson;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NumberPropertiesTest {
  /** The last bytes of an input take slower paths, so each number is tried with room behind it. */
  private static final List<String> ENDINGS = List.of("", " ".repeat(10), " ".repeat(40));

  /** From this release on, Double.toString gives the shortest digits. */
  private static final boolean JDK_IS_SHORTEST = Runtime.version().feature() >= 19;

  private static void assertReadAsByTheJdk(String number) {
    double expected = Double.parseDouble(number);
    for (String ending : ENDINGS) {
      // Boxed doubles are equal only bit for bit.
      assertEquals(
          Double.isInfinite(expected) ? null : expected,
          Outcome.of(() -> JsonCodecs.DOUBLE.read(number + ending)).value(),
          number);
    }
  }

  private static void assertPrintedWell(double value) {
    String printed = JsonCodecs.DOUBLE.toJson(value);
    String byTheJdk = Double.toString(value);
    assertEquals(value, Double.parseDouble(printed), printed);
    assertEquals(value, JsonCodecs.DOUBLE.read(printed + "  "), printed);
    if (JDK_IS_SHORTEST) {
      assertEquals(byTheJdk, printed);
    } else {
      assertThat(new BigDecimal(printed).precision())
          .as(printed)
          .isLessThanOrEqualTo(new BigDecimal(byTheJdk).precision());
    }
  }

  private static String digits(Random random, int count) {
    return random.ints(count, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
  }

  private static double finite(Random random) {
    double value = Double.longBitsToDouble(random.nextLong());
    return Double.isFinite(value) ? value : 0;
  }

  @Property(seed = "11", tries = 400)
  void anySpellingOfADoubleReadsAsInTheJdk(@ForAll Random random) {
    for (int i = 0; i < 50; i++) {
      assertReadAsByTheJdk(RandomJson.number(random));
    }
  }

  @Property(seed = "17", tries = 20)
  void anyCountOfDigitsAroundThePointReadsAsInTheJdk(@ForAll Random random) {
    for (int whole = 0; whole <= 9; whole++) {
      for (int fraction = 1; fraction <= 19; fraction++) {
        String number =
            (whole == 0 ? "0" : random.nextInt(1, 10) + digits(random, whole - 1))
                + "."
                + digits(random, fraction);
        assertReadAsByTheJdk(number);
        assertReadAsByTheJdk("-" + number);
        assertReadAsByTheJdk(number + "E-3");
      }
    }
  }

  @Example
  void aMalformedFractionIsRefusedHoweverMuchFollowsIt() {
    for (String number : List.of("01.5", "-01.5", "1.", "-.5", "1.e5", "1.5e", "1.5.5", "1.5x")) {
      for (String ending : ENDINGS) {
        assertThat(Outcome.of(() -> JsonCodecs.DOUBLE.read(number + ending)).accepted())
            .as(number)
            .isFalse();
      }
    }
  }

  @Property(seed = "12", tries = 2000)
  void numbersNextToHalfwayRoundAsInTheJdk(@ForAll Random random) {
    double low = random.nextBoolean() ? finite(random) : (double) (random.nextLong() >> 4);
    BigDecimal halfway =
        new BigDecimal(low).add(new BigDecimal(Math.ulp(low)).multiply(new BigDecimal("0.5")));
    for (int digits : new int[] {17, 18, 19, 800}) {
      for (RoundingMode mode : List.of(RoundingMode.DOWN, RoundingMode.UP)) {
        assertReadAsByTheJdk(halfway.round(new MathContext(digits, mode)).toString());
      }
    }
  }

  @Property(seed = "13", tries = 400)
  void printedDoublesAreShortestAndReadBack(@ForAll Random random) {
    for (int i = 0; i < 20; i++) {
      assertPrintedWell(finite(random));
      assertPrintedWell(random.nextInt() / Math.pow(10, random.nextInt(15)));
      assertPrintedWell((double) (random.nextLong() >> random.nextInt(64)));
    }
  }

  @Example
  void everyPowerOfTwoAndTenAndItsNeighboursSurvive() {
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      double two = Math.scalb(1.0, exponent);
      List.of(Math.nextDown(two), two, Math.nextUp(two), -two)
          .forEach(NumberPropertiesTest::assertPrintedWell);
    }
    for (int exponent = -345; exponent <= 310; exponent++) {
      for (String digits : List.of("1", "2", "5", "9.99999999999999999", "1.7976931348623158")) {
        assertReadAsByTheJdk(digits + "e" + exponent);
        assertPrintedWell(Math.min(Double.parseDouble(digits + "e" + exponent), Double.MAX_VALUE));
      }
    }
  }

  @Property(seed = "14", tries = 3000)
  void longsOfEveryLengthPrintAndReadAsInTheJdk(@ForAll long bits, @ForAll Random random) {
    for (long value : new long[] {bits, random.nextLong() >> random.nextInt(64)}) {
      assertEquals(Long.toString(value), JsonCodecs.LONG.toJson(value));
      ENDINGS.forEach(ending -> assertEquals(value, JsonCodecs.LONG.read(value + ending)));
    }
  }

  @Property(seed = "15", tries = 5000)
  void anIntegerIsReadExactlyOrRefused(@ForAll Random random) {
    String number = RandomJson.number(random);
    BigDecimal exact = new BigDecimal(number);
    BigInteger whole = exact.toBigInteger();
    boolean isWhole = new BigDecimal(whole).compareTo(exact) == 0;

    for (String json : List.of(number, number + "          ", '"' + number + '"')) {
      assertThat(Outcome.of(() -> JsonCodecs.LONG.read(json)).value())
          .as(json)
          .isEqualTo(isWhole && whole.bitLength() < 64 ? whole.longValue() : null);
      assertThat(Outcome.of(() -> JsonCodecs.INTEGER.read(json)).value())
          .as(json)
          .isEqualTo(isWhole && whole.bitLength() < 32 ? whole.intValue() : null);
    }
    assertThat(TREE.read(number).isInteger()).as(number).isEqualTo(isWhole);
  }

  @Property(seed = "16", tries = 2000)
  void treesCompareNumbersByValue(@ForAll Random random) {
    String number = RandomJson.number(random);
    BigDecimal exact = new BigDecimal(number);
    JsonValue value = TREE.read(number + " ");

    assertThat(value.asBigDecimal()).isEqualTo(exact);
    for (BigDecimal same : List.of(exact.stripTrailingZeros(), exact.setScale(exact.scale() + 3))) {
      assertThat(JsonValue.of(same)).isEqualTo(value).hasSameHashCodeAs(value);
    }
    assertThat(JsonValue.of(exact.add(exact.ulp()))).isNotEqualTo(value);
  }
}
