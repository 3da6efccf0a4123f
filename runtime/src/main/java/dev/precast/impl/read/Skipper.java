package dev.precast.impl.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks and passes over values, and goes back to those that are held. */
public final class Skipper {
  /** How many bytes of skipping make a value's end worth remembering. */
  private static final int WORTH_REMEMBERING = 128;

  /** The offset that reading had reached before it last went back. */
  private long revisitedTo;

  /**
   * The ends of values by their starts. Without them, values nested deep that each look ahead would
   * be skipped once for each level.
   */
  private @Nullable Map<Long, Long> ends;

  /**
   * The offset at which {@link QuickSkip} last gave up. Trying again before it would be in vain.
   */
  private long gaveUpAt;

  Skipper() {}

  void reset() {
    revisitedTo = 0;
    gaveUpAt = 0;
    ends = null;
  }

  /** Goes back to the offset of a value that is held. */
  public void rewind(Source source, long start) {
    if (start >= revisitedTo) {
      ends = null;
    }
    revisitedTo = Math.max(revisitedTo, source.offset());
    source.moveToOffset(start);
  }

  /** Goes to another held member of the current object, and returns the offset that it left. */
  public long seek(Source source, long offset, String member) {
    long left = source.offset();
    rewind(source, offset);
    source.member(member);
    return left;
  }

  public void skipValue(Source source) throws IOException {
    if (source.offset() < revisitedTo) {
      skipAgain(source);
    } else {
      skip(source);
    }
  }

  private void skip(Source source) throws IOException {
    int c = source.peek();
    if (c == '{' || c == '[') {
      skipContainer(source, c);
    } else {
      skipScalar(source, c);
    }
  }

  private void skipContainer(Source source, int bracket) throws IOException {
    if (source.offset() >= gaveUpAt) {
      int end = QuickSkip.end(source);
      if (end >= 0) {
        source.moveTo(end);
        return;
      }
      gaveUpAt = source.offsetOf(~end);
    }
    if (bracket == '{') {
      StructureScanner.beginObject(source);
      while (StructureScanner.skipName(source)) {
        skip(source);
      }
    } else {
      for (boolean more = StructureScanner.beginArray(source);
          more;
          more = StructureScanner.nextElement(source)) {
        skip(source);
      }
    }
  }

  private void skipScalar(Source source, int first) throws IOException {
    if (first == '"') {
      StringScanner.skipString(source);
    } else if (first == 't' || first == 'f') {
      Literals.nextBoolean(source);
    } else if (first == 'n') {
      Literals.skipNull(source);
    } else {
      NumberScanner.skipNumber(source, first);
    }
  }

  /** Skips a value that was passed before, and returns how much of it a later skip can jump. */
  private long skipAgain(Source source) throws IOException {
    int c = source.peek();
    long start = source.offset();
    Long end = ends == null ? null : ends.get(start);
    if (end != null) {
      source.moveToOffset(end);
      return end - start - 1;
    }
    long jumpable = 0;
    if (c == '{') {
      StructureScanner.beginObject(source);
      while (StructureScanner.skipName(source)) {
        jumpable += skipAgain(source);
      }
    } else if (c == '[') {
      for (boolean more = StructureScanner.beginArray(source);
          more;
          more = StructureScanner.nextElement(source)) {
        jumpable += skipAgain(source);
      }
    } else {
      skipScalar(source, c);
    }
    if (source.offset() - start - jumpable < WORTH_REMEMBERING) {
      return jumpable;
    }
    if (ends == null) {
      ends = new HashMap<>();
    }
    ends.put(start, source.offset());
    return source.offset() - start - 1;
  }
}
