package dev.precast;

import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of one value, for a custom codec to pull. To read a nested value, pass the reader to
 * its codec. Only Precast implements this interface, which may gain methods.
 *
 * <p>A reader is valid only until the {@code read} method that was given it returns. After that its
 * methods throw {@link IllegalStateException}.
 *
 * <pre>{@code
 * reader.beginArray();
 * Point point = new Point(reader.nextDouble(), reader.nextDouble());
 * reader.endArray();
 * }</pre>
 */
public interface JsonReader {
  /** Returns the kind of the coming value without consuming it. */
  JsonValue.Kind peek() throws IOException;

  /**
   * Returns a string member of the coming object without consuming anything, or null if the member
   * is absent or null. The member may stand anywhere in the object.
   */
  @Nullable String peekMember(String name) throws IOException;

  /** Enters an object. */
  void beginObject() throws IOException;

  /** Leaves an object, which must have no further member. */
  void endObject() throws IOException;

  /** Enters an array. */
  void beginArray() throws IOException;

  /** Leaves an array, which must have no further element. */
  void endArray() throws IOException;

  /** Returns whether the current object or array has another member or element. */
  boolean hasNext() throws IOException;

  /** Returns the next member's name. What a repeated name means is for the codec to decide. */
  String nextName() throws IOException;

  /** Returns a string. */
  String nextString() throws IOException;

  /** Returns {@code true} or {@code false}, which may stand in quotes. */
  boolean nextBoolean() throws IOException;

  /** Returns an integer that fits 32 bits. Like the other numbers it may stand in quotes. */
  int nextInt() throws IOException;

  /** Returns an integer that fits 64 bits. */
  long nextLong() throws IOException;

  /** Returns a number, rounded to the nearest double. */
  double nextDouble() throws IOException;

  /** Returns a number exactly. */
  BigDecimal nextBigDecimal() throws IOException;

  /** Consumes a {@code null}. */
  void nextNull() throws IOException;

  /** Checks a value and passes over it. */
  void skipValue() throws IOException;

  /** Returns an exception to throw, located at the token that was read or peeked at last. */
  JsonException error(String reason);
}
