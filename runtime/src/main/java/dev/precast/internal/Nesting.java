package dev.precast.internal;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A buffer and the open objects and arrays, for the reader and the writer alike. Each level has one
 * number, its mark, from which a pointer can be worked out when an error needs one.
 */
public abstract class Nesting {
  static final byte[] NO_BYTES = {};

  /** A mark: the current member's name is in {@link #names}. From zero up it is in the buffer. */
  static final int NAMED = -1;

  /** A mark: there is no current member. */
  static final int NO_MEMBER = -2;

  /** A mark: an array before its first element. Each element takes one off. */
  static final int NO_ELEMENT = -3;

  /**
   * 1 while the {@link Pool} may hand this out, which also passes its state between threads. The
   * other atomic classes would make the first use wait for a {@code VarHandle}.
   */
  final AtomicInteger idle = new AtomicInteger();

  byte[] buf = NO_BYTES;
  int pos;
  int depth;
  long mark = NO_MEMBER;
  JsonOptions options = JsonOptions.DEFAULT;

  /**
   * Set while the caller's stream runs, so that what it throws is not taken for a codec's fault.
   */
  boolean inStream;

  /** An error that left the position anywhere, so that nothing can go on after it. */
  @Nullable JsonException failure;

  private long[] outerMarks = new long[16];
  private @Nullable String[] names = new String[17];
  private int depthGuard;
  private boolean hasNames;
  private @Nullable JsonException lastError;

  Nesting() {}

  /** Forgets the last document, and keeps nothing of it. */
  final void reset(JsonOptions options) {
    if (this.options != options) {
      this.options = options;
    }
    if (outerMarks.length > 512) {
      outerMarks = new long[16];
      names = new String[17];
    } else if (hasNames) {
      Arrays.fill(names, null);
    }
    hasNames = false;
    inStream = false;
    lastError = null;
    failure = null;
    pos = 0;
    depth = 0;
    depthGuard = Math.min(outerMarks.length, options.maxDepth());
    mark = NO_MEMBER;
  }

  final void push(long newMark) {
    if (depth >= depthGuard) {
      deepen();
    }
    outerMarks[depth++] = mark;
    mark = newMark;
  }

  final void pop() {
    mark = outerMarks[--depth];
  }

  private void deepen() {
    if (depth >= options.maxDepth()) {
      throw errorHere(Excerpts.limit("nesting depth", options.maxDepth(), "MaxDepth"), null);
    }
    outerMarks = Arrays.copyOf(outerMarks, depth * 2);
    names = Arrays.copyOf(names, depth * 2 + 1);
    depthGuard = Math.min(outerMarks.length, options.maxDepth());
  }

  final boolean inArray() {
    return mark <= NO_ELEMENT;
  }

  /** Sets the current member's name where the buffer cannot be trusted to keep it. */
  final void named(String name) {
    names[depth] = name;
    hasNames = true;
    mark = NAMED;
  }

  final long markAt(int level) {
    return level == depth ? mark : outerMarks[level];
  }

  /** Returns the name of the current member at a level, or null. */
  final @Nullable String nameAt(int level) {
    long at = markAt(level);
    return at >= 0 ? StringDecoder.decodeAt(buf, (int) at) : at == NAMED ? names[level] : null;
  }

  /** Drops the first bytes of the buffer, and first takes out the names that marks point to. */
  final void discard(int count, int end) {
    for (int level = 1; level <= depth; level++) {
      long at = markAt(level);
      if (at >= count) {
        at -= count;
      } else if (at >= 0) {
        names[level] = nameAt(level);
        hasNames = true;
        at = NAMED;
      }
      if (level == depth) {
        mark = at;
      } else {
        outerMarks[level] = at;
      }
    }
    System.arraycopy(buf, count, buf, 0, end - count);
    pos -= count;
  }

  /** Returns an error at the token that is about to be read or written. */
  abstract JsonException errorHere(String reason, @Nullable Throwable cause);

  /** Returns an error about the value that was just read, or is being written. */
  abstract JsonException error(String reason, @Nullable Throwable cause);

  /** Returns an error about the value that was just read, or is being written. */
  public final JsonException error(String reason) {
    return error(reason, null);
  }

  final JsonException located(JsonException error) {
    lastError = error;
    failure = error;
    return error;
  }

  /** Throws again what a custom codec has caught. */
  final void checkFailure() {
    if (failure != null) {
      throw located(failure);
    }
  }

  /**
   * Gives a location to what a check, a constructor or a custom codec threw. Nothing unwinds the
   * marks, so one handler around the whole document serves them all.
   */
  @SuppressWarnings("ReferenceEquality")
  final RuntimeException locate(Throwable thrown) {
    if (thrown instanceof RuntimeException && (inStream || thrown == lastError)) {
      return (RuntimeException) thrown;
    }
    return Diagnosis.caught(this, thrown);
  }
}
