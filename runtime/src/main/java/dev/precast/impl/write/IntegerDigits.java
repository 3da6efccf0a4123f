package dev.precast.impl.write;

import dev.precast.impl.text.Words;

/** Spells integers, eight digits at a time. It writes whole words, so past the last digit too. */
final class IntegerDigits {
  static final long ZEROS = 0x3030303030303030L;
  static final int EIGHT_DIGITS = 100_000_000;

  private IntegerDigits() {}

  /** Returns the eight decimal digits of a number in the bytes of a word, the first one lowest. */
  static long spread(long value) {
    long high = (value * 109_951_163) >>> 40;
    long fours = high | (value - high * 10_000) << 32;
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
    long pairs = hundreds | (fours - hundreds * 100) << 16;
    long tens = ((pairs * 103) >>> 10) & 0x000F000F000F000FL;
    return tens | (pairs - tens * 10) << 8;
  }

  private static int leading(long value, byte[] buf, int at) {
    if (value < 10) {
      buf[at] = (byte) ('0' + value);
      return at + 1;
    }
    long digits = spread(value);
    int zeroBits = Long.numberOfTrailingZeros(digits) & -8;
    Words.put(buf, at, (digits + ZEROS) >>> zeroBits);
    return at + 8 - (zeroBits >>> 3);
  }

  /** Spells any long but the smallest, and returns where it ends. */
  static int print(long value, byte[] buf, int at) {
    int p = at;
    long rest = value;
    if (rest < 0) {
      buf[p++] = '-';
      rest = -rest;
    }
    if (rest < EIGHT_DIGITS) {
      return leading(rest, buf, p);
    }
    long high = rest / EIGHT_DIGITS;
    if (high < EIGHT_DIGITS) {
      p = leading(high, buf, p);
    } else {
      long top = high / EIGHT_DIGITS;
      p = leading(top, buf, p) + 8;
      Words.put(buf, p - 8, spread(high - top * EIGHT_DIGITS) + ZEROS);
    }
    Words.put(buf, p, spread(rest - high * EIGHT_DIGITS) + ZEROS);
    return p + 8;
  }
}
