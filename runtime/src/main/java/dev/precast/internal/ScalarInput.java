package dev.precast.internal;

import dev.precast.JsonOptions;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The part of the tokenizer that reads strings, numbers and literals. */
public abstract class ScalarInput extends Source {
  private static final int NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;

  /** The most digits that the quick paths take: what fits a long and the options allow. */
  int quickDigits;

  int maxLength;
  char @Nullable [] chars;

  ScalarInput() {}

  @Override
  void open(byte[] bytes, @Nullable InputStream from, JsonOptions options) {
    super.open(bytes, from, options);
    quickDigits = Math.min(18, options.maxNumberDigits());
    maxLength = options.maxStringLength();
  }

  final char[] chars() {
    if (chars == null) {
      chars = new char[4096];
    }
    return chars;
  }

  /** Consumes a null and returns true, or returns false for anything else. */
  public final boolean skipNull() throws IOException {
    if (peek() != 'n') {
      return false;
    }
    if (pos <= lastWord && (int) Words.get(buf, pos) == NULL) {
      pos += 4;
    } else {
      literal("null", "a value");
    }
    return true;
  }

  public final boolean nextBoolean() throws IOException {
    boolean value = peek() == 't';
    int p = pos;
    if (p <= lastWord) {
      long word = Words.get(buf, p);
      // The letters of "true" and of "false", last first.
      if (value ? (int) word == 0x65757274 : word << 24 == 0x65736C6166L << 24) {
        pos = p + (value ? 4 : 5);
        return value;
      }
    }
    literal(value ? "true" : "false", "true or false");
    return value;
  }

  final void literal(String text, String expected) throws IOException {
    if (!startsWith(text)) {
      throw Diagnosis.unexpected(this, expected);
    }
    pos += text.length();
  }

  /** Returns the closing quote of the coming string if all of it is plain and at hand, or -1. */
  final int plainString(String expected) throws IOException {
    if (peek() != '"') {
      throw Diagnosis.unexpected(this, expected);
    }
    int end = StringDecoder.plainEnd(buf, pos + 1, lastWord);
    return end < limit && buf[end] == '"' && end - pos - 1 <= maxLength ? end : -1;
  }

  @OutOfLine
  public final String nextString() throws IOException {
    int end = plainString("a string");
    if (end < 0) {
      return StringDecoder.decode(this, maxLength, true);
    }
    int start = pos + 1;
    pos = end + 1;
    return StringDecoder.ascii(buf, start, end - start);
  }

  /** Reads a string that is to be parsed, so that {@link #invalid} can point at it. */
  public final String nextText() throws IOException {
    anchorToken();
    return nextString();
  }

  /** Like {@link #nextText}, for a string that is likely to recur, such as a tag. */
  @OutOfLine
  public final String nextSymbol() throws IOException {
    anchorToken();
    int end = plainString("a string");
    return end < 0 ? nextString() : symbol(end);
  }

  /** Consumes the plain string that closes at {@code end}. */
  final String symbol(int end) {
    int start = pos + 1;
    pos = end + 1;
    return symbol(start, end);
  }

  final String symbol(int start, int end) {
    return end - start <= Symbol.MAX_LENGTH && end <= lastWord
        ? Symbol.of(buf, start, end - start)
        : StringDecoder.ascii(buf, start, end - start);
  }

  public final char nextChar() throws IOException {
    String text = nextText();
    if (text.length() != 1) {
      throw invalid("one character", text, null);
    }
    return text.charAt(0);
  }

  public final byte[] nextBytes() throws IOException {
    String text = nextText();
    byte[] bytes = Base64.decode(text);
    if (bytes == null) {
      throw invalid("Base64", text, null);
    }
    return bytes;
  }

  public final byte nextByte() throws IOException {
    return (byte) nextInteger(Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  public final short nextShort() throws IOException {
    return (short) nextInteger(Short.MIN_VALUE, Short.MAX_VALUE);
  }

  public final int nextInt() throws IOException {
    return (int) nextInteger(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  public final long nextLong() throws IOException {
    return nextInteger(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  @OutOfLine
  private long nextInteger(long min, long max) throws IOException {
    int first = peek();
    int start = pos;
    long value = NumberParser.quickLong(this, first);
    if (value > min && value <= max) {
      return value;
    }
    pos = start;
    return integer(nextDecimal("an integer"), min, max);
  }

  /** Returns the integer that a key spells. */
  public final long parseInteger(String key, long min, long max) {
    return integer(quoted(key, "an integer"), min, max);
  }

  private long integer(Decimal number, long min, long max) {
    try {
      return number.toLong(min, max);
    } catch (ArithmeticException e) {
      throw misfit(e);
    }
  }

  public final double nextDouble() throws IOException {
    double value = NumberParser.quickDouble(this, peek());
    return Double.isNaN(value) ? convert('d').doubleValue() : value;
  }

  public final float nextFloat() throws IOException {
    return convert('f').floatValue();
  }

  public final BigInteger nextBigInteger() throws IOException {
    return (BigInteger) convert('I');
  }

  public final BigDecimal nextBigDecimal() throws IOException {
    return (BigDecimal) convert('D');
  }

  /** Reads any spelling of a number as a double, a float, a BigInteger or a BigDecimal. */
  private Number convert(char type) throws IOException {
    Decimal number = nextDecimal("a number");
    try {
      switch (type) {
        case 'd':
          return number.toDouble();
        case 'f':
          return number.toFloat();
        case 'I':
          return number.toBigInteger(options.maxNumberDigits());
        default:
          return number.toBigDecimal();
      }
    } catch (ArithmeticException e) {
      throw misfit(e);
    }
  }

  private RuntimeException misfit(ArithmeticException e) {
    return errorAt(anchor, String.valueOf(e.getMessage()), null);
  }

  /** Reads a number for a tree: a Long where that spells the same, or else a {@link Decimal}. */
  public final Object nextNumber() throws IOException {
    long value = NumberParser.quickLong(this, peek());
    return value != NumberParser.NOT_QUICK ? (Object) value : nextDecimal("a value");
  }

  private Decimal nextDecimal(String expected) throws IOException {
    if (anchorToken() == '"') {
      return quoted(nextString(), expected);
    }
    int length = skipNumber(expected);
    return new Decimal(StringDecoder.ascii(buf, pos - length, length));
  }

  /** Checks and consumes a number, which stays in the buffer, and returns its length. */
  final int skipNumber(String expected) throws IOException {
    int first = peek();
    if (first != '-' && !NumberParser.isDigit(first)) {
      throw Diagnosis.unexpected(this, expected);
    }
    int length = NumberParser.measure(this);
    pos += length;
    return length;
  }

  private Decimal quoted(String text, String expected) {
    if (!NumberParser.isNumber(text)) {
      throw errorAt(
          anchor, "Expected " + expected + " but found the string " + Excerpts.quote(text), null);
    }
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      digits += NumberParser.isDigit(text.charAt(i)) ? 1 : 0;
    }
    if (digits > options.maxNumberDigits()) {
      throw errorAt(anchor, NumberParser.tooManyDigits(options.maxNumberDigits()), null);
    }
    return new Decimal(text);
  }
}
