package dev.precast.impl.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Skips values that were passed before, and remembers where the larger ones end. Without that,
 * values nested deep that each look ahead would be skipped once for each level.
 */
final class Reskipper {
  /** How many bytes of skipping make a value's end worth remembering. */
  private static final int WORTH_REMEMBERING = 128;

  /** The offsets of values' ends, by those of their starts. */
  private @Nullable Map<Long, Long> ends;

  void forget() {
    ends = null;
  }

  /** Skips a value, and returns how much of it a later skip can jump. */
  long skip(Source source) throws IOException {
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
        jumpable += skip(source);
      }
    } else if (c == '[') {
      for (boolean more = StructureScanner.beginArray(source);
          more;
          more = StructureScanner.nextElement(source)) {
        jumpable += skip(source);
      }
    } else {
      Skipper.skipScalar(source, c);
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
