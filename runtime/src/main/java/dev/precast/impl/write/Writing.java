package dev.precast.impl.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.JsonSink;
import dev.precast.impl.Pool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes whole documents through a reused buffer. */
public final class Writing {
  private static final Pool<Printer> POOL = new Pool<>();

  private Writing() {}

  public static <T extends @Nullable Object> byte[] toBytes(
      JsonCodec<T> codec, T value, JsonOptions options) {
    ByteArrayOutputStream stream =
        Printer.needsStream(options) ? new ByteArrayOutputStream() : null;
    Printer printer = open(stream, options);
    try {
      printer.print(codec, value);
      printer.finish();
      return stream == null ? printer.buffer().toByteArray() : stream.toByteArray();
    } catch (IOException e) {
      throw printer.buffer().locate(e);
    } finally {
      close(printer);
    }
  }

  public static <T extends @Nullable Object> String toJson(
      JsonCodec<T> codec, T value, JsonOptions options) {
    return new String(toBytes(codec, value, options), UTF_8);
  }

  public static <T extends @Nullable Object> void write(
      JsonCodec<T> codec, T value, OutputStream to, JsonOptions options) throws IOException {
    Printer printer = open(Objects.requireNonNull(to), options);
    try {
      printer.print(codec, value);
      printer.finish();
    } finally {
      close(printer);
    }
  }

  /** Returns a sink for an array inside objects, one for each of these steps of a pointer. */
  public static <T extends @Nullable Object> JsonSink<T> array(
      JsonCodec<T> codec, OutputStream to, String[] steps, JsonOptions options) throws IOException {
    return new ArraySink<>(codec, unpooled(to, options), steps);
  }

  /** Returns a sink for JSON Lines, which ignores any indent. */
  public static <T extends @Nullable Object> JsonSink<T> lines(
      JsonCodec<T> codec, OutputStream to, JsonOptions options) {
    return new LineSink<>(codec, unpooled(to, options.withIndent("")));
  }

  private static Printer unpooled(OutputStream to, JsonOptions options) {
    Printer printer = new Printer();
    printer.open(Objects.requireNonNull(to), options);
    return printer;
  }

  private static Printer open(@Nullable OutputStream to, JsonOptions options) {
    Printer printer = POOL.take();
    if (printer == null) {
      printer = new Printer();
    }
    printer.open(to, options);
    return printer;
  }

  private static void close(Printer printer) {
    printer.close();
    POOL.give(printer);
  }
}
