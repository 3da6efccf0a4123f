package dev.precast.impl.write;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.impl.Failures;
import dev.precast.impl.PathTracker;
import dev.precast.impl.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that have been written: all of a document, or what has not yet gone to its stream. A
 * printer asks for {@link #room}, writes into {@link #bytes}, and then calls {@link #moveTo}.
 */
public final class Buffer extends PathTracker {
  /**
   * What {@link #room} gives beyond what was asked, so that a short name can follow without asking.
   */
  static final int SPARE = 24;

  private static final byte[] NO_BYTES = {};
  private static final int FIRST_SIZE = 8 * 1024;
  private static final int MAX_KEPT_SIZE = 1024 * 1024;

  private final Failures failures;

  private byte[] buf = NO_BYTES;
  private int pos;
  private JsonOptions options = JsonOptions.DEFAULT;
  private @Nullable OutputStream stream;

  /** For strings that are not plain ASCII. It is made for the first, and reused. */
  private char[] scratch = {};

  /** How many bytes have gone to the stream. */
  private long drained;

  /** While this is above zero nothing goes to the stream, because bytes are yet to be moved. */
  private int holds;

  Buffer(Failures failures) {
    this.failures = failures;
  }

  void open(@Nullable OutputStream to, JsonOptions options) {
    // Storing a reference in a pooled object costs the collector more than this test.
    if (this.options != options) {
      this.options = options;
    }
    stream = to;
    pos = 0;
    drained = 0;
    holds = 0;
    if (buf.length == 0) {
      buf = new byte[FIRST_SIZE];
    }
  }

  /** Lets go of the stream, and of a large array. A small one is kept, and is not wiped. */
  void close() {
    stream = null;
    if (buf.length > MAX_KEPT_SIZE) {
      buf = NO_BYTES;
    }
  }

  public JsonOptions options() {
    return options;
  }

  char[] scratch(int length) {
    if (scratch.length < length) {
      scratch = new char[length];
    }
    return scratch;
  }

  /** Returns the array, which {@link #room} may replace. */
  byte[] bytes() {
    return buf;
  }

  int position() {
    return pos;
  }

  void moveTo(int position) {
    pos = position;
  }

  /** Returns how many bytes have been written in all. */
  long length() {
    return drained + pos;
  }

  /** Takes back what was written after the first {@code length} bytes, as far as it is here. */
  void truncate(long length) {
    pos = (int) Math.max(length - drained, 0);
  }

  /** Notes the key that was written after the first {@code length} bytes as the current member. */
  void memberFrom(long length, String key) {
    if (length >= drained) {
      memberAt((int) (length - drained));
    } else {
      member(key);
    }
  }

  byte[] toByteArray() {
    return Arrays.copyOf(buf, pos);
  }

  void hold() {
    holds++;
  }

  void release() {
    holds--;
  }

  /** Returns the position, with room for {@code count} bytes and {@link #SPARE} more behind it. */
  int room(int count) throws IOException {
    if (count > buf.length - SPARE - pos) {
      makeRoom(count + SPARE);
    }
    return pos;
  }

  /**
   * Appends the first {@code count} bytes of a word. It does not call {@link #room}: HotSpot's
   * first compiler would inline a method so short, and with it a {@code VarHandle} that adds 300
   * bytes to the stack frame of each recursive writer.
   */
  void append(long word, int count) throws IOException {
    if (8 > buf.length - SPARE - pos) {
      makeRoom(8 + SPARE);
    }
    Words.put(buf, pos, word);
    pos += count;
  }

  /** Replaces the last byte, which never goes to the stream before {@link #flush}. */
  void replaceLast(char c) {
    buf[pos - 1] = (byte) c;
  }

  private void makeRoom(int count) throws IOException {
    if (holds == 0) {
      drain(1);
    }
    if (count > buf.length - pos) {
      if (count > Integer.MAX_VALUE - 8 - pos) {
        throw error("The JSON is too large for an array; write it to a stream");
      }
      long size = Math.max(buf.length * 2L, pos + count);
      buf = Arrays.copyOf(buf, (int) Math.min(size, Integer.MAX_VALUE - 8));
    }
  }

  /** Hands the stream, if there is one, all but the last {@code kept} bytes. */
  private void drain(int kept) throws IOException {
    int count = pos - kept;
    if (stream != null && count > 0) {
      failures.enterStream();
      stream.write(buf, 0, count);
      failures.leaveStream();
      beforeDiscarding(buf, count);
      System.arraycopy(buf, count, buf, 0, kept);
      drained += count;
      pos = kept;
    }
  }

  /** Flushes the stream, if there is one, with all but the last {@code kept} bytes. */
  void flush(int kept) throws IOException {
    drain(kept);
    if (stream != null) {
      failures.enterStream();
      stream.flush();
      failures.leaveStream();
    }
  }

  /** Returns an error about the value that is being written. */
  public JsonException error(String reason) {
    return failures.fatal(new JsonException(reason, pointer(buf), 0, 0, null));
  }

  /** Gives a location to what an accessor or a custom codec threw. */
  RuntimeException locate(Throwable thrown) {
    return failures.locate(thrown, new JsonException("", pointer(buf), 0, 0, null));
  }
}
