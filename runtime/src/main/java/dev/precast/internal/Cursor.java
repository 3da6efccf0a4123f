package dev.precast.internal;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import java.io.IOException;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Reads the array at a path, or with no path JSON Lines. The size limit holds for each value. */
final class Cursor<T> implements JsonCursor<T> {
  private final JsonCodec<T> codec;
  private final String @Nullable [] path;

  /** Null once closed, and while at work, so that a failure leaves it null. */
  private @Nullable Input input;

  private boolean started;
  private boolean known;
  private boolean more;

  Cursor(JsonCodec<T> codec, Input input, String @Nullable [] path) {
    this.codec = codec;
    this.input = input;
    this.path = path;
  }

  private Input take() {
    Input in = input;
    if (in == null) {
      throw new IllegalStateException("The cursor is closed, or has failed");
    }
    input = null;
    return in;
  }

  @Override
  public boolean hasNext() throws IOException {
    Input in = take();
    if (!known) {
      in.allow(Long.MAX_VALUE);
      try {
        if (!started) {
          Reading.start(in, 0, path == null);
        }
        more = path == null ? nextLine(in) : nextElement(in, path);
      } catch (StackOverflowError e) {
        throw in.locate(e);
      }
      started = true;
      known = true;
    }
    input = in;
    return more;
  }

  @Override
  public T next() throws IOException {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Input in = take();
    try {
      in.peek();
      in.allow(in.options.maxValueBytes());
      T value = in.read(codec);
      known = false;
      input = in;
      return value;
    } catch (RuntimeException | StackOverflowError e) {
      throw in.locate(e);
    }
  }

  @Override
  public void close() {
    input = null;
  }

  private boolean nextLine(Input in) throws IOException {
    if (started) {
      int c = in.byteAt(0);
      for (; c == ' ' || c == '\t' || c == '\r'; c = in.byteAt(0)) {
        in.pos++;
      }
      if (c >= 0 && c != '\n') {
        throw Diagnosis.unexpected(in, "the end of the line after a value");
      }
    }
    return in.peek() >= 0;
  }

  private boolean nextElement(Input in, String[] steps) throws IOException {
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
