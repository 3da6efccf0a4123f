package dev.precast.impl.read;

import dev.precast.impl.text.PowerOfTen;
import dev.precast.impl.text.Words;

/**
 * The fast paths for numbers: those of up to 18 digits that lie wholly in the buffer. Each method
 * leaves the position alone when it gives up, and {@link NumberScanner} then takes the slow way.
 */
final class QuickNumbers {
  /** What {@link #nextLong} returns when it gives up. */
  static final long NOT_QUICK = Long.MIN_VALUE;

  private static final long ZEROS = 0x3030303030303030L;

  /** Powers of ten up to the eighth. */
  private static final int[] SCALES = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  private QuickNumbers() {}

  /**
   * Consumes an integer that has no fraction or exponent, or returns {@link #NOT_QUICK}.
   *
   * @param first the byte at the position
   */
  static long nextLong(Source source, int first) {
    byte[] buf = source.bytes();
    int start = source.position();
    int from = first == '-' ? start + 1 : start;
    if (from > source.lastWord() - 8) {
      return nextLongInALoop(source, first);
    }
    long word = Words.get(buf, from);
    int count = digitCount(word);
    int end = from + count;
    // A zero may only stand alone. With a sign it is left to the slow path, which keeps the sign.
    if (count == 0 || ((byte) word == '0' && end > start + 1)) {
      return NOT_QUICK;
    }
    long value = digitValue(word, count);
    if (count == 8) {
      word = Words.get(buf, from + 8);
      count = digitCount(word);
      if (count == 8) {
        return nextLongInALoop(source, first);
      }
      value = appendDigits(value, word, count);
      end = from + 8 + count;
    }
    if (continuesNumber((byte) (word >>> (count << 3))) || end - from > source.quickDigits()) {
      return NOT_QUICK;
    }
    source.moveTo(end);
    return first == '-' ? -value : value;
  }

  /** Does the same for 16 to 18 digits, and near the end of the buffer. */
  private static long nextLongInALoop(Source source, int first) {
    byte[] buf = source.bytes();
    int start = source.position();
    int from = first == '-' ? start + 1 : start;
    long value = digits(source, from, 0);
    int end = source.position();
    if (end > from
        && end - from <= source.quickDigits()
        && end < source.limit()
        && !continuesNumber(buf[end])
        && (buf[from] != '0' || end == start + 1)) {
      return first == '-' ? -value : value;
    }
    source.moveTo(start);
    return NOT_QUICK;
  }

  private static boolean continuesNumber(int c) {
    return c == '.' || (c | 0x20) == 'e';
  }

  /** Consumes a number and returns the nearest double, or returns NaN. */
  static double nextDouble(Source source, int first) {
    byte[] buf = source.bytes();
    int from = first == '-' ? source.position() + 1 : source.position();
    if (from > source.lastWord() - 24) {
      return nextDoubleInALoop(source, first);
    }
    // The usual form needs no loop: up to 7 digits, a point, up to 16 digits, and no exponent.
    long word = Words.get(buf, from);
    int whole = digitCount(word);
    if (whole == 0 || whole == 8 || buf[from + whole] != '.' || ((byte) word == '0' && whole > 1)) {
      return nextDoubleInALoop(source, first);
    }
    int start = from + whole + 1;
    long high = Words.get(buf, start);
    long low = Words.get(buf, start + 8);
    int inHigh = digitCount(high);
    int inLow = inHigh == 8 ? digitCount(low) : 0;
    int fraction = inHigh + inLow;
    int next = buf[start + fraction];
    if (fraction == 0
        || whole + fraction > source.quickDigits()
        || (next | 0x20) == 'e'
        || NumberSyntax.isDigit(next)) {
      return nextDoubleInALoop(source, first);
    }
    long digits = digitValue(word, whole) * SCALES[inHigh] + digitValue(high, inHigh);
    double value = nearestDouble(appendDigits(digits, low, inLow), -fraction);
    if (!Double.isNaN(value)) {
      source.moveTo(start + fraction);
    }
    return first == '-' ? -value : value;
  }

  /** Does the same for any other form, and near the end of the buffer. */
  private static double nextDoubleInALoop(Source source, int first) {
    byte[] buf = source.bytes();
    int limit = source.limit();
    int start = source.position();
    int from = first == '-' ? start + 1 : start;
    long digits = digits(source, from, 0);
    int p = source.position();
    int count = p - from;
    boolean valid = count == 1 || (count > 1 && buf[from] != '0');
    int exponent = 0;
    if (p < limit && buf[p] == '.') {
      digits = digits(source, p + 1, digits);
      exponent = p + 1 - source.position();
      valid &= exponent < 0;
      count -= exponent;
      p = source.position();
    }
    valid &= count <= source.quickDigits();
    if (p < limit - 1 && (buf[p] | 0x20) == 'e') {
      int sign = buf[++p];
      int exponentStart = sign == '-' || sign == '+' ? p + 1 : p;
      int written = (int) digits(source, exponentStart, 0);
      p = source.position();
      int length = p - exponentStart;
      valid &= length > 0 && length <= 3 && count + length <= source.options().maxNumberDigits();
      exponent += sign == '-' ? -written : written;
    }
    // In a stream's last bytes the number may yet go on.
    double value = valid && p < limit - 1 ? nearestDouble(digits, exponent) : Double.NaN;
    if (Double.isNaN(value)) {
      source.moveTo(start);
    }
    return first == '-' ? -value : value;
  }

  /** Consumes digits and appends them to {@code value}, which overflows past 18 of them. */
  private static long digits(Source source, int from, long value) {
    byte[] buf = source.bytes();
    int p = from;
    long result = value;
    while (p <= source.lastWord()) {
      long word = Words.get(buf, p);
      int count = digitCount(word);
      result = appendDigits(result, word, count);
      p += count;
      if (count < 8) {
        source.moveTo(p);
        return result;
      }
    }
    for (; p < source.limit() && NumberSyntax.isDigit(buf[p]); p++) {
      result = result * 10 + (buf[p] - '0');
    }
    source.moveTo(p);
    return result;
  }

  /** Returns where the number at {@code start} ends if it has no exponent, or else -1. */
  static int end(Source source, int start, int first) {
    byte[] buf = source.bytes();
    int limit = source.limit();
    int from = first == '-' ? start + 1 : start;
    int p = digitsEnd(source, from);
    boolean valid = p == from + 1 || (p > from && buf[from] != '0');
    if (p < limit && buf[p] == '.') {
      int fraction = p + 1;
      p = digitsEnd(source, fraction);
      valid &= p > fraction;
    }
    return valid && p < limit && (buf[p] | 0x20) != 'e' && p - from <= source.quickDigits()
        ? p
        : -1;
  }

  /** Returns where digits end, or the limit if they come within a word of it. */
  private static int digitsEnd(Source source, int from) {
    for (int p = from; p <= source.lastWord(); p += 8) {
      int count = digitCount(Words.get(source.bytes(), p));
      if (count < 8) {
        return p + count;
      }
    }
    return source.limit();
  }

  /** Returns how many of a word's first bytes are digits. */
  private static int digitCount(long word) {
    long notDigit = ((word + 0x4646464646464646L) | (word - ZEROS)) & 0x8080808080808080L;
    return Long.numberOfTrailingZeros(notDigit) >>> 3;
  }

  /** Returns the value of a word's first one to eight digits. */
  private static long digitValue(long word, int count) {
    long digits = (word - ZEROS) << (64 - (count << 3));
    long pairs = ((digits * 2561) >>> 8) & 0x00FF00FF00FF00FFL;
    long fours = ((pairs * 6_553_601) >>> 16) & 0x0000FFFF0000FFFFL;
    return (fours * 42_949_672_960_001L) >>> 32;
  }

  /** Returns a value with a word's first digits, of which there may be none, appended to it. */
  private static long appendDigits(long value, long word, int count) {
    return count == 0 ? value : value * SCALES[count] + digitValue(word, count);
  }

  /**
   * Returns the double nearest to {@code digits} times a power of ten, by the method of Eisel and
   * Lemire, or NaN where 64 bits of the power cannot decide or the result is not a normal double.
   */
  private static double nearestDouble(long digits, int exponent) {
    if (digits == 0) {
      return 0;
    }
    if (Math.abs(exponent) > PowerOfTen.MAX_EXPONENT) {
      return Double.NaN;
    }
    int shift = Long.numberOfLeadingZeros(digits);
    long product = Words.multiplyHigh(digits << shift, PowerOfTen.of(exponent).high);
    int carry = (int) (product >>> 63);
    // The true product is this one or one more. Only next to halfway does that change the result.
    long half = 0x200L << carry;
    long rest = product & (2 * half - 1);
    long biased = PowerOfTen.log2(exponent) + 1086L + carry - shift;
    if (rest == half || rest == half - 1 || biased < 1 || biased > 2045) {
      return Double.NaN;
    }
    long significand = ((product >>> (9 + carry)) + 1) >>> 1;
    return Double.longBitsToDouble(((biased - 1) << 52) + significand);
  }
}
