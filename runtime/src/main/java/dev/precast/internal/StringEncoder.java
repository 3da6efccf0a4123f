package dev.precast.internal;

/** Writes the inside of strings as UTF-8, with only the necessary escapes. */
final class StringEncoder {
  /** The most bytes that one char takes. */
  static final int MAX_BYTES = 6;

  private StringEncoder() {}

  /**
   * Encodes chars and returns where they end. There must be room for {@link #MAX_BYTES} each and a
   * word more, and {@code to} must not split a surrogate pair.
   */
  static int encode(String text, int from, int to, byte[] buf, int at) {
    int p = at;
    for (int i = from; i < to; i++) {
      int c = text.charAt(i);
      if (c < 0x80) {
        if (c >= ' ' && c != '"' && c != '\\') {
          buf[p++] = (byte) c;
        } else {
          p = escape(c, buf, p);
        }
      } else if (c < 0x800) {
        buf[p] = (byte) (0xC0 | c >> 6);
        buf[p + 1] = (byte) (0x80 | (c & 0x3F));
        p += 2;
      } else if ((c & 0xF800) != 0xD800) {
        Words.put(buf, p, 0x8080E0 | c >> 12 | (c & 0xFC0) << 2 | (c & 0x3F) << 16);
        p += 3;
      } else if (c < 0xDC00 && i + 1 < to && Character.isLowSurrogate(text.charAt(i + 1))) {
        Words.put(buf, p, utf8(Character.toCodePoint((char) c, text.charAt(++i))));
        p += 4;
      } else {
        p = escape(c, buf, p);
      }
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
