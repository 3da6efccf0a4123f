package dev.precast;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One server-sent event, as {@link JsonCodec#readEvents} and {@link JsonCodec#writeEvents} pass it.
 *
 * @param <T> the type of the data
 */
public final class JsonEvent<T extends @Nullable Object> {
  private final String name;
  private final String id;
  private final T data;

  /** Makes an event that is named {@code "message"} and has no id. */
  public JsonEvent(T data) {
    this("message", "", data);
  }

  /** Makes an event that has no id. */
  public JsonEvent(String name, T data) {
    this(name, "", data);
  }

  /**
   * Makes an event. An empty name stands for {@code "message"}, and an empty id for none.
   *
   * @throws IllegalArgumentException if either has a line break, or the id has U+0000
   */
  public JsonEvent(String name, String id, T data) {
    String both = name.concat(id);
    if (both.indexOf('\n') >= 0 || both.indexOf('\r') >= 0 || id.indexOf('\0') >= 0) {
      throw new IllegalArgumentException(
          "An event's name or id has a line break, or its id U+0000");
    }
    this.name = name.isEmpty() ? "message" : name;
    this.id = id;
    this.data = data;
  }

  /** Returns the field {@code event}, or {@code "message"} if there was none. */
  public String name() {
    return name;
  }

  /**
   * Returns the stream's latest field {@code id}, which may be an earlier event's, or an empty
   * string. To resume after this event, send it as the header {@code Last-Event-ID}.
   */
  public String id() {
    return id;
  }

  /** Returns the value of the field {@code data}. */
  public T data() {
    return data;
  }

  private List<@Nullable Object> parts() {
    return Arrays.<@Nullable Object>asList(name, id, data);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonEvent && parts().equals(((JsonEvent<?>) other).parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "JsonEvent" + parts();
  }
}
