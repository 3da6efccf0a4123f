package dev.precast.benchmarks.libraries;

import com.squareup.moshi.JsonAdapter;
import com.squareup.moshi.Moshi;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import okio.Buffer;
import okio.Okio;

/** Moshi, with the reflective adapter that it has for Java classes. */
public final class MoshiBinding<T> implements Binding<T> {
  private final JsonAdapter<T> adapter;

  /** Sets the library up for a class. */
  public MoshiBinding(Class<T> type) {
    adapter = new Moshi.Builder().build().adapter(type);
  }

  @Override
  public T read(byte[] json) throws IOException {
    return Objects.requireNonNull(adapter.fromJson(new Buffer().write(json)));
  }

  @Override
  public T read(InputStream json) throws IOException {
    return Objects.requireNonNull(adapter.fromJson(Okio.buffer(Okio.source(json))));
  }

  @Override
  public byte[] write(T value) throws IOException {
    Buffer buffer = new Buffer();
    adapter.toJson(buffer, value);
    return buffer.readByteArray();
  }
}
