package dev.precast.impl.read;

import dev.precast.impl.text.StringEncoder;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns UTF-16 or UTF-32 into UTF-8. What is not a character becomes the byte 0xFF, which the
 * tokenizer refuses with its location.
 */
final class Transcoder extends InputStream {
  private static final int END = -1;
  private static final int BROKEN = -2;

  private final @Nullable InputStream rest;
  private final int unitSize;
  private final boolean bigEndian;
  private byte[] bytes;
  private int pos;
  private int limit;

  /** The bytes of the current character that are still to be returned, lowest first. */
  private int pending;

  /** Reads {@code head} and then {@code rest}. Only if there is a rest is the head written to. */
  Transcoder(byte[] head, @Nullable InputStream rest, int unitSize, boolean bigEndian) {
    this.bytes = head;
    this.limit = head.length;
    this.rest = rest;
    this.unitSize = unitSize;
    this.bigEndian = bigEndian;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    // Waits for the stream only while there is nothing to return.
    while (count < length && (count == 0 || pending != 0 || limit - pos >= unitSize)) {
      int c = read();
      if (c < 0) {
        return count == 0 ? END : count;
      }
      into[offset + count++] = (byte) c;
    }
    return count;
  }

  @Override
  public int read() throws IOException {
    if (pending == 0) {
      int c = unit();
      if (unitSize == 2 && c >= 0xD800 && c < 0xDC00) {
        int low = unit();
        c = low >= 0xDC00 && low < 0xE000 ? Character.toCodePoint((char) c, (char) low) : BROKEN;
      }
      if (c == BROKEN || (c >= 0xD800 && c < 0xE000)) {
        return 0xFF;
      }
      if (c < 0x80) {
        return c;
      }
      pending = StringEncoder.utf8(c);
    }
    int next = pending & 0xFF;
    pending >>>= 8;
    return next;
  }

  private int unit() throws IOException {
    int unit = 0;
    for (int i = 0; i < unitSize; i++) {
      while (pos == limit) {
        if (rest == null) {
          return i == 0 ? END : BROKEN;
        }
        bytes = bytes.length < 4096 ? new byte[4096] : bytes;
        pos = 0;
        limit = rest.read(bytes, 0, bytes.length);
        if (limit < 0) {
          limit = 0;
          return i == 0 ? END : BROKEN;
        }
      }
      int b = bytes[pos++] & 0xFF;
      unit = bigEndian ? unit << 8 | b : unit | b << (8 * i);
    }
    return Character.isValidCodePoint(unit) ? unit : BROKEN;
  }
}
