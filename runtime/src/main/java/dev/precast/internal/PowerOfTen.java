package dev.precast.internal;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The leading 128 bits of a power of ten, rounded down. Each is worked out on first use, since a
 * table would take a sixth of the jar. Threads that race write the same words.
 */
final class PowerOfTen {
  static final int MAX_EXPONENT = 330;

  /** For each power its upper word, which is zero until both are there, and its lower word. */
  private static final AtomicLongArray KNOWN = new AtomicLongArray(4 * MAX_EXPONENT + 2);

  private PowerOfTen() {}

  static long high(int exponent) {
    long high = KNOWN.get(2 * (exponent + MAX_EXPONENT));
    return high != 0 ? high : workOut(exponent);
  }

  /** Returns the lower word of a power for which {@link #high} has been called. */
  static long low(int exponent) {
    return KNOWN.get(2 * (exponent + MAX_EXPONENT) + 1);
  }

  private static long workOut(int exponent) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(exponent));
    BigInteger bits =
        exponent >= 0
            ? power.shiftLeft(128 - power.bitLength())
            : BigInteger.ONE.shiftLeft(127 + power.bitLength()).divide(power);
    long high = bits.shiftRight(64).longValue();
    KNOWN.set(2 * (exponent + MAX_EXPONENT) + 1, bits.longValue());
    KNOWN.set(2 * (exponent + MAX_EXPONENT), high);
    return high;
  }

  /** Returns the binary exponent of the power's leading bit. */
  static int log2(int exponent) {
    return (exponent * 1_741_647) >> 19;
  }
}
