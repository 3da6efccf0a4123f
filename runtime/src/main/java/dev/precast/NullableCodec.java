package dev.precast;

import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Output;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Another codec's value, or null. */
final class NullableCodec<T> extends DirectCodec<@Nullable T> {
  private final JsonCodec<T> codec;

  NullableCodec(JsonCodec<T> codec) {
    this.codec = codec;
  }

  @Override
  @SuppressWarnings("NullAway") // It does not see that the type argument is nullable.
  protected @Nullable T decode(Input in) throws IOException {
    return in.skipNull() ? null : in.read(in.orNull(codec));
  }

  @Override
  protected void encode(@Nullable T value, Output out) throws IOException {
    out.write(codec, value);
  }

  @Override
  protected void encodeNull(Output out) throws IOException {
    out.nullValue();
  }
}
