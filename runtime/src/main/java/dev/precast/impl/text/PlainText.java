package dev.precast.impl.text;

/** Finds and copies "plain" text: printable ASCII with no quote or backslash, as most JSON is. */
public final class PlainText {
  private PlainText() {}

  /**
   * Returns a word whose lowest set bit, if any, is in the first byte that is a quote, a backslash,
   * a control character or not ASCII.
   */
  public static long special(long word) {
    // Flipping one bit moves the quote next to the control characters: one subtraction finds both.
    long lowOrQuote = (word ^ 0x0202020202020202L) - 0x2121212121212121L;
    long backslash = (word ^ 0x5C5C5C5C5C5C5C5CL) - 0x0101010101010101L;
    // A byte that is not ASCII keeps its top bit through at least one of the two.
    return (lowOrQuote | backslash) & 0x8080808080808080L;
  }

  /**
   * Returns the position of the first byte that is not plain, or the end of the input.
   *
   * @param lastWord the last position from which a word may be loaded; if it is negative nothing is
   *     scanned, and the result is {@code from}
   */
  public static int end(byte[] buf, int from, int lastWord) {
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

  /** Returns bytes that are known to be ASCII as a string. */
  @SuppressWarnings("deprecation") // This constructor alone copies bytes without looking at them.
  public static String string(byte[] buf, int from, int length) {
    return new String(buf, 0, from, length);
  }
}
