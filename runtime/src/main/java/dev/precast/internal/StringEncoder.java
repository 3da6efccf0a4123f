package dev.precast.internal;

/** Writes the inside of strings as UTF-8, with only the necessary escapes. */
final class StringEncoder {
  /** The most bytes that one char takes. */
  static final int MAX_BYTES = 6;

  private StringEncoder() {}

  /** Copies a string's first chars while they are plain ASCII, and returns how many those are. */
  @SuppressWarnings("deprecation") // This getBytes alone copies into an array that exists.
  static int copyPlain(String text, byte[] buf, int at) {
    int length = text.length();
    // For a string that the JVM keeps as bytes, its JIT sees that this loop can find nothing.
    for (int i = 0; i < length; i++) {
      if (text.charAt(i) > 0xFF) {
        return 0;
      }
    }
    text.getBytes(0, length, buf, at);
    buf[at + length] = '"';
    for (int p = at; ; p += 8) {
      long special = StringDecoder.special(Words.get(buf, p));
      if (special != 0) {
        return p - at + (Long.numberOfTrailingZeros(special) >>> 3);
      }
    }
  }

  /**
   * Encodes chars and returns where they end. There must be room for {@link #MAX_BYTES} each and a
   * word more.
   */
  static int encode(char[] chars, int count, byte[] buf, int at) {
    int p = at;
    int i = 0;
    while (i < count) {
      int c = chars[i++];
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
        c = Character.codePointAt(chars, i - 1, count);
        if (c < 0x10000) {
          p = escape(c, buf, p);
        } else {
          Words.putInt(buf, p, utf8(c));
          p += 4;
          i++;
        }
      }
    }
    return p;
  }

  /**
   * Encodes any one code point, a lone surrogate too, without {@link Words}, and returns where it
   * ends.
   */
  static int encode(int c, byte[] buf, int at) {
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
  static int utf8(int c) {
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
    buf[p] = '\\';
    int index = "\"\n\\\t\r\b\f".indexOf(c);
    if (index >= 0) {
      buf[p + 1] = (byte) "\"n\\trbf".charAt(index);
      return p + 2;
    }
    buf[p + 1] = 'u';
    for (int i = 0; i < 4; i++) {
      buf[p + 2 + i] = (byte) Character.forDigit(c >> (12 - 4 * i) & 0xF, 16);
    }
    return p + 6;
  }
}
