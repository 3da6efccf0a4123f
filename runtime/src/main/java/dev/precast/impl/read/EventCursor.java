package dev.precast.impl.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.JsonEvent;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.impl.text.Excerpts;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads server-sent events, by the rules of the WHATWG's HTML standard, section 9.2.6.
 *
 * <p>An event's data is gathered with spaces in place of each {@code data:}, and with empty lines
 * in place of other fields. That is the same JSON, and its errors have the stream's own columns.
 */
public final class EventCursor<T extends @Nullable Object> implements JsonCursor<JsonEvent<T>> {
  private static final int DATA_PREFIX = "data:".length();

  private final JsonCodec<T> codec;
  private final JsonOptions options;
  private final @Nullable String endMarker;

  /** Null once closed, and while at work, so that a failure leaves it null. */
  private @Nullable InputStream stream;

  /** The data so far, and behind it the current line. */
  private byte[] buf = new byte[256];

  private int length;
  private int line;
  private boolean hasFields;
  private boolean afterReturn;
  private boolean inputEnded;
  private boolean ended;
  private String id = "";
  private @Nullable JsonEvent<T> next;

  public EventCursor(
      JsonCodec<T> codec, InputStream stream, @Nullable String endMarker, JsonOptions options) {
    this.codec = codec;
    this.stream = new BufferedInputStream(Objects.requireNonNull(stream));
    this.endMarker = endMarker;
    this.options = options;
  }

  @Override
  public boolean hasNext() throws IOException {
    InputStream taken = stream;
    if (taken == null) {
      throw new IllegalStateException("The cursor is closed, or has failed");
    }
    stream = null;
    while (next == null && !ended) {
      readEvent(taken);
    }
    stream = taken;
    return next != null;
  }

  @Override
  public JsonEvent<T> next() throws IOException {
    JsonEvent<T> event = hasNext() ? next : null;
    if (event == null) {
      throw new NoSuchElementException();
    }
    next = null;
    return event;
  }

  @Override
  public void close() {
    stream = null;
  }

  /** Reads up to an empty line or the end of the input. */
  private void readEvent(InputStream in) throws IOException {
    String name = "";
    int linesBeforeData = line;
    length = 0;
    for (int start = 0; readLine(in) > start; start = length) {
      int colon = start;
      while (colon < length && buf[colon] != ':') {
        colon++;
      }
      String field = text(start, colon);
      if (!hasFields) {
        checkFirstField(field);
        hasFields = true;
      }
      if (field.equals("data") && colon < length) {
        Arrays.fill(buf, start, start + DATA_PREFIX, (byte) ' ');
      } else {
        int from = Math.min(colon + 1, length);
        String value = text(from < length && buf[from] == ' ' ? from + 1 : from, length);
        name = field.equals("event") ? value : name;
        id = field.equals("id") && value.indexOf('\0') < 0 ? value : id;
        length = start;
      }
      if (length == 0) {
        linesBeforeData = line;
      } else {
        append('\n');
      }
    }
    dispatch(name, linesBeforeData);
  }

  /** A server that fails sends JSON, a page or a sentence, which would be a stream of no events. */
  private void checkFirstField(String field) {
    if (field.matches("(?s)\\s*[{\\[<].*|\\w+ \\w.*")) {
      throw error(
          "Expected an event stream but found JSON, HTML or other text; check the response's status");
    }
  }

  private void dispatch(String name, int linesBeforeData) {
    String data = text(0, length).trim();
    ended = inputEnded || data.equals(endMarker);
    if (inputEnded && endMarker != null && !data.equals(endMarker)) {
      throw error(Excerpts.mismatch(endMarker, Diagnosis.CUT_OFF));
    }
    if (!ended && data.equals("[DONE]")) {
      String reason = "Expected JSON but found [DONE]; give that to readEvents as the end marker";
      throw new JsonException(reason, "", linesBeforeData + 1, 1, null);
    }
    if (!ended && !data.isEmpty()) {
      try {
        next =
            new JsonEvent<>(name, id, Reading.read(codec, Arrays.copyOf(buf, length - 1), options));
      } catch (JsonException e) {
        throw new JsonException(
            e.reason(), e.pointer(), linesBeforeData + e.line(), e.column(), e.getCause());
      }
    }
  }

  /** Appends a line without its end, and returns the new length. It never reads past that end. */
  private int readLine(InputStream in) throws IOException {
    line += inputEnded ? 0 : 1;
    while (!inputEnded) {
      int b = in.read();
      inputEnded = b < 0;
      boolean endsPreviousLine = afterReturn && b == '\n';
      afterReturn = b == '\r';
      if (b == '\r' || (b == '\n' && !endsPreviousLine)) {
        break;
      } else if (b >= 0 && !endsPreviousLine) {
        append(b);
      }
    }
    if (line == 1 && length >= 3 && text(0, 3).equals("\uFEFF")) {
      length -= 3;
      System.arraycopy(buf, 3, buf, 0, length);
    }
    return length;
  }

  private void append(int b) {
    if (length > Math.min(options.maxValueBytes(), Integer.MAX_VALUE / 2 - 8)) {
      throw error(Excerpts.limit("size in bytes", options.maxValueBytes(), "MaxValueBytes"));
    }
    if (length == buf.length) {
      buf = Arrays.copyOf(buf, length * 2);
    }
    buf[length++] = (byte) b;
  }

  private String text(int from, int to) {
    return new String(buf, from, to - from, UTF_8);
  }

  private JsonException error(String reason) {
    return new JsonException(reason, "", line, 1, null);
  }
}
