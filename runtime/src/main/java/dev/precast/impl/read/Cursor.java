package dev.precast.impl.read;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.JsonOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a stream's values one at a time. The size limit holds for each value. */
abstract class Cursor<T extends @Nullable Object> implements JsonCursor<T> {
  private final JsonCodec<T> codec;

  /** Null once closed, and while at work, so that a failure leaves it null. */
  private @Nullable Tokenizer tokenizer;

  private boolean started;

  /** Whether {@link #more} has been worked out since the last value. */
  private boolean known;

  private boolean more;

  Cursor(JsonCodec<T> codec, InputStream json, JsonOptions options) {
    this.codec = codec;
    this.tokenizer = new Tokenizer();
    tokenizer.open(Objects.requireNonNull(json), options);
  }

  /** Moves to the first value, and returns whether there is one. */
  abstract boolean toFirst(Tokenizer tokenizer) throws IOException;

  /** Moves from the end of one value to the next, and returns whether there is one. */
  abstract boolean toNext(Tokenizer tokenizer) throws IOException;

  private Tokenizer take() {
    Tokenizer taken = tokenizer;
    if (taken == null) {
      throw new IllegalStateException("The cursor is closed, or has failed");
    }
    tokenizer = null;
    return taken;
  }

  @Override
  public final boolean hasNext() throws IOException {
    Tokenizer taken = take();
    if (!known) {
      taken.source().allow(Long.MAX_VALUE);
      try {
        if (!started) {
          Framing.detectEncoding(taken.source());
        }
        more = started ? toNext(taken) : toFirst(taken);
      } catch (StackOverflowError e) {
        throw taken.source().locate(e);
      }
      started = true;
      known = true;
    }
    tokenizer = taken;
    return more;
  }

  @Override
  public final T next() throws IOException {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Tokenizer taken = take();
    Source source = taken.source();
    try {
      source.peek();
      source.allow(source.options().maxValueBytes());
      T value = taken.input().read(codec);
      known = false;
      tokenizer = taken;
      return value;
    } catch (RuntimeException | StackOverflowError e) {
      throw source.locate(e);
    }
  }

  @Override
  public final void close() {
    tokenizer = null;
  }
}
