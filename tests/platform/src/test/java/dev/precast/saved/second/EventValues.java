package dev.precast.saved.second;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.JsonEvent;
import dev.precast.JsonSink;
import dev.precast.annotation.JsonModel;
import dev.precast.saved.Saved;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Server-sent events, with an end marker and without. */
final class EventValues {
  @JsonModel
  record Delta(String text) {}

  private static final JsonCodec<Delta> CODEC = EventValues_DeltaJson.CODEC;
  private static final List<JsonEvent<Delta>> EVENTS =
      List.of(
          new JsonEvent<>(new Delta("neither a name nor an id")),
          new JsonEvent<>("delta", "1", new Delta("two\nlines")),
          new JsonEvent<>(" größe", "1", new Delta("the same id")),
          new JsonEvent<>("", "", new Delta("no id again")));

  private EventValues() {}

  static Stream<Saved<?>> files() {
    return Stream.of(
        new Saved<>("events.sse", new Events(null), EVENTS),
        new Saved<>("events-with-marker.sse", new Events("[DONE]"), EVENTS));
  }

  private record Events(@Nullable String marker) implements Saved.Storage<JsonEvent<Delta>> {
    @Override
    public List<JsonEvent<Delta>> read(byte[] file) throws IOException {
      List<JsonEvent<Delta>> events = new ArrayList<>();
      InputStream in = new ByteArrayInputStream(file);
      try (JsonCursor<JsonEvent<Delta>> cursor =
          marker == null ? CODEC.readEvents(in) : CODEC.readEvents(in, marker)) {
        while (cursor.hasNext()) {
          events.add(cursor.next());
        }
      }
      return events;
    }

    @Override
    public byte[] write(List<JsonEvent<Delta>> events) throws IOException {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try (JsonSink<JsonEvent<Delta>> sink =
          marker == null ? CODEC.writeEvents(out) : CODEC.writeEvents(out, marker)) {
        for (JsonEvent<Delta> event : events) {
          sink.write(event);
        }
      }
      return out.toByteArray();
    }
  }
}
