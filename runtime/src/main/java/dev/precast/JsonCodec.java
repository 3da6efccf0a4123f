package dev.precast;

import dev.precast.impl.read.EventCursor;
import dev.precast.impl.read.Reading;
import dev.precast.impl.write.EventSink;
import dev.precast.impl.write.Writing;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one type as JSON. Codecs are immutable and thread-safe.
 *
 * <p>The processor generates one for each model. A custom codec extends this class and implements
 * {@link #read(JsonReader)} and {@link #write(Object, JsonWriter)}. While it runs, it may read or
 * write other documents, such as JSON that is inside a string.
 *
 * <p>Whatever is wrong with a document or a value is a {@link JsonException}. A stream is never
 * closed, and what it throws comes through unchanged. An array is never modified or retained. Null
 * in place of a document, a stream or options is a {@link NullPointerException}.
 *
 * @param <T> the type of the values
 */
public abstract class JsonCodec<T extends @Nullable Object> {
  // Methods that came after the first release are not final: a custom codec may have the same ones.

  final JsonOptions options;

  /** Makes a codec with the default options. */
  protected JsonCodec() {
    this.options = JsonOptions.DEFAULT;
  }

  JsonCodec(JsonOptions options) {
    this.options = options;
  }

  /**
   * Returns the codec that does the work. It is not a field, so that R8 can tell its class, and
   * drop the support for custom codecs from an app that has none.
   */
  JsonCodec<T> target() {
    return this;
  }

  /** Reads exactly one value. Call it from a custom codec to read a nested value. */
  public abstract T read(JsonReader reader) throws IOException;

  /** Reads a whole document in UTF-8, UTF-16 or UTF-32. */
  public final T read(byte[] json) {
    return Reading.read(target(), json, options);
  }

  /** Reads a whole document. */
  public final T read(String json) {
    return Reading.read(target(), json, options);
  }

  /** Reads a whole document in UTF-8, UTF-16 or UTF-32, a buffer at a time, to the stream's end. */
  public final T read(InputStream json) throws IOException {
    return Reading.read(target(), json, options);
  }

  /** Reads a whole document from a copy of a part of an array. */
  public T read(byte[] json, int offset, int length) {
    return read(ByteBuffer.wrap(json, offset, length));
  }

  /** Reads a whole document from a copy of a buffer's remaining bytes. Its position stays. */
  public T read(ByteBuffer json) {
    byte[] bytes = new byte[json.remaining()];
    json.duplicate().get(bytes);
    return read(bytes);
  }

  /** Reads a whole document, a buffer at a time, to the reader's end. Bytes are read faster. */
  public T read(Reader json) throws IOException {
    return Reading.read(target(), json, options);
  }

  /** Writes exactly one value. Call it from a custom codec to write a nested value. */
  public abstract void write(T value, JsonWriter writer) throws IOException;

  /** Writes a whole document in UTF-8, and flushes the stream. */
  public final void write(T value, OutputStream out) throws IOException {
    Writing.write(target(), value, out, options);
  }

  /** Returns a whole document in UTF-8. */
  public final byte[] toBytes(T value) {
    return Writing.toBytes(target(), value, options);
  }

  /** Returns a whole document. */
  public final String toJson(T value) {
    return Writing.toJson(target(), value, options);
  }

  /**
   * Converts a tree to a value, within the same limits as reading. An error has a pointer into the
   * tree, and no line or column. If it escapes from a custom codec that has just read the tree, or
   * one around it, the error gets its pointer in the whole document.
   */
  public final T fromValue(JsonValue value) {
    try {
      return convert(JsonValue.CODEC, Objects.requireNonNull(value), target(), options);
    } catch (JsonException e) {
      e.tree = value;
      throw e;
    }
  }

  /**
   * Returns the tree of the JSON that {@link #toJson} would write. As in writing, the only limit
   * that applies is the one on depth.
   */
  public final JsonValue toValue(T value) {
    JsonOptions reading = JsonOptions.UNLIMITED.withLastMemberWins(options.lastMemberWins());
    return convert(target(), value, JsonValue.CODEC, reading);
  }

  private <A extends @Nullable Object, B extends @Nullable Object> B convert(
      JsonCodec<A> from, A value, JsonCodec<B> to, JsonOptions reading) {
    byte[] json = Writing.toBytes(from, value, options.withIndent(""));
    try {
      return Reading.read(to, json, reading);
    } catch (JsonException e) {
      throw new JsonException(e.reason(), e.pointer(), 0, 0, e.getCause());
    }
  }

  /** Returns a codec, with the same options, for an array of these values. */
  public final JsonCodec<List<T>> list() {
    return new ListCodec<>(target()).with(options);
  }

  /**
   * Returns this codec with other options. They govern whole documents: a codec that reads or
   * writes inside another follows the outer one's options.
   */
  public final JsonCodec<T> with(JsonOptions options) {
    Objects.requireNonNull(options);
    JsonCodec<T> target = target();
    return options == target.options ? target : new ConfiguredCodec<>(target, options);
  }

  /** Returns a cursor over a document that is an array of these values, however long. */
  public final JsonCursor<T> readArray(InputStream json) throws IOException {
    return readArray(json, "");
  }

  /**
   * Returns a cursor over the array at an RFC 6901 pointer, such as {@code "/persons"}. The rest of
   * the document is checked and skipped.
   *
   * <p>A member on the way to the array may not be repeated, whatever the options say, because the
   * values of the first have already been returned.
   */
  public final JsonCursor<T> readArray(InputStream json, String pointer) throws IOException {
    return Reading.array(target(), json, JsonPointer.parse(pointer), options);
  }

  /**
   * Returns a cursor over JSON Lines: each value starts a line, and blank lines are passed over.
   *
   * <p>A value may span several lines, as {@code jq} prints them. A line that is cut off therefore
   * fails on a later line, and the message says where its value started. The pointer of an error is
   * relative to that value.
   */
  public final JsonCursor<T> readLines(InputStream json) throws IOException {
    return Reading.lines(target(), json, options);
  }

  /**
   * Returns a cursor over server-sent events whose data are these values. It hands each event over
   * as soon as the empty line behind it has arrived.
   *
   * <p>It follows the WHATWG's rules, so an event that the stream ends in the middle of is dropped.
   * Comments, the field {@code retry} and events without data are passed over. The size limit holds
   * for each event. Unlike a browser, it refuses data that is not UTF-8, and a stream that starts
   * as JSON, HTML or a sentence does.
   */
  public JsonCursor<JsonEvent<T>> readEvents(InputStream events) throws IOException {
    return new EventCursor<>(target(), events, null, options);
  }

  /**
   * Does the same up to the event whose data is a marker, such as {@code "[DONE]"}. It is an error
   * for the stream to end before that. The marker itself needs no empty line behind it.
   */
  public JsonCursor<JsonEvent<T>> readEvents(InputStream events, String endMarker)
      throws IOException {
    return new EventCursor<>(target(), events, checked(endMarker), options);
  }

  /** Returns a sink that writes server-sent events. It flushes each, and never indents. */
  public JsonSink<JsonEvent<T>> writeEvents(OutputStream out) throws IOException {
    return new EventSink<>(target(), out, null, options);
  }

  /**
   * Does the same, and sends a marker when the sink is closed, unless a write has failed. The
   * marker says that the stream is complete, so do not close the sink if your own work fails.
   */
  public JsonSink<JsonEvent<T>> writeEvents(OutputStream out, String endMarker) throws IOException {
    return new EventSink<>(target(), out, checked(endMarker), options);
  }

  private static String checked(String endMarker) {
    if (!endMarker.matches("\\S(.*\\S)?")) {
      throw new IllegalArgumentException("An end marker is one line, with no space at its ends");
    }
    return endMarker;
  }

  /** Returns a sink that writes its values as one array. */
  public final JsonSink<T> writeArray(OutputStream out) throws IOException {
    return writeArray(out, "");
  }

  /**
   * Returns a sink that writes its values as an array inside objects, one for each step of the
   * pointer: {@code "/persons"} gives <code>{"persons":[...]}</code>.
   */
  public final JsonSink<T> writeArray(OutputStream out, String pointer) throws IOException {
    return Writing.array(target(), out, JsonPointer.parse(pointer), options);
  }

  /** Returns a sink that writes JSON Lines, which are never indented. */
  public final JsonSink<T> writeLines(OutputStream out) throws IOException {
    return Writing.lines(target(), out, options);
  }
}
