package dev.precast.impl.read;

import dev.precast.impl.text.Words;

/**
 * Gives an offset in the input its line and column. Those are counted only for an error, and for
 * bytes that are about to leave a stream's window. Here a <em>position</em> is a line and a column,
 * packed in one long.
 */
final class Locator {
  private static final long NONE = -1;
  private static final long START = 1L << 32 | 1;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final int BLOCK = 128;

  /** The position of the window's first byte. */
  private long windowPosition;

  /** The offset of the last token that an error may yet be about. */
  private long anchor;

  /** The offset of the current value of JSON Lines. */
  private long valueStart;

  // The positions of those two, saved when they leave the window.
  private long anchorPosition;
  private long valueStartPosition;

  void reset() {
    windowPosition = START;
    anchor = 0;
    valueStart = NONE;
  }

  /** Notes that the first character, a byte-order mark, takes no column. */
  void ignoreFirstCharacter() {
    windowPosition--;
  }

  long anchor() {
    return anchor;
  }

  void anchorAt(long offset) {
    anchor = offset;
  }

  void startValueAt(long offset) {
    valueStart = offset;
  }

  void endValue() {
    valueStart = NONE;
  }

  /** Counts the first bytes of a window, which starts at the offset {@code base}. */
  void beforeDiscarding(byte[] window, long base, int count) {
    if (valueStart >= base && valueStart < base + count) {
      valueStartPosition = position(window, valueStart - base);
    }
    int counted = 0;
    if (anchor >= base && anchor < base + count) {
      counted = (int) (anchor - base);
      windowPosition = position(window, counted);
      anchorPosition = windowPosition;
    }
    windowPosition = advance(windowPosition, window, counted, count);
  }

  /** Returns the position of an offset that is in the window, or is the anchor. */
  long locate(byte[] window, long base, long offset) {
    return offset < base ? anchorPosition : position(window, offset - base);
  }

  /**
   * Returns what to add to the message of an error on a line. In JSON Lines a line that is cut off
   * shows only when a later one fails to complete it, so the message names both.
   */
  String hintFor(byte[] window, long base, int line) {
    if (valueStart == NONE) {
      return "";
    }
    int first = line(valueStart < base ? valueStartPosition : position(window, valueStart - base));
    return first < line ? " (the value starts on line " + first + ")" : "";
  }

  private long position(byte[] window, long index) {
    return advance(windowPosition, window, 0, (int) index);
  }

  static int line(long position) {
    return (int) (position >>> 32);
  }

  static int column(long position) {
    return Math.max((int) position, 1);
  }

  /** Returns the position behind some bytes. Both numbers stop at the largest int. */
  private static long advance(long position, byte[] buf, int from, int to) {
    long line = line(position);
    long column = (int) position;
    int p = from;
    while (p < to) {
      int end = p + Math.min(BLOCK, to - p);
      if (end - p == BLOCK && isPlainBlock(buf, p)) {
        column += BLOCK;
        p = end;
      }
      while (p < end) {
        if (p <= to - 8) {
          long word = Words.get(buf, p);
          long other = word ^ 0x0A0A0A0A0A0A0A0AL;
          long breaks = (other - 0x0101010101010101L) & ~other & HIGH_BITS;
          if (breaks != 0) {
            p += (Long.numberOfTrailingZeros(breaks) >>> 3) + 1;
            line++;
            column = 1;
          } else {
            // Continuation bytes, which start with the bits 10, take no column.
            column += 8 - Long.bitCount(word & ~(word << 1) & HIGH_BITS);
            p += 8;
          }
        } else if (buf[p++] == '\n') {
          line++;
          column = 1;
        } else {
          column += (buf[p - 1] & 0xC0) == 0x80 ? 0 : 1;
        }
      }
    }
    return Math.min(line, Integer.MAX_VALUE) << 32 | Math.min(column, Integer.MAX_VALUE);
  }

  /** Returns true only for ASCII on one line, as most of a compact document is. */
  private static boolean isPlainBlock(byte[] buf, int at) {
    long seen = 0;
    for (int i = 0; i < BLOCK; i += 8) {
      long word = Words.get(buf, at + i);
      seen |= word | (word - 0x0B0B0B0B0B0B0B0BL);
    }
    return (seen & HIGH_BITS) == 0;
  }
}
