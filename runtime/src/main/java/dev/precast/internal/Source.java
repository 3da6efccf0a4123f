package dev.precast.internal;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that the reader sees: a caller's array, or a window that slides over a stream. Fast
 * paths stop at {@link #limit}; only slow paths call {@link #fill}, which may move the window.
 */
public abstract class Source extends Nesting {
  private static final int WINDOW = 32 * 1024;

  private static final long SPACES = 0x2020202020202020L;

  /** How much is kept behind the position, for errors that look back. */
  private static final int HISTORY = 2 * 1024;

  /** The end of what may be read: of the bytes at hand, or of those that the options allow. */
  int limit;

  /** The last position from which a word may be loaded; negative to read a byte at a time. */
  int lastWord;

  /** The offset in the input of the buffer's first byte. */
  long base;

  /** The offset of the last token that an error may yet be about. */
  long anchor;

  /** The offset from which the buffer must be kept for rewinding, or the largest long. */
  long pin;

  /** The offset of the current value of JSON Lines, or -1. */
  long lineStart = -1;

  /** How many bytes a code unit of the caller's input has: 1, 2 or 4. */
  int unitSize;

  @Nullable InputStream stream;
  private byte[] window = NO_BYTES;
  private int filled;
  private long cap;
  private boolean ended;
  private long basePosition;
  private long anchorPosition;
  private long lineStartPosition;

  Source() {}

  void open(byte[] bytes, @Nullable InputStream from, JsonOptions options) {
    reset(options);
    base = 0;
    anchor = 0;
    pin = Long.MAX_VALUE;
    unitSize = 1;
    basePosition = Position.START;
    ended = from == null;
    stream = from;
    if (from != null && window.length == 0) {
      window = new byte[WINDOW];
    }
    buf = from == null ? bytes : window;
    filled = bytes.length;
    allow(options.maxValueBytes());
  }

  /** Starts again, on the same input turned into UTF-8. */
  final void transcode(int size, boolean bigEndian) {
    byte[] head = stream == null ? buf : Arrays.copyOf(buf, filled);
    long allowed = cap;
    open(NO_BYTES, new Transcoder(head, ended ? null : stream, size, bigEndian), options);
    unitSize = size;
    allow(allowed);
  }

  final void skipByteOrderMark() {
    pos = 3;
    // The mark takes no column.
    basePosition--;
  }

  /** Lets reading go on for so many bytes. */
  final void allow(long count) {
    cap = offset() + Math.min(count, Long.MAX_VALUE - offset());
    setLimit();
  }

  private void setLimit() {
    limit = (int) Math.min(filled, cap - base);
    lastWord = limit - 8;
  }

  final long offset() {
    return base + pos;
  }

  /** Gets at least one more byte, or returns false at the end of the input. */
  final boolean fill() throws IOException {
    while (limit == filled) {
      InputStream from = stream;
      if (ended || from == null) {
        return false;
      }
      if (filled == buf.length) {
        slide();
      }
      inStream = true;
      int count = from.read(buf, filled, buf.length - filled);
      inStream = false;
      ended = count < 0;
      filled += Math.max(count, 0);
    }
    if (base + limit >= cap) {
      String reason = Excerpts.limit("size in bytes", options.maxValueBytes(), "MaxValueBytes");
      throw errorAt(base + limit, reason, null);
    }
    setLimit();
    return true;
  }

  private void slide() {
    int count = (int) Math.min(pos - HISTORY, pin - base);
    if (count > 0) {
      if (lineStart >= base && lineStart < base + count) {
        lineStartPosition = position(lineStart);
      }
      int counted = 0;
      if (anchor >= base && anchor < base + count) {
        counted = (int) (anchor - base);
        basePosition = Position.advance(basePosition, buf, 0, counted);
        anchorPosition = basePosition;
      }
      basePosition = Position.advance(basePosition, buf, counted, count);
      discard(count, filled);
      base += count;
      filled -= count;
      setLimit();
    }
    if (filled > buf.length / 2) {
      buf = Arrays.copyOf(buf, (int) Math.min(buf.length * 2L, Integer.MAX_VALUE - 8));
      if (filled == buf.length) {
        throw error("The object is too large to look ahead in");
      }
    }
  }

  /** Returns the byte so far ahead of the position, or -1 past the end. */
  final int byteAt(int ahead) throws IOException {
    while (ahead >= limit - pos) {
      if (!fill()) {
        return -1;
      }
    }
    return buf[pos + ahead] & 0xFF;
  }

  /** Returns whether the coming bytes are these characters. It reads no further than they match. */
  final boolean startsWith(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      if (byteAt(i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Passes over white space and returns the next byte without consuming it, or -1 at the end. */
  public final int peek() throws IOException {
    int p = pos;
    if (p < limit) {
      int c = buf[p];
      if (c > ' ') {
        return c;
      }
    }
    return skipSpace();
  }

  private int skipSpace() throws IOException {
    do {
      pos = spaceEnd(pos);
      if (pos < limit) {
        return buf[pos] & 0xFF;
      }
    } while (fill());
    return -1;
  }

  /** Returns where white space ends, or the limit. */
  final int spaceEnd(int from) {
    byte[] b = buf;
    int p = from;
    while (p < limit) {
      int c = b[p];
      if (c > ' ' || (c != ' ' && c != '\n' && c != '\r' && c != '\t')) {
        break;
      }
      p++;
      // Indentation: pass over up to sixteen spaces at once.
      if (p <= lastWord - 8) {
        long others = Words.get(b, p) ^ SPACES;
        if (others == 0) {
          p += 8;
          others = Words.get(b, p) ^ SPACES;
        }
        p += Long.numberOfTrailingZeros(others) >>> 3;
      }
    }
    return p;
  }

  /** Marks the coming token as the one that later errors are about, and returns its first byte. */
  final int anchorToken() throws IOException {
    int c = peek();
    anchor = offset();
    return c;
  }

  /** Returns an error at the last byte that was consumed. */
  @Override
  final JsonException error(String reason, @Nullable Throwable cause) {
    return errorAt(base + Math.max(pos - 1, 0), reason, cause);
  }

  @Override
  final JsonException errorHere(String reason, @Nullable Throwable cause) {
    return errorAt(offset(), reason, cause);
  }

  /** Returns an error at an offset that is in the buffer, or is the anchor. */
  final JsonException errorAt(long at, String reason, @Nullable Throwable cause) {
    long position = at < base ? anchorPosition : position(at);
    int line = Position.line(position);
    String hint = "";
    if (lineStart >= 0) {
      // A line that is cut off shows only when a later one fails to complete it.
      int first = Position.line(lineStart < base ? lineStartPosition : position(lineStart));
      hint = first < line ? " (the value starts on line " + first + ")" : "";
    }
    return located(
        new JsonException(
            reason + hint, Position.pointer(this), line, Position.column(position), cause));
  }

  private long position(long offset) {
    return Position.advance(basePosition, buf, 0, (int) (offset - base));
  }

  /** Returns the error for a string or key that was just read and does not mean what it must. */
  public final JsonException invalid(String expected, String text, @Nullable Throwable cause) {
    return errorAt(anchor, Excerpts.mismatch(expected, Excerpts.quote(text)), cause);
  }
}
