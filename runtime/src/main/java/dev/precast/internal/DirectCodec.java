package dev.precast.internal;

import dev.precast.JsonCodec;
import dev.precast.JsonReader;
import dev.precast.JsonWriter;
import dev.precast.impl.read.CheckedReader;
import dev.precast.impl.write.CheckedWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A codec that is trusted to drive the tokenizer itself, without the checks on the order of calls
 * that a custom codec gets.
 *
 * @param <T> the type of the values
 */
public abstract class DirectCodec<T extends @Nullable Object> extends JsonCodec<T> {
  protected DirectCodec() {}

  protected abstract T decode(Input in) throws IOException;

  protected abstract void encode(T value, Output out) throws IOException;

  /** Writes null, or refuses to. */
  protected void encodeNull(Output out) throws IOException {
    out.required(null);
  }

  @Override
  public T read(JsonReader reader) throws IOException {
    return decode(CheckedReader.inputOf(reader));
  }

  @Override
  public final void write(T value, JsonWriter writer) throws IOException {
    if (value == null) {
      encodeNull(CheckedWriter.outputOf(writer));
    } else {
      encode(value, CheckedWriter.outputOf(writer));
    }
  }
}
