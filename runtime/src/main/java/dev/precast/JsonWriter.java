package dev.precast;

import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Takes the tokens of one value from a custom codec, and refuses those that would not make JSON. To
 * write a nested value, pass the writer to its codec. Only Precast implements this interface, which
 * may gain methods.
 *
 * <p>A writer is valid only until the {@code write} method that was given it returns. After that
 * its methods throw {@link IllegalStateException}.
 *
 * <pre>{@code
 * writer.beginArray().value(point.x).value(point.y).endArray();
 * }</pre>
 */
public interface JsonWriter {
  /** Opens an object. */
  JsonWriter beginObject() throws IOException;

  /** Closes an object. */
  JsonWriter endObject() throws IOException;

  /** Opens an array. */
  JsonWriter beginArray() throws IOException;

  /** Closes an array. */
  JsonWriter endArray() throws IOException;

  /**
   * Writes a member's name. Its value must follow. The writer does not check for repeated names.
   */
  JsonWriter name(String name) throws IOException;

  /** Writes a string, or {@code null}. */
  JsonWriter value(@Nullable String value) throws IOException;

  /** Writes {@code true} or {@code false}. */
  JsonWriter value(boolean value) throws IOException;

  /** Writes an integer. */
  JsonWriter value(long value) throws IOException;

  /** Writes a number with the fewest digits that read back as it. It must be finite. */
  JsonWriter value(double value) throws IOException;

  /** Writes a number with the fewest digits that read back as this float. It must be finite. */
  default JsonWriter value(float value) throws IOException {
    return value(Double.parseDouble(Float.toString(value)));
  }

  /** Writes a number exactly. */
  JsonWriter value(BigDecimal value) throws IOException;

  /** Writes {@code null}. */
  JsonWriter nullValue() throws IOException;

  /** Returns an exception to throw, with the pointer of what is being written. */
  JsonException error(String reason);
}
