package dev.precast;

import dev.precast.impl.text.Excerpts;
import org.jspecify.annotations.Nullable;

/**
 * A document that cannot be read or a value that cannot be written, with where and why.
 *
 * <p>The message for a missing member mentions an unknown member that has nearly the same name.
 * When reading from a stream, it may overlook one that is more than 2 KB before the end of the
 * object.
 */
public class JsonException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final String pointer;
  private final int line;
  private final int column;

  /** The tree that {@link JsonCodec#fromValue} failed on. */
  transient @Nullable JsonValue tree;

  /**
   * Makes an exception. A custom codec calls {@link JsonReader#error} instead, which knows the
   * location.
   */
  public JsonException(
      String reason, String pointer, int line, int column, @Nullable Throwable cause) {
    super(reason + location(pointer, line, column), cause);
    this.reason = reason;
    this.pointer = pointer;
    this.line = line;
    this.column = column;
  }

  private static String location(String pointer, int line, int column) {
    String path = pointer.isEmpty() ? "the top level" : Excerpts.shorten(pointer, 160);
    return " (at " + path + (line > 0 ? ", line " + line + ", column " + column : "") + ")";
  }

  /**
   * Returns a piece of input as a message should show it, for a custom codec or a validator.
   * Control and format characters, line separators and halves of characters are escaped.
   *
   * @param most how many {@code char}s to keep, not negative; a longer text loses its middle
   */
  public static String excerpt(String text, int most) {
    return Excerpts.shorten(text, most);
  }

  /** Returns the message without the location. */
  public final String reason() {
    return reason;
  }

  /** Returns the RFC 6901 pointer to the value at fault; it is empty for the whole document. */
  public final String pointer() {
    return pointer;
  }

  /** Returns the line, counted from 1, or 0 when writing or binding a tree. */
  public final int line() {
    return line;
  }

  /** Returns the column in code points, counted from 1, or 0 when there is no line. */
  public final int column() {
    return column;
  }
}
