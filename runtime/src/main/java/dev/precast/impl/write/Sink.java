package dev.precast.impl.write;

import dev.precast.JsonSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes values to a stream one at a time. */
abstract class Sink<T extends @Nullable Object> implements JsonSink<T> {
  /** Null once closed, and while at work, so that a failure leaves it null. */
  private @Nullable Printer printer;

  Sink(Printer printer) {
    this.printer = printer;
  }

  abstract void write(Printer printer, T value) throws IOException;

  abstract void flush(Printer printer) throws IOException;

  /** Ends the document and flushes the stream. */
  abstract void close(Printer printer) throws IOException;

  private Printer take() {
    Printer taken = printer;
    if (taken == null) {
      throw new IllegalStateException("The sink is closed, or has failed");
    }
    printer = null;
    return taken;
  }

  @Override
  public final void write(T value) throws IOException {
    Printer taken = take();
    long before = taken.buffer().length();
    try {
      write(taken, value);
    } catch (RuntimeException e) {
      if (!taken.failures().streamFailed()) {
        // The values before this one were accepted, so they must not be lost with it.
        taken.buffer().resetPath(0);
        taken.buffer().truncate(before);
        taken.buffer().flush(0);
      }
      throw e;
    }
    printer = taken;
  }

  @Override
  public final void flush() throws IOException {
    Printer taken = take();
    flush(taken);
    printer = taken;
  }

  @Override
  public final void close() throws IOException {
    if (printer != null) {
      close(take());
    }
  }
}
