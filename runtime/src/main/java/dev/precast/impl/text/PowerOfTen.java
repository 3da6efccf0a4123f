package dev.precast.impl.text;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The leading 128 bits of a power of ten, rounded down. Each is worked out on first use, since a
 * table would add 10 KB to every app. They are immutable, so threads may race to store one.
 */
public final class PowerOfTen {
  public static final int MAX_EXPONENT = 330;

  private static final @Nullable PowerOfTen[] KNOWN = new PowerOfTen[2 * MAX_EXPONENT + 1];

  public final long high;
  public final long low;

  private PowerOfTen(int exponent) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(exponent));
    BigInteger bits =
        exponent >= 0
            ? power.shiftLeft(128 - power.bitLength())
            : BigInteger.ONE.shiftLeft(127 + power.bitLength()).divide(power);
    high = bits.shiftRight(64).longValue();
    low = bits.longValue();
  }

  public static PowerOfTen of(int exponent) {
    PowerOfTen known = KNOWN[exponent + MAX_EXPONENT];
    return known != null ? known : workOut(exponent);
  }

  private static PowerOfTen workOut(int exponent) {
    PowerOfTen power = new PowerOfTen(exponent);
    KNOWN[exponent + MAX_EXPONENT] = power;
    return power;
  }

  /** Returns the binary exponent of the power's leading bit. */
  public static int log2(int exponent) {
    return (exponent * 1_741_647) >> 19;
  }
}
