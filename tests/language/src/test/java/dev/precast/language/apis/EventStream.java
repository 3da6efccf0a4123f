package dev.precast.language.apis;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.JsonEvent;
import dev.precast.JsonException;
import dev.precast.JsonSink;
import dev.precast.testing.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A recorded stream of server-sent events, whose lines end in a line feed, and checks of it. */
public final class EventStream<T> {
  private static final String DATA = "data: ";

  private final JsonCodec<T> codec;
  private final byte[] bytes;
  private final @Nullable String endMarker;

  public EventStream(JsonCodec<T> codec, byte[] bytes, @Nullable String endMarker) {
    this.codec = codec;
    this.bytes = bytes.clone();
    this.endMarker = endMarker;
  }

  /** Returns the events of the whole stream. */
  public List<JsonEvent<T>> events() throws IOException {
    List<JsonEvent<T>> events = new ArrayList<>();
    read(new ByteArrayInputStream(bytes), events);
    return events;
  }

  /** Checks that the events are the same wherever the stream is divided between two reads. */
  public void assertReadWhenCutAnywhere() throws IOException {
    List<JsonEvent<T>> all = events();
    for (int offset = 0; offset <= bytes.length; offset++) {
      List<JsonEvent<T>> events = new ArrayList<>();
      read(Streams.cutAt(bytes, offset), events);
      assertThat(events).as("cut at %d", offset).isEqualTo(all);
    }
  }

  /**
   * Checks that a stream which ends early gives exactly the events that are complete, and then an
   * error if it lacks its end marker. The marker counts without the line breaks behind it.
   */
  public void assertReadWhenTruncatedAnywhere() throws IOException {
    List<JsonEvent<T>> all = events();
    int complete = 0;
    for (int length = 0; length < bytes.length; length++) {
      if (length >= 2 && bytes[length - 2] == '\n' && bytes[length - 1] == '\n') {
        complete++;
      }
      InputStream truncated = new ByteArrayInputStream(bytes, 0, length);
      List<JsonEvent<T>> events = new ArrayList<>();
      if (endMarker == null || new String(bytes, 0, length, UTF_8).contains(DATA + endMarker)) {
        read(truncated, events);
      } else {
        assertThatExceptionOfType(JsonException.class)
            .as("truncated at %d", length)
            .isThrownBy(() -> read(truncated, events))
            .withMessageContaining(endMarker);
      }
      assertThat(events).as("truncated at %d", length).isEqualTo(all.subList(0, complete));
    }
  }

  /** Checks that no value is untyped, and that the events are written as the same lines. */
  public void assertTypedAndWrittenBack() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonSink<JsonEvent<T>> sink =
        endMarker == null ? codec.writeEvents(out) : codec.writeEvents(out, endMarker)) {
      for (JsonEvent<T> event : events()) {
        sink.write(event);
      }
    }
    List<String> expected = new String(bytes, UTF_8).lines().toList();
    List<String> written = out.toString(UTF_8).lines().toList();
    assertThat(written).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      if (expected.get(i).startsWith(DATA + "{")) {
        String json = expected.get(i).substring(DATA.length());
        Corpus.roundTrip(codec, json.getBytes(UTF_8), 0);
        assertThat(written.get(i)).startsWith(DATA);
        assertSameJson(json, written.get(i).substring(DATA.length()));
      } else {
        assertThat(written.get(i)).isEqualTo(expected.get(i));
      }
    }
  }

  private void read(InputStream in, List<JsonEvent<T>> into) throws IOException {
    try (JsonCursor<JsonEvent<T>> cursor =
        endMarker == null ? codec.readEvents(in) : codec.readEvents(in, endMarker)) {
      while (cursor.hasNext()) {
        into.add(cursor.next());
      }
    }
  }
}
