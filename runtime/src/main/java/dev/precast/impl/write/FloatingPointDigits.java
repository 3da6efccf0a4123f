package dev.precast.impl.write;

import static dev.precast.impl.write.IntegerDigits.EIGHT_DIGITS;
import static dev.precast.impl.write.IntegerDigits.ZEROS;

import dev.precast.impl.text.PowerOfTen;
import dev.precast.impl.text.StringEncoder;
import dev.precast.impl.text.Words;

/**
 * Spells a finite float or double with the fewest digits that read back as it. The text is that of
 * {@code toString} in JDK 19 and later; earlier ones sometimes give more digits. Each method
 * returns where it ended, and may write words past that.
 *
 * <p>A value is "uneven" if it is a power of two, where the next value below is half as far away as
 * the next above.
 */
final class FloatingPointDigits {
  private FloatingPointDigits() {}

  static int print(float value, byte[] buf, int at) {
    int bits = Float.floatToRawIntBits(value);
    int p = sign(bits < 0, buf, at);
    int fraction = bits & (1 << 23) - 1;
    int biased = bits >>> 23 & 0xFF;
    return biased == 0
        ? subnormal(fraction, -149, 8, buf, p)
        : exactly(fraction | 1 << 23, biased - 150, fraction == 0 && biased > 1, 0, buf, p);
  }

  static int print(double value, byte[] buf, int at) {
    long bits = Double.doubleToRawLongBits(value);
    int p = sign(bits < 0, buf, at);
    long fraction = bits & (1L << 52) - 1;
    int binary = (int) (bits >>> 52 & 0x7FF) - 1075;
    if (binary == -1075) {
      return subnormal(fraction, -1074, 3, buf, p);
    }
    boolean uneven = fraction == 0 && binary > -1074;
    int exponent = decimalExponent(binary, uneven);
    PowerOfTen power = PowerOfTen.of(-exponent);
    long high = power.high;
    long low = power.low;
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

  private static int sign(boolean isNegative, byte[] buf, int at) {
    if (!isNegative) {
      return at;
    }
    buf[at] = '-';
    return at + 1;
  }

  /** Returns the exponent of the largest power of ten that fits between two neighbouring values. */
  private static int decimalExponent(int binary, boolean uneven) {
    return (binary * 1_262_611 - (uneven ? 524_031 : 0)) >> 22;
  }

  /**
   * Spells zero or a subnormal value.
   *
   * @param leastWithTwoDigits the smallest significand that gives the two digits which are always
   *     written, as in {@code 4.9E-324}; a smaller one is worked out at ten times its size
   */
  private static int subnormal(
      long significand, int binary, int leastWithTwoDigits, byte[] buf, int at) {
    if (significand == 0) {
      return StringEncoder.encodeLatin1("0.0", buf, at);
    }
    return significand < leastWithTwoDigits
        ? exactly(significand * 10, binary, false, -1, buf, at)
        : exactly(significand, binary, false, 0, buf, at);
  }

  /** Spells {@code significand * 2^binary * 10^decimal}, for a significand of any size. */
  private static int exactly(
      long significand, int binary, boolean uneven, int decimal, byte[] buf, int at) {
    int exponent = decimalExponent(binary, uneven);
    int shift = binary + PowerOfTen.log2(-exponent) + 1;
    PowerOfTen power = PowerOfTen.of(-exponent);
    long digits = exactDigits(significand, uneven, power.high, power.low, shift);
    for (; digits < 1_000_000_000_000_000L; exponent--) {
      digits *= 10;
    }
    return layOut(digits, exponent + decimal, buf, at);
  }

  private static boolean isClose(long distance) {
    return ((distance + 4) >>> 3) == 0;
  }

  private static long carry(long a, long b) {
    return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
  }

  /** Returns the shortest digits by Giulietti's Schubfach method, which decides every case. */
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
    // Dropping a digit must leave two.
    if (downFits != upFits && digits >= 100) {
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
    long middle = IntegerDigits.spread(firstNine - first * EIGHT_DIGITS);
    long last = IntegerDigits.spread(all - firstNine * EIGHT_DIGITS);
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
    return IntegerDigits.print(magnitude, buf, end + 1);
  }
}
