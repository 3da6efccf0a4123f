package dev.precast.internal;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * The leading 128 bits of a power of ten, rounded down. Each is worked out on first use, since a
 * table would take a sixth of the jar. Threads that race write the same words.
 */
final class PowerOfTen {
  static final int MAX_EXPONENT = 330;

  /**
   * For each power its upper word, which is zero until both are there, and its lower word. Making
   * it takes a fresh JVM milliseconds, so that waits for the first power.
   */
  private static @Nullable AtomicLongArray known;

  private PowerOfTen() {}

  static long high(int exponent) {
    return powerWord(exponent, 0);
  }

  static long low(int exponent) {
    return powerWord(exponent, 1);
  }

  private static long powerWord(int exponent, int half) {
    AtomicLongArray table = known;
    int at = 2 * (exponent + MAX_EXPONENT);
    if (table == null || table.get(at) == 0) {
      table = workOut(exponent, at);
    }
    return table.get(at + half);
  }

  private static AtomicLongArray workOut(int exponent, int at) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(exponent));
    BigInteger bits =
        exponent >= 0
            ? power.shiftLeft(128 - power.bitLength())
            : BigInteger.ONE.shiftLeft(127 + power.bitLength()).divide(power);
    AtomicLongArray table = known;
    if (table == null) {
      table = new AtomicLongArray(4 * MAX_EXPONENT + 2);
      known = table;
    }
    table.set(at + 1, bits.longValue());
    table.set(at, bits.shiftRight(64).longValue());
    return table;
  }

  /** Returns the binary exponent of the power's leading bit. */
  static int log2(int exponent) {
    return (exponent * 1_741_647) >> 19;
  }
}
