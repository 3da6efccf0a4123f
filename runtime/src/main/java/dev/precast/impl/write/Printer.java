package dev.precast.impl.write;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.impl.Failures;
import dev.precast.impl.Pool;
import dev.precast.internal.Output;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The state of writing one document, which codecs reach through {@link Output}.
 *
 * <p>A {@link Buffer} has the bytes. {@link StructurePrinter}, {@link ScalarPrinter} and {@link
 * SymbolPrinter} write into it, and a {@link ByteFilter} may change them on their way to a stream.
 */
public final class Printer extends Pool.Item {
  private final Failures failures = new Failures();
  private final Buffer buffer = new Buffer(failures);
  private final SymbolPrinter symbols = new SymbolPrinter();
  private final Output output = new Output(this);

  Printer() {}

  /** Returns whether the options change the bytes on their way out, which needs a stream. */
  static boolean needsStream(JsonOptions options) {
    return !options.indent().isEmpty() || options.htmlSafe();
  }

  /** Starts a document. Without a stream all of it stays in the buffer. */
  void open(@Nullable OutputStream to, JsonOptions options) {
    buffer.resetPath(options.maxDepth());
    buffer.open(to == null ? null : filtered(to, options), options);
  }

  private static OutputStream filtered(OutputStream to, JsonOptions options) {
    OutputStream escaped = options.htmlSafe() ? new HtmlEscaper(to) : to;
    return options.indent().isEmpty() ? escaped : new Indenter(escaped, options.indent());
  }

  /** Writes a value and its comma. */
  <T extends @Nullable Object> void print(JsonCodec<T> codec, T value) throws IOException {
    try {
      output.write(codec, value);
    } catch (RuntimeException | StackOverflowError e) {
      throw buffer.locate(e);
    }
  }

  /** Drops the comma behind the document's value, and flushes the stream. */
  void finish() throws IOException {
    buffer.moveTo(buffer.position() - 1);
    buffer.flush(0);
  }

  void close() {
    buffer.close();
    buffer.forgetNames();
    failures.reset();
  }

  public Failures failures() {
    return failures;
  }

  public Buffer buffer() {
    return buffer;
  }

  public SymbolPrinter symbols() {
    return symbols;
  }

  Output output() {
    return output;
  }
}
