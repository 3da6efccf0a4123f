package dev.precast.impl.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Checks and passes over values, and goes back to those that are held. */
public final class Skipper {
  /** The offset that reading had reached before it last went back. */
  private long revisitedTo;

  /** Made only when reading goes back, so that an app whose models never do lacks the class. */
  private @Nullable Reskipper reskipper;

  /**
   * The offset at which {@link QuickSkip} last gave up. Trying again before it would be in vain.
   */
  private long gaveUpAt;

  Skipper() {}

  void reset() {
    revisitedTo = 0;
    gaveUpAt = 0;
    if (reskipper != null) {
      reskipper.forget();
    }
  }

  /** Goes back to the offset of a value that is held. */
  public void rewind(Source source, long start) {
    if (reskipper == null) {
      reskipper = new Reskipper();
    } else if (start >= revisitedTo) {
      reskipper.forget();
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
    if (reskipper != null && source.offset() < revisitedTo) {
      reskipper.skip(source);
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

  static void skipScalar(Source source, int first) throws IOException {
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
}
