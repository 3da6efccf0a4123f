package dev.precast.internal;

import java.io.IOException;

/** Takes a {@link Cursor} from one value to the next. Each move returns whether there is one. */
final class CursorMoves {
  private CursorMoves() {}

  static boolean toLine(Input in, boolean started) throws IOException {
    in.lineStart = -1;
    if (started) {
      int c = in.byteAt(0);
      for (; c == ' ' || c == '\t' || c == '\r'; c = in.byteAt(0)) {
        in.pos++;
      }
      if (c >= 0 && c != '\n') {
        throw Diagnosis.unexpected(in, "the end of the line after a value");
      }
    }
    boolean more = in.peek() >= 0;
    in.lineStart = in.offset();
    return more;
  }

  static boolean toElement(Input in, boolean started, String[] steps) throws IOException {
    if (!started) {
      for (String step : steps) {
        enter(in, step);
      }
    }
    if (started ? in.nextElement() : in.beginArray()) {
      return true;
    }
    for (int i = steps.length - 1; i >= 0; i--) {
      leave(in, steps[i]);
    }
    Reading.end(in);
    return false;
  }

  /** Moves to the member or element that a step names. */
  private static void enter(Input in, String step) throws IOException {
    if (in.peek() == '[') {
      long index = 0;
      for (boolean any = in.beginArray(); any; any = in.nextElement()) {
        if (Long.toString(index++).equals(step)) {
          return;
        }
        in.skipValue();
      }
      throw in.error("The array has no element " + Excerpts.quote(step));
    }
    Name name = Name.of(step);
    in.beginObject();
    if (!in.find(name)) {
      throw in.missing(name);
    }
  }

  private static void leave(Input in, String step) throws IOException {
    if (in.inArray()) {
      while (in.nextElement()) {
        in.skipValue();
      }
    } else if (in.find(Name.of(step))) {
      throw in.error("The member " + Excerpts.quote(step) + " is repeated after it was streamed");
    }
  }
}
