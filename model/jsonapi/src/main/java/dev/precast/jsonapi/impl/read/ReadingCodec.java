package dev.precast.jsonapi.impl.read;

import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Output;
import java.io.IOException;

/** Runs a piece of reading on a small document of its own. */
final class ReadingCodec<T> extends DirectCodec<T> {
  /** Reads one value. */
  interface Reading<T> {
    T from(Input in) throws IOException;
  }

  private final Reading<T> reading;

  ReadingCodec(Reading<T> reading) {
    this.reading = reading;
  }

  @Override
  protected T decode(Input in) throws IOException {
    return reading.from(in);
  }

  @Override
  protected void encode(T value, Output out) {
    throw new UnsupportedOperationException("This codec only reads");
  }
}
