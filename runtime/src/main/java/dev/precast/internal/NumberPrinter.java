package dev.precast.internal;

/** Spells longs and doubles. Each method returns where it ended, and needs {@link #ROOM} bytes. */
final class NumberPrinter {
  /** The longest number, and the words that are written past its end. */
  static final int ROOM = 48;

  private static final long ZEROS = 0x3030303030303030L;
  private static final int EIGHT_DIGITS = 100_000_000;

  private NumberPrinter() {}

  /** Returns the eight decimal digits of a number in the bytes of a word, the first one lowest. */
  private static long spread(long value) {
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

  /** Spells any long but the smallest. */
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

  /**
   * Spells a normal double with the fewest digits that read back as it, laid out as {@link
   * Double#toString} does.
   */
  static int print(double value, byte[] buf, int at) {
    long bits = Double.doubleToRawLongBits(value);
    int p = at;
    if (bits < 0) {
      buf[p++] = '-';
    }
    long fraction = bits & (1L << 52) - 1;
    int binary = (int) (bits >>> 52 & 0x7FF) - 1075;
    // Below a power of two the doubles lie twice as close.
    boolean uneven = fraction == 0 && binary > -1074;
    int exponent = (binary * 1_262_611 - (uneven ? 524_031 : 0)) >> 22;
    long high = PowerOfTen.high(-exponent);
    long low = PowerOfTen.low(-exponent);
    int shift = binary + PowerOfTen.log2(-exponent) + 1;
    long significand = fraction | (1L << 52);

    // The value over the power of ten is 16 or 17 digits and a fraction. The distances below have
    // 59 bits behind the point, and are off by less than 2 in the last.
    long carried = Words.multiplyHigh(low, significand << shift);
    long partial = high * (significand << shift);
    long part = partial + carried;
    long whole = Words.multiplyHigh(high, significand << shift) + carry(partial, carried);
    long tens = whole / 10 * 10;
    long pastTens = ((whole - tens) << 59) | (part >>> 5);
    long halfGap = high >>> (6 - shift);
    long down = pastTens - halfGap;
    long up = (10L << 59) - pastTens - halfGap;
    long digits;
    if (uneven || isClose(down) || isClose(up) || isClose((part >>> 5) - (1L << 58))) {
      digits = exactDigits(significand, uneven, high, low, shift);
    } else {
      // Masks, not branches: which of the three it will be cannot be predicted.
      long nearest = whole + (part >>> 63);
      digits = nearest + (((down | up) >> 63) & (tens + ((up >> 63) & 10) - nearest));
    }
    return layOut(digits, exponent, buf, p);
  }

  private static boolean isClose(long distance) {
    return ((distance + 4) >>> 3) == 0;
  }

  private static long carry(long a, long b) {
    return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
  }

  /** Decides the close cases, by Giulietti's Schubfach method. */
  private static long exactDigits(
      long significand, boolean uneven, long high, long low, int shift) {
    long quarters = significand << 2;
    long open = significand & 1;
    long lower = scale(high, low, (quarters - (uneven ? 1 : 2)) << shift) + open;
    long exact = scale(high, low, quarters << shift);
    long upper = scale(high, low, (quarters + 2) << shift) - open;
    long digits = exact >> 2;
    long tens = digits / 10 * 10;
    boolean downFits = lower <= tens << 2;
    boolean upFits = (tens + 10) << 2 <= upper;
    if (downFits != upFits) {
      return upFits ? tens + 10 : tens;
    }
    downFits = lower <= digits << 2;
    upFits = (digits + 1) << 2 <= upper;
    boolean upIsNearer = (exact & 3) + (digits & 1) > 2;
    return digits + ((downFits != upFits ? upFits : upIsNearer) ? 1 : 0);
  }

  /** Returns the top word of a product with the power rounded up, made odd if it is inexact. */
  private static long scale(long high, long low, long value) {
    long carried = Words.multiplyHigh(low + 1, value);
    long partial = high * value;
    long top = Words.multiplyHigh(high, value) + carry(partial, carried);
    return top | ((partial + carried) >>> 1 != 0 ? 1 : 0);
  }

  /** Spells 16 or 17 digits times a power of ten. */
  private static int layOut(long digits, int exponent, byte[] buf, int at) {
    boolean isShort = digits < 10_000_000_000_000_000L;
    long all = isShort ? digits * 10 : digits;
    int magnitude = exponent + (isShort ? 15 : 16);
    long firstNine = all / EIGHT_DIGITS;
    long first = firstNine / EIGHT_DIGITS;
    long middle = spread(firstNine - first * EIGHT_DIGITS);
    long last = spread(all - firstNine * EIGHT_DIGITS);
    // The digits after the first, without the zeros at their end.
    int more =
        last != 0
            ? 16 - (Long.numberOfLeadingZeros(last) >>> 3)
            : 8 - (Long.numberOfLeadingZeros(middle) >>> 3);
    middle += ZEROS;
    last += ZEROS;
    if (magnitude < 0 && magnitude >= -3) {
      Words.put(buf, at, ZEROS - (('0' - '.') << 8));
      int p = at + 1 - magnitude;
      buf[p] = (byte) ('0' + first);
      Words.put(buf, p + 1, middle);
      Words.put(buf, p + 9, last);
      return p + 1 + more;
    }
    boolean plain = magnitude >= 0 && magnitude < 7;
    int whole = plain ? magnitude : 0;
    buf[at] = (byte) ('0' + first);
    Words.put(buf, at + 1, middle);
    buf[at + 1 + whole] = '.';
    Words.put(buf, at + 2 + whole, middle >>> (whole << 3));
    Words.put(buf, at + 10, last);
    int end = at + 2 + Math.max(more, whole + 1);
    if (plain) {
      return end;
    }
    buf[end] = 'E';
    return print(magnitude, buf, end + 1);
  }
}
