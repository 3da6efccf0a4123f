package dev.precast.impl.write;

import dev.precast.JsonCodec;
import dev.precast.internal.Output;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes an array, inside one object for each step of a pointer. */
final class ArraySink<T extends @Nullable Object> extends Sink<T> {
  private final JsonCodec<T> codec;

  ArraySink(JsonCodec<T> codec, Printer printer, String[] steps) throws IOException {
    super(printer);
    this.codec = codec;
    Output out = printer.output();
    for (String step : steps) {
      out.beginObject();
      out.name(step);
    }
    out.beginArray();
  }

  @Override
  void write(Printer printer, T value) throws IOException {
    printer.buffer().nextElement();
    printer.print(codec, value);
  }

  @Override
  void flush(Printer printer) throws IOException {
    // The last comma may yet have to become a bracket.
    printer.buffer().flush(1);
  }

  @Override
  void close(Printer printer) throws IOException {
    printer.output().endArray();
    while (printer.buffer().depth() > 0) {
      printer.output().endObject();
    }
    printer.finish();
  }
}
