package dev.precast.impl.write;

import dev.precast.JsonException;
import dev.precast.JsonWriter;
import dev.precast.internal.Output;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The writer for a custom codec: it holds the codec to exactly one well-formed value. */
public final class CheckedWriter implements JsonWriter {
  private final int outerDepth;

  /** Null once the codec has returned, since the printer then goes on to other documents. */
  private @Nullable Printer printer;

  /** Whether a value must come next: at the start, and after a name. */
  private boolean valueIsDue = true;

  /** Makes a writer for a value, which must not be null. */
  public CheckedWriter(Printer printer, @Nullable Object value) {
    printer.output().required(value);
    this.printer = printer;
    this.outerDepth = printer.buffer().depth();
  }

  /** Returns the output behind a writer, to which the caller must write exactly one value. */
  public static Output outputOf(JsonWriter writer) {
    if (!(writer instanceof CheckedWriter)) {
      throw new IllegalArgumentException(
          "Expected the JsonWriter that Precast gave to a codec but found " + writer);
    }
    return ((CheckedWriter) writer).beforeValue();
  }

  /** Checks that the codec, which has returned, wrote all of a value. */
  public void finish() {
    check(!valueIsDue && printer().buffer().depth() == outerDepth, "returned too soon");
  }

  /** Makes every later call fail. */
  public void close() {
    printer = null;
  }

  private Printer printer() {
    if (printer == null) {
      throw new IllegalStateException(
          "A JsonWriter can be used only until the write method that was given it returns");
    }
    return printer;
  }

  private Output check(boolean holds, String fault) {
    printer().failures().rethrow();
    if (!holds) {
      throw error("A custom codec must write one well-formed value, but " + fault);
    }
    return printer().output();
  }

  private boolean isIn(boolean array) {
    Buffer buffer = printer().buffer();
    return !valueIsDue && buffer.depth() > outerDepth && buffer.inArray() == array;
  }

  /** Returns the output, to which the caller must write exactly one value. */
  private Output beforeValue() {
    if (valueIsDue) {
      valueIsDue = false;
      return printer().output();
    }
    return check(isIn(true), "wrote a second one, or a member with no name").element();
  }

  @Override
  public JsonWriter value(@Nullable String value) throws IOException {
    if (value == null) {
      return nullValue();
    }
    beforeValue().value(value);
    return this;
  }

  @Override
  public JsonWriter value(boolean value) throws IOException {
    beforeValue().value(value);
    return this;
  }

  @Override
  public JsonWriter value(long value) throws IOException {
    beforeValue().value(value);
    return this;
  }

  @Override
  public JsonWriter value(float value) throws IOException {
    beforeValue().value(value);
    return this;
  }

  @Override
  public JsonWriter value(double value) throws IOException {
    beforeValue().value(value);
    return this;
  }

  @Override
  public JsonWriter value(BigDecimal value) throws IOException {
    beforeValue().value(value);
    return this;
  }

  @Override
  public JsonWriter nullValue() throws IOException {
    beforeValue().nullValue();
    return this;
  }

  @Override
  public JsonWriter beginObject() throws IOException {
    beforeValue().beginObject();
    return this;
  }

  @Override
  public JsonWriter endObject() throws IOException {
    check(isIn(false), "called endObject out of turn").endObject();
    return this;
  }

  @Override
  public JsonWriter beginArray() throws IOException {
    beforeValue().beginArray();
    return this;
  }

  @Override
  public JsonWriter endArray() throws IOException {
    check(isIn(true), "called endArray out of turn").endArray();
    return this;
  }

  @Override
  public JsonWriter name(String name) throws IOException {
    check(isIn(false), "called name out of turn").name(name);
    valueIsDue = true;
    return this;
  }

  @Override
  public JsonException error(String reason) {
    return printer().buffer().error(reason);
  }
}
