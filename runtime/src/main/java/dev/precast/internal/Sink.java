package dev.precast.internal;

import dev.precast.JsonCodec;
import dev.precast.JsonSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes an array at a path, or with no path JSON Lines. */
final class Sink<T> implements JsonSink<T> {
  private final JsonCodec<T> codec;
  private final boolean lines;

  /** Null once closed, and while at work, so that a failure leaves it null. */
  private @Nullable Output output;

  Sink(JsonCodec<T> codec, Output out, String @Nullable [] path) throws IOException {
    this.codec = codec;
    this.lines = path == null;
    this.output = out;
    if (path != null) {
      for (String step : path) {
        out.beginObject();
        out.name(step);
      }
      out.beginArray();
    }
  }

  private Output take() {
    Output out = output;
    if (out == null) {
      throw new IllegalStateException("The sink is closed, or has failed");
    }
    output = null;
    return out;
  }

  @Override
  public void write(T value) throws IOException {
    Output out = take();
    long start = out.drained + out.pos;
    try {
      Writing.value(lines ? out : out.element(), codec, value);
    } catch (RuntimeException e) {
      if (!out.inStream) {
        // The values before this one were accepted, so they must not be lost with it.
        out.depth = 0;
        out.pos = (int) Math.max(start - out.drained, 0);
        out.flush(0);
      }
      throw e;
    }
    if (lines) {
      out.buf[out.pos - 1] = '\n';
    }
    output = out;
  }

  @Override
  public void flush() throws IOException {
    Output out = take();
    // In an array the last comma may yet have to become a bracket.
    out.flush(lines ? 0 : 1);
    output = out;
  }

  @Override
  public void close() throws IOException {
    if (output == null) {
      return;
    }
    Output out = take();
    if (!lines) {
      out.endArray();
      while (out.depth > 0) {
        out.endObject();
      }
      out.pos--;
    }
    out.flush(0);
  }
}
