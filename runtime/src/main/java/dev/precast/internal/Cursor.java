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
        more =
            path == null
                ? CursorMoves.toLine(in, started)
                : CursorMoves.toElement(in, started, path);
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
}
