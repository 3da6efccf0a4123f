package dev.precast;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Writes the values of a long array, JSON Lines or an event stream one at a time, in constant
 * memory. It is for one thread, and cannot go on after a failure. Only Precast implements this
 * interface, which may gain methods.
 *
 * @param <T> the type of the values
 */
public interface JsonSink<T extends @Nullable Object> extends Closeable, Flushable {
  /** Writes one value. */
  void write(T value) throws IOException;

  /**
   * Ends the document and flushes the stream, which stays open. After a failed write an array is
   * left unfinished, so that no reader takes it for complete.
   */
  @Override
  void close() throws IOException;
}
