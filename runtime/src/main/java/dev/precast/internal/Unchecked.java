package dev.precast.internal;

import dev.precast.JsonCodec;
import java.io.IOException;

/** Lets the static methods of {@link Input} and {@link Output} keep their first signatures. */
final class Unchecked {
  private Unchecked() {}

  @SuppressWarnings("unchecked") // The caller answers for the type, as with a raw codec.
  static <T> JsonCodec<T> cast(JsonCodec<?> codec) {
    return (JsonCodec<T>) codec;
  }

  /** Throws the exception as it is, from a method that does not declare it. It never returns. */
  @SuppressWarnings("unchecked") // E is erased, so nothing is cast.
  static <E extends Exception> RuntimeException rethrow(IOException e) throws E {
    throw (E) e;
  }
}
