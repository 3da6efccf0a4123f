package dev.precast.impl.write;

import dev.precast.JsonOptions;
import dev.precast.impl.text.StringEncoder;
import dev.precast.impl.text.Words;
import java.io.IOException;
import java.math.BigDecimal;

/** Writes strings, numbers, booleans and null, each with the comma that follows every value. */
public final class ScalarPrinter {
  /** How many chars of a string are written at a time. */
  private static final int CHUNK = 1024;

  /** The longest number, and the words that are written past its end. */
  private static final int ROOM = 48;

  // Each one's letters and comma, as a word holds them.
  private static final long NULL = 0x2C_6C_6C_75_6EL;
  private static final long TRUE = 0x2C_65_75_72_74L;
  private static final long FALSE = 0x2C_65_73_6C_61_66L;

  private ScalarPrinter() {}

  public static void print(Buffer buffer, String text) throws IOException {
    int length = text.length();
    if (length > CHUNK || !StringEncoder.isLatin1(text)) {
      printInChunks(buffer, text);
      return;
    }
    // Escapes and accents may make it longer. Asking for that much at once saves asking again.
    int p = buffer.room((length + 1) * (StringEncoder.MAX_BYTES + 1) + 16);
    byte[] buf = buffer.bytes();
    buf[p] = '"';
    int end = StringEncoder.encodeLatin1(text, buf, p + 1);
    Words.put(buf, end, '"' | ',' << 8);
    buffer.moveTo(end + 2);
  }

  private static void printInChunks(Buffer buffer, String text) throws IOException {
    buffer.append('"', 1);
    char[] scratch = buffer.scratch(CHUNK);
    int from = 0;
    while (from < text.length()) {
      int to = from + Math.min(CHUNK, text.length() - from);
      if (to < text.length() && Character.isHighSurrogate(text.charAt(to - 1))) {
        to--;
      }
      text.getChars(from, to, scratch, 0);
      int p = buffer.room((to - from) * StringEncoder.MAX_BYTES + 16);
      buffer.moveTo(StringEncoder.encode(scratch, to - from, buffer.bytes(), p));
      from = to;
    }
    buffer.append('"' | ',' << 8, 2);
  }

  public static void beginQuoted(Buffer buffer) throws IOException {
    buffer.append('"', 1);
  }

  /** Closes the quotes around the value that was just written. */
  public static void endQuoted(Buffer buffer) throws IOException {
    buffer.replaceLast('"');
    buffer.append(',', 1);
  }

  public static void printNull(Buffer buffer) throws IOException {
    buffer.append(NULL, 5);
  }

  public static void print(Buffer buffer, boolean value) throws IOException {
    buffer.append(value ? TRUE : FALSE, value ? 5 : 6);
  }

  public static void print(Buffer buffer, long value) throws IOException {
    if (value == Long.MIN_VALUE) {
      printNumber(buffer, Long.toString(value));
      return;
    }
    int p = buffer.room(ROOM);
    endNumber(buffer, IntegerDigits.print(value, buffer.bytes(), p));
  }

  public static void print(Buffer buffer, double value) throws IOException {
    int p = roomForFinite(buffer, value);
    endNumber(buffer, FloatingPointDigits.print(value, buffer.bytes(), p));
  }

  public static void print(Buffer buffer, float value) throws IOException {
    int p = roomForFinite(buffer, value);
    endNumber(buffer, FloatingPointDigits.print(value, buffer.bytes(), p));
  }

  private static int roomForFinite(Buffer buffer, double value) throws IOException {
    if (Math.abs(value) <= Double.MAX_VALUE) {
      return buffer.room(ROOM);
    }
    throw buffer.error("Expected a finite number but found " + value + ", which JSON cannot hold");
  }

  public static void print(Buffer buffer, BigDecimal value, boolean wantsPlain) throws IOException {
    JsonOptions options = buffer.options();
    boolean isPlain =
        (wantsPlain || options.plainDecimals()) && plainDigits(value) <= options.maxNumberDigits();
    printNumber(buffer, isPlain ? value.toPlainString() : value.toString());
  }

  /** Counts the digits of {@code toPlainString} without making it, which could take gigabytes. */
  private static long plainDigits(BigDecimal value) {
    long scale = value.scale();
    if (scale > 0) {
      return Math.max(value.precision(), scale + 1);
    }
    return value.signum() == 0 ? 1 : value.precision() - scale;
  }

  /** Writes text that has the grammar of a number. */
  public static void printNumber(Buffer buffer, String text) throws IOException {
    int p = buffer.room(text.length() + 16);
    endNumber(buffer, StringEncoder.encodeLatin1(text, buffer.bytes(), p));
  }

  private static void endNumber(Buffer buffer, int end) {
    buffer.bytes()[end] = ',';
    buffer.moveTo(end + 1);
  }
}
