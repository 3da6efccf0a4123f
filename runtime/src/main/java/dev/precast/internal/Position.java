package dev.precast.internal;

import dev.precast.JsonPointer;

/**
 * Where an error is: a pointer, and a line and a column in one long. Those are counted only for
 * errors and for bytes that leave the buffer.
 */
final class Position {
  static final long START = 1L << 32 | 1;

  private static final long HIGH_BITS = 0x8080808080808080L;

  private static final int BLOCK = 128;

  private Position() {}

  static String pointer(Nesting at) {
    StringBuilder pointer = new StringBuilder();
    for (int level = 1; level <= at.depth; level++) {
      String name = at.nameAt(level);
      if (name != null) {
        pointer.append(JsonPointer.append("", name));
      } else if (at.markAt(level) < Nesting.NO_ELEMENT) {
        pointer.append('/').append(Nesting.NO_ELEMENT - 1 - at.markAt(level));
      }
    }
    return pointer.toString();
  }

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
