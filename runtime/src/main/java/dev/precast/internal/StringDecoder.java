package dev.precast.internal;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads and checks the inside of strings. */
final class StringDecoder {
  private static final int CLOSED = -1;

  /** A longer string is gathered in pieces, so that refusing it needs no huge block of heap. */
  private static final int LARGEST_PIECE = 64 * 1024;

  private StringDecoder() {}

  /**
   * Returns a word whose lowest set bit, if any, is in the first byte that is a quote, a backslash,
   * a control character or not ASCII.
   */
  static long special(long word) {
    // Flipping one bit moves the quote next to the control characters: one subtraction finds both.
    long lowOrQuote = (word ^ 0x0202020202020202L) - 0x2121212121212121L;
    long backslash = (word ^ 0x5C5C5C5C5C5C5C5CL) - 0x0101010101010101L;
    return (lowOrQuote | backslash | word) & 0x8080808080808080L;
  }

  /**
   * Returns a position up to which all is plain ASCII: that of the first special byte, unless the
   * input ends first or {@code lastWord} is negative.
   */
  static int plainEnd(byte[] buf, int from, int lastWord) {
    // Always 8, but HotSpot cannot tell, and so does not unroll a loop that seldom runs long.
    int step = 8 + (from >>> 31);
    int p = from;
    for (; p <= lastWord; p += step) {
      long special = special(Words.get(buf, p));
      if (special != 0) {
        return p + (Long.numberOfTrailingZeros(special) >>> 3);
      }
    }
    if (lastWord < 0 || p - lastWord >= 8) {
      return p;
    }
    // The zeros that are shifted in count as special.
    long rest = Words.get(buf, lastWord) >>> ((p - lastWord) << 3);
    return p + (Long.numberOfTrailingZeros(special(rest)) >>> 3);
  }

  @SuppressWarnings("deprecation") // This constructor alone copies bytes without looking at them.
  static String ascii(byte[] buf, int from, int length) {
    return new String(buf, 0, from, length);
  }

  /** Returns the string that was already checked and whose opening quote is at {@code at}. */
  static String decodeAt(byte[] buf, int at) {
    int end = plainEnd(buf, at + 1, buf.length - 8);
    if (buf[end] == '"') {
      return ascii(buf, at + 1, end - at - 1);
    }
    Input in = new Input();
    in.open(buf, null, JsonOptions.UNLIMITED);
    in.pos = at;
    in.chars = new char[32];
    try {
      return decode(in, Integer.MAX_VALUE, true);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  /**
   * Consumes any string whose opening quote is at the position. Unless it is to {@code keep} the
   * text it takes no memory, and returns an empty string.
   */
  @OutOfLine
  static String decode(ScalarInput in, int maxLength, boolean keep) throws IOException {
    in.anchor = in.offset();
    in.pos++;
    char[] chars = in.chars();
    int count = 0;
    int allowed = maxLength;
    List<String> pieces = null;
    while (true) {
      count = decodeRun(in, chars, count, Math.min(chars.length - 2, allowed));
      int c = nextCharacter(in);
      if (c == CLOSED) {
        String last = keep ? new String(chars, 0, count) : "";
        return pieces == null ? last : join(pieces, last, maxLength - allowed + count);
      }
      count += Character.toChars(c, chars, count);
      if (count > allowed) {
        throw tooLong(in);
      }
      if (count > chars.length - 8) {
        if (keep && count < LARGEST_PIECE / 2) {
          chars = Arrays.copyOf(chars, count * 2);
          continue;
        }
        if (keep) {
          pieces = pieces == null ? new ArrayList<>() : pieces;
          pieces.add(new String(chars, 0, count));
        }
        allowed -= count;
        count = 0;
      }
    }
  }

  private static String join(List<String> pieces, String last, int length) {
    pieces.add(last);
    char[] text = new char[length];
    // Each piece is let go before the string makes its own copy.
    for (int end = length; end > 0; ) {
      String piece = pieces.remove(pieces.size() - 1);
      end -= piece.length();
      piece.getChars(0, piece.length(), text, end);
    }
    return new String(text);
  }

  /** Decodes common characters while neither buffer can run out, and returns the new count. */
  private static int decodeRun(Source in, char[] chars, int start, int room) {
    byte[] buf = in.buf;
    int count = start;
    int p = in.pos;
    int stop = p + Math.min(in.limit - 2 - p, room - count);
    while (p < stop) {
      int c = buf[p];
      if (c >= ' ') {
        if (c == '"' || c == '\\') {
          break;
        }
        p++;
      } else {
        int second = buf[p + 1];
        if ((c & 0xE0) == 0xC0) {
          c = (c & 0x1F) << 6 | (second & 0x3F);
          if (second >= -0x40 || c < 0x80) {
            break;
          }
          p += 2;
        } else {
          int third = buf[p + 2];
          if ((c & 0xF0) != 0xE0 || second >= -0x40 || third >= -0x40) {
            break;
          }
          c = (c & 0x0F) << 12 | (second & 0x3F) << 6 | (third & 0x3F);
          if (c < 0x800 || (c & 0xF800) == 0xD800) {
            break;
          }
          p += 3;
        }
      }
      chars[count++] = (char) c;
    }
    in.pos = p;
    return count;
  }

  /** Consumes any one character or escape, or the closing quote. */
  private static int nextCharacter(Source in) throws IOException {
    int c = in.byteAt(0);
    if (c == '\\') {
      return escape(in);
    }
    if (c < ' ') {
      throw Diagnosis.unexpectedByte(
          in, 0, c < 0 ? "the rest of a string" : "an escape for a control character in a string");
    }
    int length = 1;
    if (c >= 0x80) {
      length = sequenceLength(in);
      if (length == 0) {
        throw Diagnosis.notText(in);
      }
      c &= 0x7F >> length;
      for (int i = 1; i < length; i++) {
        c = c << 6 | (in.buf[in.pos + i] & 0x3F);
      }
    }
    in.pos += length;
    return c == '"' ? CLOSED : c;
  }

  /** Returns the length of the UTF-8 sequence at the position, or 0 if it is not well formed. */
  static int sequenceLength(Source in) throws IOException {
    int lead = in.byteAt(0);
    int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    // The second byte's range rules out overlong forms, surrogates and what lies past Unicode.
    int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (int i = 1; i < length; i++) {
      int c = in.byteAt(i);
      if (c < 0) {
        throw Diagnosis.unexpectedByte(in, i, "the rest of a UTF-8 character");
      }
      if (c < low || c > high) {
        return 0;
      }
      low = 0x80;
      high = 0xBF;
    }
    return length;
  }

  private static int escape(Source in) throws IOException {
    int letter = in.byteAt(1);
    if (letter != 'u') {
      int index = "\"n\\/trbf".indexOf(letter);
      if (index < 0) {
        throw Diagnosis.unexpectedByte(in, 1, "one of \" \\ / b f n r t u after a backslash");
      }
      in.pos += 2;
      return "\"\n\\/\t\r\b\f".charAt(index);
    }
    int unit = 0;
    for (int i = 2; i < 6; i++) {
      int digit = Character.digit(in.byteAt(i), 16);
      if (digit < 0) {
        throw Diagnosis.unexpectedByte(in, i, "four hexadecimal digits after \\u");
      }
      unit = unit << 4 | digit;
    }
    in.pos += 6;
    return unit;
  }

  static JsonException tooLong(Source in) {
    int limit = in.options.maxStringLength();
    return in.errorAt(in.anchor, Excerpts.limit("string's length", limit, "MaxStringLength"), null);
  }
}
