package dev.precast;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A codec with options of its own. */
final class ConfiguredCodec<T extends @Nullable Object> extends JsonCodec<T> {
  private final JsonCodec<T> codec;

  ConfiguredCodec(JsonCodec<T> codec, JsonOptions options) {
    super(options);
    this.codec = codec;
  }

  @Override
  JsonCodec<T> target() {
    return codec;
  }

  @Override
  public T read(JsonReader reader) throws IOException {
    return codec.read(reader);
  }

  @Override
  public void write(T value, JsonWriter writer) throws IOException {
    codec.write(value, writer);
  }
}
