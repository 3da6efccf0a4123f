package dev.precast.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.JsonSink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes whole documents through a reused buffer. */
public final class Writing {
  private static final @Nullable Output[] POOL = new Output[Pool.SLOTS];

  private Writing() {}

  public static <T> byte[] toBytes(JsonCodec<T> codec, T value, JsonOptions options) {
    ByteArrayOutputStream indented =
        options.indent().isEmpty() ? null : new ByteArrayOutputStream();
    Output out = open(indented, options);
    try {
      document(out, codec, value);
      return indented == null ? Arrays.copyOf(out.buf, out.pos) : indented.toByteArray();
    } catch (IOException e) {
      throw out.locate(e);
    } finally {
      close(out);
    }
  }

  public static <T> String toJson(JsonCodec<T> codec, T value, JsonOptions options) {
    return new String(toBytes(codec, value, options), UTF_8);
  }

  public static <T> void write(JsonCodec<T> codec, T value, OutputStream to, JsonOptions options)
      throws IOException {
    Output out = open(Objects.requireNonNull(to), options);
    try {
      document(out, codec, value);
    } finally {
      close(out);
    }
  }

  /** Returns a sink for an array at a path, or with no path for JSON Lines. */
  public static <T> JsonSink<T> sink(
      JsonCodec<T> codec, OutputStream to, String @Nullable [] path, JsonOptions options)
      throws IOException {
    Output out = new Output();
    out.open(Objects.requireNonNull(to), options);
    return new Sink<>(codec, out, path);
  }

  private static <T> void document(Output out, JsonCodec<T> codec, T value) throws IOException {
    value(out, codec, value);
    out.pos--;
    out.flush(0);
  }

  /** Writes a value and its comma. */
  static <T> void value(Output out, JsonCodec<T> codec, T value) throws IOException {
    try {
      out.write(codec, value);
    } catch (RuntimeException | StackOverflowError e) {
      throw out.locate(e);
    }
  }

  private static Output open(@Nullable OutputStream to, JsonOptions options) {
    Output out = Pool.take(POOL);
    if (out == null) {
      out = new Output();
    }
    out.open(to, options);
    return out;
  }

  private static void close(Output out) {
    out.close();
    Pool.give(POOL, out);
  }
}
