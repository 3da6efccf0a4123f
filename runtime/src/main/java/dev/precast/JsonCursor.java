package dev.precast;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of a long array, JSON Lines or an event stream one at a time, in constant
 * memory. It is for one thread, and cannot go on after a failure. Only Precast implements this
 * interface, which may gain methods.
 *
 * @param <T> the type of the values
 */
public interface JsonCursor<T extends @Nullable Object> extends Closeable {
  /** Returns whether a value follows. Before it says no, it checks the rest of the input. */
  boolean hasNext() throws IOException;

  /**
   * Returns the next value.
   *
   * @throws java.util.NoSuchElementException if there is none
   */
  T next() throws IOException;

  /** Lets go of the buffer. The stream stays open, and may have been read past the last value. */
  @Override
  void close();
}
