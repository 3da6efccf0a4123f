package dev.precast.internal;

/** A line and a column in one long, counted only for errors and for bytes that leave the buffer. */
final class Position {
  static final long START = 1L << 32 | 1;

  private static final long HIGH_BITS = 0x8080808080808080L;

  private Position() {}

  static int line(long position) {
    return (int) (position >>> 32);
  }

  static int column(long position) {
    return Math.max((int) position, 1);
  }

  /** Returns the position behind some bytes. Both numbers stop at the largest int. */
  static long advance(long position, byte[] buf, int from, int to) {
    long line = line(position);
    long column = (int) position;
    int p = from;
    while (p < to) {
      for (; p <= to - 8; p += 8) {
        long word = Words.get(buf, p);
        long other = word ^ 0x0A0A0A0A0A0A0A0AL;
        if (((other - 0x0101010101010101L) & ~other & HIGH_BITS) != 0) {
          break;
        }
        // Continuation bytes, which start with the bits 10, take no column.
        column += 8 - Long.bitCount(word & ~(word << 1) & HIGH_BITS);
      }
      while (p < to) {
        int c = buf[p++];
        if (c == '\n') {
          line++;
          column = 1;
          break;
        }
        column += (c & 0xC0) == 0x80 ? 0 : 1;
      }
    }
    return Math.min(line, Integer.MAX_VALUE) << 32 | Math.min(column, Integer.MAX_VALUE);
  }
}
