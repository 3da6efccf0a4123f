package dev.precast.impl.text;

/** Writes the inside of strings as UTF-8, with only the necessary escapes. */
public final class StringEncoder {
  /** The most bytes that one char takes. */
  public static final int MAX_BYTES = 6;

  private StringEncoder() {}

  /** Returns whether every char fits a byte. The JIT drops the loop if the JVM stores bytes. */
  public static boolean isLatin1(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xFF) {
        return false;
      }
    }
    return true;
  }

  /**
   * Encodes a string that {@link #isLatin1}, and returns where it ends. There must be room for two
   * words, and for each char one byte if all are plain, or else one more than {@link #MAX_BYTES}.
   */
  @SuppressWarnings("deprecation") // This getBytes alone copies into an array that exists.
  public static int encodeLatin1(String text, byte[] buf, int at) {
    int end = at + text.length();
    text.getBytes(0, text.length(), buf, at);
    // Stops the scan.
    buf[end] = '"';
    int p = at;
    long special;
    while ((special = PlainText.special(Words.get(buf, p))) == 0) {
      p += 8;
    }
    p += Long.numberOfTrailingZeros(special) >>> 3;
    return p == end ? end : expand(buf, p, end - p);
  }

  /**
   * Encodes Latin-1 bytes in place, and returns where they end. It moves them and the quote behind
   * them out of the way, and brings the plain ones back a word at a time.
   */
  private static int expand(byte[] buf, int at, int count) {
    int from = at + count * MAX_BYTES + 8;
    int end = from + count;
    System.arraycopy(buf, at, buf, from, count + 1);
    int p = at;
    while (true) {
      long word = Words.get(buf, from);
      Words.put(buf, p, word);
      int plain = Long.numberOfTrailingZeros(PlainText.special(word)) >>> 3;
      from += plain;
      p += plain;
      if (from == end) {
        return p;
      }
      if (plain < 8) {
        int c = buf[from++] & 0xFF;
        if (c < 0x80) {
          p = escape(c, buf, p);
        } else {
          Words.putInt(buf, p, utf8(c));
          p += 2;
        }
      }
    }
  }

  /**
   * Encodes chars and returns where they end. There must be room for {@link #MAX_BYTES} each and a
   * word more.
   */
  public static int encode(char[] chars, int count, byte[] buf, int at) {
    int p = at;
    // The JIT does more for a loop whose counter only ever goes up by one.
    for (int i = 0; i < count; i++) {
      int c = chars[i];
      if (c < 0x80) {
        // Flipping one bit moves the quote next to the control characters.
        if ((c ^ 2) <= ' ' || c == '\\') {
          p = escape(c, buf, p);
        } else {
          buf[p++] = (byte) c;
        }
      } else if (c < 0x800) {
        Words.putInt(buf, p, 0x80C0 | (c >> 6) | ((c & 0x3F) << 8));
        p += 2;
      } else if ((c & 0xF800) != 0xD800) {
        Words.putInt(buf, p, 0x8080E0 | (c >> 12) | ((c & 0xFC0) << 2) | ((c & 0x3F) << 16));
        p += 3;
      } else {
        p = surrogate(chars, i, count, buf, p);
      }
    }
    return p;
  }

  /** Encodes a pair at its first half and nothing at its second, and escapes a lone surrogate. */
  private static int surrogate(char[] chars, int i, int count, byte[] buf, int at) {
    if (i > 0 && Character.isSurrogatePair(chars[i - 1], chars[i])) {
      return at;
    }
    int c = Character.codePointAt(chars, i, count);
    if (c < 0x10000) {
      return escape(c, buf, at);
    }
    Words.putInt(buf, at, utf8(c));
    return at + 4;
  }

  /**
   * Encodes any one code point, a lone surrogate too, without {@link Words}, and returns where it
   * ends.
   */
  public static int encode(int c, byte[] buf, int at) {
    if (c < ' ' || c == '"' || c == '\\' || (c >= 0xD800 && c < 0xE000)) {
      return escape(c, buf, at);
    }
    int p = at;
    for (int bytes = c < 0x80 ? c : utf8(c); bytes != 0; bytes >>>= 8) {
      buf[p++] = (byte) bytes;
    }
    return p;
  }

  /** Returns the two to four bytes of a character beyond ASCII, the first one lowest. */
  public static int utf8(int c) {
    int last = 0x80 | (c & 0x3F);
    if (c < 0x800) {
      return 0xC0 | c >> 6 | last << 8;
    }
    int lastTwo = 0x80 | (c >> 6 & 0x3F) | last << 8;
    return c < 0x10000
        ? 0xE0 | c >> 12 | lastTwo << 8
        : 0x80F0 | c >> 18 | (c >> 12 & 0x3F) << 8 | lastTwo << 16;
  }

  private static int escape(int c, byte[] buf, int p) {
    int letter = escapeLetter(c);
    buf[p] = '\\';
    buf[p + 1] = (byte) letter;
    if (letter != 'u') {
      return p + 2;
    }
    for (int i = 0; i < 4; i++) {
      buf[p + 2 + i] = (byte) Character.forDigit(c >> (12 - 4 * i) & 0xF, 16);
    }
    return p + 6;
  }

  /** Avoids {@code indexOf}, whose intrinsic takes registers from the loop that inlines it. */
  private static int escapeLetter(int c) {
    if (c == '"' || c == '\\') {
      return c;
    }
    // From backspace to carriage return, only the vertical tab has no letter of its own.
    return c >= '\b' && c <= '\r' ? "btnufr".charAt(c - '\b') : 'u';
  }
}
