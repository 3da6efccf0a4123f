package dev.precast.impl.read;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.impl.Failures;
import dev.precast.impl.PathTracker;
import dev.precast.impl.text.Excerpts;
import dev.precast.impl.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that the scanners see: a caller's array, or a window that slides over a stream. Fast
 * paths stop at {@link #limit}; only slow paths call {@link #fill}, which may move the window.
 *
 * <p>A <em>position</em> is an index into {@link #bytes}, and holds only until the window moves. An
 * <em>offset</em> counts from the start of the input.
 */
public final class Source extends PathTracker {
  private static final byte[] NO_BYTES = {};
  private static final int WINDOW_SIZE = 32 * 1024;
  private static final long SPACES = 0x2020202020202020L;

  /** How much is kept behind the position, for errors that look back. */
  private static final int HISTORY = 2 * 1024;

  private final Failures failures;
  private final Locator locator;

  private byte[] buf = NO_BYTES;
  private int pos;
  private int limit;
  private int lastWord;
  private JsonOptions options = JsonOptions.DEFAULT;

  /**
   * In an object, the byte that must be at the position if another member follows: the opening
   * brace, a comma, or the last byte of the white space behind either.
   */
  private int separator;

  // From the options, and kept here because every string and number asks for them.
  private int maxStringLength;
  private int quickDigits;

  /** Where strings that are not plain are decoded. It is made for the first, and reused. */
  private char @Nullable [] scratch;

  private byte @Nullable [] asciiScratch;

  private @Nullable InputStream stream;
  private boolean ended;
  private int unitSize;

  /** The array that is reused for streams. It keeps their last bytes until they are overwritten. */
  private byte[] window = NO_BYTES;

  /** How much of the buffer has input, which may be more than the options allow to be read. */
  private int filled;

  /** The offset of the buffer's first byte. */
  private long base;

  /** The offset up to which the options allow reading. */
  private long allowedEnd;

  /** The offset from which the buffer must be kept for going back, or the largest long. */
  private long heldFrom;

  private int holds;

  Source(Failures failures, Locator locator) {
    this.failures = failures;
    this.locator = locator;
  }

  void open(byte[] bytes, JsonOptions options) {
    start(bytes, bytes.length, options);
    ended = true;
  }

  void open(InputStream from, JsonOptions options) {
    if (window.length == 0) {
      window = new byte[WINDOW_SIZE];
    }
    start(window, 0, options);
    stream = from;
    ended = false;
  }

  private void start(byte[] bytes, int count, JsonOptions options) {
    // Storing a reference in a pooled object costs the collector more than this test.
    if (this.options != options) {
      this.options = options;
    }
    maxStringLength = options.maxStringLength();
    quickDigits = Math.min(18, options.maxNumberDigits());
    buf = bytes;
    filled = count;
    pos = 0;
    base = 0;
    holds = 0;
    heldFrom = Long.MAX_VALUE;
    unitSize = 1;
    allow(options.maxValueBytes());
  }

  /** Lets go of the caller's array or stream. */
  void close() {
    buf = NO_BYTES;
    stream = null;
  }

  /** Starts again, on the same input turned from UTF-16 or UTF-32 into UTF-8. */
  void transcode(int unitSize, boolean bigEndian) {
    byte[] head = stream == null ? buf : Arrays.copyOf(buf, filled);
    long allowed = allowedEnd;
    open(new Transcoder(head, ended ? null : stream, unitSize, bigEndian), options);
    this.unitSize = unitSize;
    allow(allowed);
  }

  /** Returns how many bytes a code unit of the caller's input has: 1, 2 or 4. */
  int unitSize() {
    return unitSize;
  }

  void skipByteOrderMark() {
    pos = 3;
    locator.ignoreFirstCharacter();
  }

  public JsonOptions options() {
    return options;
  }

  int separator() {
    return separator;
  }

  void expectSeparator(int c) {
    separator = c;
  }

  int maxStringLength() {
    return maxStringLength;
  }

  /** Returns the most digits that the fast paths take: what fits a long and the options allow. */
  int quickDigits() {
    return quickDigits;
  }

  char[] scratch() {
    if (scratch == null) {
      scratch = new char[4096];
    }
    return scratch;
  }

  byte[] asciiScratch() {
    if (asciiScratch == null) {
      asciiScratch = new byte[4096];
    }
    return asciiScratch;
  }

  byte[] bytes() {
    return buf;
  }

  int position() {
    return pos;
  }

  void moveTo(int position) {
    pos = position;
  }

  void advance(int count) {
    pos += count;
  }

  long offset() {
    return base + pos;
  }

  long offsetOf(int position) {
    return base + position;
  }

  /** Moves to an offset that is in the buffer. */
  void moveToOffset(long offset) {
    pos = (int) (offset - base);
  }

  /** Returns the end of what may be read: of the bytes at hand, or of those the options allow. */
  int limit() {
    return limit;
  }

  /** Returns the last position from which a word may be loaded. It may be negative. */
  int lastWord() {
    return lastWord;
  }

  /** Turns the fast paths off for this array, so that {@link Words} is never loaded. */
  void avoidWords() {
    lastWord = -1;
  }

  /** Lets reading go on for {@code count} bytes from here. */
  void allow(long count) {
    allowedEnd = offset() + Math.min(count, Long.MAX_VALUE - offset());
    setLimit();
  }

  private void setLimit() {
    limit = (int) Math.min(filled, allowedEnd - base);
    lastWord = limit - 8;
  }

  /** Keeps the coming value in the buffer until {@link #release}, and returns its offset. */
  public long hold() throws IOException {
    peek();
    holds++;
    heldFrom = Math.min(heldFrom, offset());
    return offset();
  }

  /** Undoes the latest {@link #hold}. */
  public void release() {
    if (--holds == 0) {
      heldFrom = Long.MAX_VALUE;
    }
  }

  /** Gets at least one more byte, or returns false at the end of the input. */
  private boolean fill() throws IOException {
    while (limit == filled) {
      InputStream from = stream;
      if (ended || from == null) {
        return false;
      }
      if (filled == buf.length) {
        slide();
      }
      failures.enterStream();
      int count = from.read(buf, filled, buf.length - filled);
      failures.leaveStream();
      ended = count < 0;
      filled += Math.max(count, 0);
    }
    if (base + limit >= allowedEnd) {
      String reason = Excerpts.limit("size in bytes", options.maxValueBytes(), "MaxValueBytes");
      throw errorAt(base + limit, reason);
    }
    setLimit();
    return true;
  }

  /** Makes room in a full buffer: drops what is done with, and grows if too much must stay. */
  private void slide() {
    int count = (int) Math.min(pos - HISTORY, heldFrom - base);
    if (count > 0) {
      locator.beforeDiscarding(buf, base, count);
      beforeDiscarding(buf, count);
      System.arraycopy(buf, count, buf, 0, filled - count);
      pos -= count;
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

  /** Returns the byte that is {@code ahead} bytes after the position, or -1 past the end. */
  int byteAt(int ahead) throws IOException {
    while (ahead >= limit - pos) {
      if (!fill()) {
        return -1;
      }
    }
    return buf[pos + ahead] & 0xFF;
  }

  /** Returns whether the coming bytes are these characters. It reads no further than they match. */
  boolean startsWith(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      if (byteAt(i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Passes over white space and returns the next byte without consuming it, or -1 at the end. */
  public int peek() throws IOException {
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
  int spaceEnd(int from) {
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

  /**
   * Makes the coming token the anchor, which later errors are about, and returns its first byte.
   */
  int anchorToken() throws IOException {
    int c = peek();
    locator.anchorAt(offset());
    return c;
  }

  long anchor() {
    return locator.anchor();
  }

  void anchorAt(long offset) {
    locator.anchorAt(offset);
  }

  /** Returns an error at the last byte that was consumed. */
  public JsonException error(String reason) {
    return errorAt(lastOffset(), reason);
  }

  /** Returns an error at the byte that comes next. */
  public JsonException errorHere(String reason) {
    return errorAt(offset(), reason);
  }

  JsonException errorAtAnchor(String reason, @Nullable Throwable cause) {
    return failures.fatal(exception(anchor(), reason, cause));
  }

  JsonException errorAt(long offset, String reason) {
    return failures.fatal(exception(offset, reason, null));
  }

  /**
   * Gives a location to what a check, a constructor or a custom codec threw. Nothing unwinds the
   * path, so one handler around the whole document serves them all.
   */
  RuntimeException locate(Throwable thrown) {
    return failures.locate(thrown, exception(lastOffset(), "", null));
  }

  long lastOffset() {
    return base + Math.max(pos - 1, 0);
  }

  /** Only makes an exception, at an offset that is in the buffer or is the anchor. */
  JsonException exception(long offset, String reason, @Nullable Throwable cause) {
    long position = locator.locate(buf, base, offset);
    int line = Locator.line(position);
    String hint = locator.hintFor(buf, base, line);
    return new JsonException(reason + hint, pointer(buf), line, Locator.column(position), cause);
  }
}
