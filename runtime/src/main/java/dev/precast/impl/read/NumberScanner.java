package dev.precast.impl.read;

import dev.precast.JsonException;
import dev.precast.impl.text.Excerpts;
import dev.precast.impl.text.PlainText;
import dev.precast.internal.Decimal;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Reads numbers, bare or in quotes, and refuses those that do not fit the type asked for. */
public final class NumberScanner {
  private NumberScanner() {}

  public static long nextInteger(Source source, long min, long max) throws IOException {
    int first = source.peek();
    int start = source.position();
    long value = QuickNumbers.nextLong(source, first);
    // Leaving the minimum itself to the slow path also leaves it NOT_QUICK, the smallest long.
    if (value > min && value <= max) {
      return value;
    }
    source.moveTo(start);
    return integer(source, nextDecimal(source, "an integer"), min, max);
  }

  /** Returns the integer that a key spells. */
  public static long parseInteger(Source source, String key, long min, long max) {
    return integer(source, quoted(source, key, "an integer"), min, max);
  }

  private static long integer(Source source, Decimal number, long min, long max) {
    try {
      return number.toLong(min, max);
    } catch (ArithmeticException e) {
      throw misfit(source, e);
    }
  }

  public static double nextDouble(Source source) throws IOException {
    double value = QuickNumbers.nextDouble(source, source.peek());
    return Double.isNaN(value) ? nextDoubleSlowly(source) : value;
  }

  private static double nextDoubleSlowly(Source source) throws IOException {
    Decimal number = nextDecimal(source, "a number");
    try {
      return number.toDouble();
    } catch (ArithmeticException e) {
      throw misfit(source, e);
    }
  }

  public static float nextFloat(Source source) throws IOException {
    Decimal number = nextDecimal(source, "a number");
    float value = Float.parseFloat(number.toString());
    if (Float.isInfinite(value)) {
      throw misfit(source, "a number that fits a float", number);
    }
    return value;
  }

  public static BigInteger nextBigInteger(Source source) throws IOException {
    Decimal number = nextDecimal(source, "a number");
    if (!number.isInteger()) {
      throw misfit(source, "an integer", number);
    }
    // The digits are counted before the exponent is written out, which could take very long.
    String reduced = number.canonical().toString();
    int e = reduced.indexOf('e');
    double length = e < 0 ? reduced.length() : e + Double.parseDouble(reduced.substring(e + 1));
    checkDigits(source, reduced.charAt(0) == '-' ? length - 1 : length);
    try {
      return new BigDecimal(reduced).toBigInteger();
    } catch (ArithmeticException tooLarge) {
      throw misfit(source, tooLarge);
    }
  }

  public static BigDecimal nextBigDecimal(Source source) throws IOException {
    Decimal number = nextDecimal(source, "a number");
    try {
      return number.toBigDecimal();
    } catch (ArithmeticException e) {
      throw misfit(source, e);
    }
  }

  /** Reads a number for a tree: a Long where that spells the same, or else a {@link Decimal}. */
  public static Object nextNumber(Source source) throws IOException {
    long value = QuickNumbers.nextLong(source, source.peek());
    return value != QuickNumbers.NOT_QUICK ? (Object) value : nextDecimal(source, "a value");
  }

  /** Checks a number and passes over it, given the byte at the position. */
  static void skipNumber(Source source, int first) throws IOException {
    int end = QuickNumbers.end(source, source.position(), first);
    if (end >= 0) {
      source.moveTo(end);
    } else {
      pass(source, "a value");
    }
  }

  private static Decimal nextDecimal(Source source, String expected) throws IOException {
    if (source.anchorToken() == '"') {
      return quoted(source, StringScanner.nextString(source), expected);
    }
    int length = pass(source, expected);
    return new Decimal(PlainText.string(source.bytes(), source.position() - length, length));
  }

  /** Checks and consumes a number, which stays in the buffer, and returns its length. */
  private static int pass(Source source, String expected) throws IOException {
    int first = source.peek();
    if (first != '-' && !NumberSyntax.isDigit(first)) {
      throw Diagnosis.unexpected(source, expected);
    }
    int length = NumberSyntax.measure(source);
    source.advance(length);
    return length;
  }

  private static Decimal quoted(Source source, String text, String expected) {
    if (!NumberSyntax.isNumber(text)) {
      String reason = Excerpts.mismatch(expected, "the string " + Excerpts.quote(text));
      throw source.errorAtAnchor(reason, null);
    }
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      digits += NumberSyntax.isDigit(text.charAt(i)) ? 1 : 0;
    }
    checkDigits(source, digits);
    return new Decimal(text);
  }

  private static void checkDigits(Source source, double count) {
    int limit = source.options().maxNumberDigits();
    if (count > limit) {
      throw source.errorAtAnchor(Excerpts.tooManyDigits(limit), null);
    }
  }

  private static JsonException misfit(Source source, String expected, Decimal number) {
    String found = Excerpts.shorten(number.toString(), 48);
    return source.errorAtAnchor(Excerpts.mismatch(expected, found), null);
  }

  private static JsonException misfit(Source source, ArithmeticException e) {
    return source.errorAtAnchor(String.valueOf(e.getMessage()), null);
  }
}
