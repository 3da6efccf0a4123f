package dev.precast.benchmarks.libraries;

import io.avaje.jsonb.JsonType;
import io.avaje.jsonb.Jsonb;
import java.io.InputStream;

/** avaje-jsonb, with its generated adapters and its own parser. */
public final class AvajeBinding<T> implements Binding<T> {
  private final JsonType<T> type;

  /** Sets the library up for a class. */
  public AvajeBinding(Class<T> type) {
    this.type = Jsonb.builder().serializeNulls(false).serializeEmpty(true).build().type(type);
  }

  @Override
  public T read(byte[] json) {
    return type.fromJson(json);
  }

  @Override
  public T read(InputStream json) {
    return type.fromJson(json);
  }

  @Override
  public byte[] write(T value) {
    return type.toJsonBytes(value);
  }
}
