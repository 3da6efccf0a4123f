package dev.precast.impl.read;

import dev.precast.JsonException;
import dev.precast.impl.text.Base64;
import dev.precast.impl.text.Escapes;
import dev.precast.impl.text.Excerpts;
import dev.precast.impl.text.PlainText;
import dev.precast.impl.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and checks strings. Plain ASCII that is all in the buffer is only copied. */
public final class StringScanner {
  private static final int CLOSED = -1;

  /** A longer string is gathered in pieces, so that refusing it needs no huge block of heap. */
  private static final int LARGEST_PIECE = 64 * 1024;

  private StringScanner() {}

  public static String nextString(Source source) throws IOException {
    int end = plainEnd(source, "a string");
    return end < 0 ? nextSpecialString(source) : takePlain(source, end);
  }

  /** Consumes the plain string that closes at {@code end}. */
  static String takePlain(Source source, int end) {
    int start = source.position() + 1;
    source.moveTo(end + 1);
    return PlainText.string(source.bytes(), start, end - start);
  }

  /**
   * Reads a string that is not plain. If it is ASCII with short escapes, as URLs and prose often
   * are, the text between those is copied whole. At anything else it starts again and decodes.
   */
  private static String nextSpecialString(Source source) throws IOException {
    byte[] buf = source.bytes();
    byte[] text = source.asciiScratch();
    int count = 0;
    int p = source.position() + 1;
    int room = Math.min(text.length - 8, source.maxStringLength());
    while (p < source.lastWord() && count <= room) {
      long word = Words.get(buf, p);
      Words.put(text, count, word);
      long special = PlainText.special(word);
      if (special == 0) {
        count += 8;
        p += 8;
        continue;
      }
      int plain = Long.numberOfTrailingZeros(special) >>> 3;
      count += plain;
      p += plain;
      if (buf[p] == '"' && count <= room) {
        source.moveTo(p + 1);
        return PlainText.string(text, 0, count);
      }
      int c = buf[p] == '\\' ? Escapes.unescape(buf[p + 1]) : -1;
      if (c < 0) {
        break;
      }
      text[count++] = (byte) c;
      p += 2;
    }
    return decode(source, source.maxStringLength(), true);
  }

  /** Reads a string that is to be parsed, so that {@link #invalid} can point at it. */
  public static String nextText(Source source) throws IOException {
    source.anchorToken();
    return nextString(source);
  }

  /** Like {@link #nextText}, for a string that is likely to recur, such as a tag. */
  public static String nextSymbol(Source source) throws IOException {
    source.anchorToken();
    int end = plainEnd(source, "a string");
    return end < 0 ? nextString(source) : takeSymbol(source, end);
  }

  public static char nextChar(Source source) throws IOException {
    String text = nextText(source);
    if (text.length() != 1) {
      throw invalid(source, "one character", text, "", null);
    }
    return text.charAt(0);
  }

  public static byte[] nextBytes(Source source) throws IOException {
    String text = nextText(source);
    try {
      return Base64.decode(text);
    } catch (IllegalArgumentException e) {
      throw invalid(source, "Base64", text, ", which " + e.getMessage(), null);
    }
  }

  /** Returns the error for a string or key that was just read and does not mean what it must. */
  public static JsonException invalid(
      Source source, String expected, String text, String advice, @Nullable Throwable cause) {
    return source.errorAtAnchor(Excerpts.mismatch(expected, Excerpts.quote(text)) + advice, cause);
  }

  /** Passes over the string whose opening quote is at the position. */
  static void skipString(Source source) throws IOException {
    int end = QuickSkip.stringEnd(source, source.bytes(), source.position(), source.lastWord());
    if (end >= 0) {
      source.moveTo(end);
    } else {
      decode(source, source.maxStringLength(), false);
    }
  }

  /**
   * Returns the position of the coming string's closing quote if all of the string is plain and at
   * hand, or else -1.
   *
   * @param expected what the error says if no string comes
   */
  static int plainEnd(Source source, String expected) throws IOException {
    if (source.peek() != '"') {
      throw Diagnosis.unexpected(source, expected);
    }
    byte[] buf = source.bytes();
    int start = source.position() + 1;
    int end = PlainText.end(buf, start, source.lastWord());
    return end < source.limit() && buf[end] == '"' && end - start <= source.maxStringLength()
        ? end
        : -1;
  }

  /** Like {@link #takePlain}, for a string that is likely to recur. */
  static String takeSymbol(Source source, int end) {
    int start = source.position() + 1;
    source.moveTo(end + 1);
    return symbol(source, start, end);
  }

  /** Returns plain text from the buffer, as the same string as last time if it is short. */
  static String symbol(Source source, int start, int end) {
    return end - start <= Symbol.MAX_LENGTH && end <= source.lastWord()
        ? Symbol.of(source.bytes(), start, end - start)
        : PlainText.string(source.bytes(), start, end - start);
  }

  /**
   * Consumes any string whose opening quote is at the position. Unless it is to {@code keep} the
   * text it takes no memory, and returns an empty string.
   */
  static String decode(Source source, int longest, boolean keep) throws IOException {
    source.anchorAt(source.offset());
    source.advance(1);
    char[] chars = source.scratch();
    int count = 0;
    int allowed = longest;
    List<String> pieces = null;
    while (true) {
      count = decodeRun(source, chars, count, Math.min(chars.length - 2, allowed));
      int c = nextCharacter(source);
      if (c == CLOSED) {
        String last = keep ? new String(chars, 0, count) : "";
        return pieces == null ? last : join(pieces, last, longest - allowed + count);
      }
      count += Character.toChars(c, chars, count);
      if (count > allowed) {
        throw tooLong(source);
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

  /**
   * Decodes characters of up to three bytes, and returns the new count. It stops at anything else,
   * and before the input or the room in {@code chars} could run out.
   */
  private static int decodeRun(Source source, char[] chars, int start, int room) {
    byte[] buf = source.bytes();
    int count = start;
    int p = source.position();
    int stop = p + Math.min(source.limit() - 2 - p, room - count);
    while (p < stop) {
      int c = buf[p];
      if (c >= ' ') {
        if (c == '"' || c == '\\') {
          break;
        }
        p++;
      } else {
        // As a signed byte, a continuation byte is one below -0x40.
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
    source.moveTo(p);
    return count;
  }

  /** Consumes any one character or escape, or the closing quote. */
  private static int nextCharacter(Source source) throws IOException {
    int c = source.byteAt(0);
    if (c == '\\') {
      return escape(source);
    }
    if (c < ' ') {
      throw Diagnosis.unexpectedByte(
          source,
          0,
          c < 0 ? "the rest of a string" : "an escape for a control character in a string");
    }
    int length = 1;
    if (c >= 0x80) {
      length = sequenceLength(source);
      if (length == 0) {
        throw Diagnosis.notText(source);
      }
      c &= 0x7F >> length;
      for (int i = 1; i < length; i++) {
        c = c << 6 | (source.bytes()[source.position() + i] & 0x3F);
      }
    }
    source.advance(length);
    return c == '"' ? CLOSED : c;
  }

  /** Returns the length of the UTF-8 sequence at the position, or 0 if it is not well formed. */
  static int sequenceLength(Source source) throws IOException {
    int lead = source.byteAt(0);
    int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    // The second byte's range rules out overlong forms, surrogates and what lies past Unicode.
    int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (int i = 1; i < length; i++) {
      int c = source.byteAt(i);
      if (c < 0) {
        throw Diagnosis.unexpectedByte(source, i, "the rest of a UTF-8 character");
      }
      if (c < low || c > high) {
        return 0;
      }
      low = 0x80;
      high = 0xBF;
    }
    return length;
  }

  private static int escape(Source source) throws IOException {
    int letter = source.byteAt(1);
    if (letter != 'u') {
      int c = Escapes.unescape(letter);
      if (c < 0) {
        throw Diagnosis.unexpectedByte(source, 1, "one of \" \\ / b f n r t u after a backslash");
      }
      source.advance(2);
      return c;
    }
    int unit = 0;
    for (int i = 2; i < 6; i++) {
      int digit = Character.digit(source.byteAt(i), 16);
      if (digit < 0) {
        throw Diagnosis.unexpectedByte(source, i, "four hexadecimal digits after \\u");
      }
      unit = unit << 4 | digit;
    }
    source.advance(6);
    return unit;
  }

  static JsonException tooLong(Source source) {
    return source.errorAtAnchor(
        Excerpts.limit("string's length", source.maxStringLength(), "MaxStringLength"), null);
  }
}
