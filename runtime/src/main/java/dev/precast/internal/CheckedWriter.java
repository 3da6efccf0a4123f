package dev.precast.internal;

import dev.precast.JsonException;
import dev.precast.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The writer for a custom codec: it holds the codec to exactly one well-formed value. */
final class CheckedWriter implements JsonWriter {
  private final Output out;
  private final int outerDepth;

  /** Whether a value must come next: at the start, and after a name. */
  private boolean valueIsDue = true;

  private CheckedWriter(Output out) {
    this.out = out;
    this.outerDepth = out.depth;
  }

  // What is out of line here stays out of the stack frames of nested values.

  /** Returns a writer for a value, which must not be null. */
  @OutOfLine
  static CheckedWriter of(Output out, @Nullable Object value) {
    out.required(value);
    return new CheckedWriter(out);
  }

  /** Returns what stands behind a writer, to which the caller must write this value. */
  @OutOfLine
  static Output outputFor(JsonWriter writer, @Nullable Object value) {
    Output out = ((CheckedWriter) writer).value();
    out.required(value);
    return out;
  }

  /** Checks that the codec, which has returned, wrote all of a value. */
  @OutOfLine
  void finish() {
    check(!valueIsDue && out.depth == outerDepth, "returned too soon");
  }

  private void check(boolean holds, String fault) {
    out.checkFailure();
    if (!holds) {
      throw out.error("A custom codec must write one well-formed value, but ".concat(fault));
    }
  }

  private boolean isIn(boolean array) {
    return !valueIsDue && out.depth > outerDepth && out.inArray() == array;
  }

  /** Returns the writer, to which the caller must write exactly one value. */
  private Output value() {
    if (valueIsDue) {
      valueIsDue = false;
      return out;
    }
    check(isIn(true), "wrote a second one, or a member with no name");
    return out.element();
  }

  @Override
  public JsonWriter value(@Nullable String value) throws IOException {
    if (value == null) {
      return nullValue();
    }
    value().value(value);
    return this;
  }

  @Override
  public JsonWriter value(boolean value) throws IOException {
    value().value(value);
    return this;
  }

  @Override
  public JsonWriter value(long value) throws IOException {
    value().value(value);
    return this;
  }

  @Override
  public JsonWriter value(double value) throws IOException {
    value().value(value);
    return this;
  }

  @Override
  public JsonWriter value(BigDecimal value) throws IOException {
    value().value(value);
    return this;
  }

  @Override
  public JsonWriter nullValue() throws IOException {
    value().nullValue();
    return this;
  }

  @Override
  public JsonWriter beginObject() throws IOException {
    value().beginObject();
    return this;
  }

  @Override
  public JsonWriter endObject() throws IOException {
    check(isIn(false), "called endObject out of turn");
    out.endObject();
    return this;
  }

  @Override
  public JsonWriter beginArray() throws IOException {
    value().beginArray();
    return this;
  }

  @Override
  public JsonWriter endArray() throws IOException {
    check(isIn(true), "called endArray out of turn");
    out.endArray();
    return this;
  }

  @Override
  public JsonWriter name(String name) throws IOException {
    check(isIn(false), "called name out of turn");
    out.name(name);
    valueIsDue = true;
    return this;
  }

  @Override
  public JsonException error(String reason) {
    return out.error(reason);
  }
}
