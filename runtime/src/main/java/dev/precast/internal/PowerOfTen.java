package dev.precast.internal;

import java.math.BigInteger;

/**
 * The leading 128 bits of a power of ten, rounded down. Each is worked out on first use, since a
 * table would take a sixth of the jar. Entries are immutable, so threads may race on them.
 */
final class PowerOfTen {
  static final int MAX_EXPONENT = 330;

  private static final PowerOfTen[] KNOWN = new PowerOfTen[2 * MAX_EXPONENT + 1];

  final long high;
  final long low;

  private PowerOfTen(int exponent) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(exponent));
    BigInteger bits =
        exponent >= 0
            ? power.shiftLeft(128 - power.bitLength())
            : BigInteger.ONE.shiftLeft(127 + power.bitLength()).divide(power);
    this.high = bits.shiftRight(64).longValue();
    this.low = bits.longValue();
  }

  static PowerOfTen of(int exponent) {
    PowerOfTen power = KNOWN[exponent + MAX_EXPONENT];
    if (power == null) {
      power = new PowerOfTen(exponent);
      KNOWN[exponent + MAX_EXPONENT] = power;
    }
    return power;
  }

  /** Returns the binary exponent of the power's leading bit. */
  static int log2(int exponent) {
    return (exponent * 1_741_647) >> 19;
  }
}
