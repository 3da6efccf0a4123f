package dev.precast.impl.write;

import dev.precast.JsonCodec;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes JSON Lines. */
final class LineSink<T extends @Nullable Object> extends Sink<T> {
  private final JsonCodec<T> codec;

  LineSink(JsonCodec<T> codec, Printer printer) {
    super(printer);
    this.codec = codec;
  }

  @Override
  void write(Printer printer, T value) throws IOException {
    printer.print(codec, value);
    printer.buffer().replaceLast('\n');
  }

  @Override
  void flush(Printer printer) throws IOException {
    printer.buffer().flush(0);
  }

  @Override
  void close(Printer printer) throws IOException {
    flush(printer);
  }
}
