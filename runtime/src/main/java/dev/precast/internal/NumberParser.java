package dev.precast.internal;

import java.io.IOException;

/** The grammar of numbers, and the quick ways from digits to a long or a double. */
final class NumberParser {
  /** What {@link #quickLong} returns for anything but a short plain integer. */
  static final long NOT_QUICK = Long.MIN_VALUE;

  private static final long ZEROS = 0x3030303030303030L;

  /** Powers of ten up to the eighth. */
  private static final int[] SCALES = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  private NumberParser() {}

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

  /** Consumes digits and appends them to {@code value}, which overflows past 18 of them. */
  private static long digits(Source in, int from, long value) {
    byte[] buf = in.buf;
    int limit = in.limit;
    int p = from;
    long result = value;
    while (p <= in.lastWord) {
      long word = Words.get(buf, p);
      int count = digitCount(word);
      if (count > 0) {
        result = result * SCALES[count] + digitValue(word, count);
      }
      p += count;
      if (count < 8) {
        in.pos = p;
        return result;
      }
    }
    for (; p < limit && isDigit(buf[p]); p++) {
      result = result * 10 + (buf[p] - '0');
    }
    in.pos = p;
    return result;
  }

  /** Consumes a plain integer at the position, or returns {@link #NOT_QUICK} and stays. */
  static long quickLong(ScalarInput in, int first) {
    byte[] buf = in.buf;
    int from = first == '-' ? in.pos + 1 : in.pos;
    if (from > in.lastWord - 8) {
      return plainLong(in, first);
    }
    long word = Words.get(buf, from);
    int count = digitCount(word);
    int end = from + count;
    // A zero may only stand alone. With a sign it is left to the slow path, which keeps the sign.
    if (count == 0 || ((byte) word == '0' && end > in.pos + 1)) {
      return NOT_QUICK;
    }
    long value = digitValue(word, count);
    if (count == 8) {
      word = Words.get(buf, from + 8);
      count = digitCount(word);
      if (count == 8) {
        return plainLong(in, first);
      }
      value = count == 0 ? value : value * SCALES[count] + digitValue(word, count);
      end = from + 8 + count;
    }
    int next = (byte) (word >>> (count << 3));
    if (next == '.' || (next | 0x20) == 'e' || end - from > in.quickDigits) {
      return NOT_QUICK;
    }
    in.pos = end;
    return first == '-' ? -value : value;
  }

  /** The same for 16 to 18 digits, and near the end of the buffer. */
  private static long plainLong(ScalarInput in, int first) {
    int start = in.pos;
    int from = first == '-' ? start + 1 : start;
    long value = digits(in, from, 0);
    int end = in.pos;
    int count = end - from;
    if (count > 0 && count <= in.quickDigits && end < in.limit) {
      int next = in.buf[end];
      if (next != '.' && (next | 0x20) != 'e' && (in.buf[from] != '0' || end == start + 1)) {
        return first == '-' ? -value : value;
      }
    }
    in.pos = start;
    return NOT_QUICK;
  }

  /** Passes over a short number with no exponent at the position, or returns false and stays. */
  static boolean quickSkip(ScalarInput in, int first) {
    byte[] buf = in.buf;
    int from = first == '-' ? in.pos + 1 : in.pos;
    int p = digitsEnd(in, from);
    boolean valid = p == from + 1 || (p > from && buf[from] != '0');
    if (p < in.limit && buf[p] == '.') {
      int fraction = p + 1;
      p = digitsEnd(in, fraction);
      valid &= p > fraction;
    }
    if (valid && p < in.limit && (buf[p] | 0x20) != 'e' && p - from <= in.quickDigits) {
      in.pos = p;
      return true;
    }
    return false;
  }

  /** Returns where digits end, or the limit if they come within a word of it. */
  private static int digitsEnd(Source in, int from) {
    for (int p = from; p <= in.lastWord; p += 8) {
      int count = digitCount(Words.get(in.buf, p));
      if (count < 8) {
        return p + count;
      }
    }
    return in.limit;
  }

  /** Consumes a number of up to 18 digits at the position, or returns NaN and stays. */
  static double quickDouble(ScalarInput in, int first) {
    byte[] buf = in.buf;
    int start = in.pos;
    int from = first == '-' ? start + 1 : start;
    long digits = digits(in, from, 0);
    int p = in.pos;
    int count = p - from;
    boolean valid = count == 1 || (count > 1 && buf[from] != '0');
    int exponent = 0;
    if (p < in.limit && buf[p] == '.') {
      digits = digits(in, p + 1, digits);
      exponent = p + 1 - in.pos;
      valid &= exponent < 0;
      count -= exponent;
      p = in.pos;
    }
    valid &= count <= in.quickDigits;
    if (p < in.limit - 1 && (buf[p] | 0x20) == 'e') {
      int sign = buf[++p];
      int exponentStart = sign == '-' || sign == '+' ? p + 1 : p;
      int written = (int) digits(in, exponentStart, 0);
      p = in.pos;
      int length = p - exponentStart;
      valid &= length > 0 && length <= 3 && count + length <= in.options.maxNumberDigits();
      exponent += sign == '-' ? -written : written;
    }
    // In a stream's last bytes the number may yet go on.
    double value = valid && p < in.limit - 1 ? nearest(digits, exponent) : Double.NaN;
    if (Double.isNaN(value)) {
      in.pos = start;
    }
    return first == '-' ? -value : value;
  }

  /**
   * Returns the double nearest to {@code digits} times a power of ten, by the method of Eisel and
   * Lemire, or NaN where 64 bits of the power cannot decide or the result is not a normal double.
   */
  private static double nearest(long digits, int exponent) {
    if (digits == 0) {
      return 0;
    }
    if (Math.abs(exponent) > PowerOfTen.MAX_EXPONENT) {
      return Double.NaN;
    }
    int shift = Long.numberOfLeadingZeros(digits);
    long product = Words.multiplyHigh(digits << shift, PowerOfTen.high(exponent));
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

  /** Checks the number at the position, brings it all into the buffer, and returns its length. */
  static int measure(Source in) throws IOException {
    int sign = in.byteAt(0) == '-' ? 1 : 0;
    int end = digitRun(in, sign, sign);
    if (in.byteAt(sign) == '0' && end > sign + 1) {
      throw in.errorHere("A number may not start with a zero before another digit", null);
    }
    int others = sign;
    if (in.byteAt(end) == '.') {
      end = digitRun(in, end + 1, ++others);
    }
    if ((in.byteAt(end) | 0x20) == 'e') {
      int next = in.byteAt(end + 1);
      int marks = next == '-' || next == '+' ? 2 : 1;
      end = digitRun(in, end + marks, others + marks);
    }
    return end;
  }

  /** Passes over one or more digits. So far the number has {@code others} bytes that are none. */
  private static int digitRun(Source in, int from, int others) throws IOException {
    int maxDigits = in.options.maxNumberDigits();
    int end = from;
    while (isDigit(in.byteAt(end))) {
      if (++end - others > maxDigits) {
        throw in.errorHere(tooManyDigits(maxDigits), null);
      }
    }
    if (end == from) {
      throw Diagnosis.unexpectedByte(in, end, "a digit in a number");
    }
    return end;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Returns whether a text has the grammar of a number. */
  static boolean isNumber(String text) {
    int sign = text.startsWith("-") ? 1 : 0;
    int end = text.startsWith("0", sign) ? sign + 1 : textDigitsEnd(text, sign);
    if (text.startsWith(".", end)) {
      end = textDigitsEnd(text, end + 1);
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      boolean signed = text.startsWith("-", end + 1) || text.startsWith("+", end + 1);
      end = textDigitsEnd(text, end + (signed ? 2 : 1));
    }
    return end == text.length();
  }

  /** Returns where one or more digits end, or -1 if there is none. */
  private static int textDigitsEnd(String text, int from) {
    int end = from;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end > from ? end : -1;
  }

  static String tooManyDigits(int limit) {
    return Excerpts.limit("number of digits", limit, "MaxNumberDigits");
  }
}
