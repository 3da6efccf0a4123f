package dev.precast.input.fuzz;

import static dev.precast.input.fuzz.Checks.same;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.JsonEvent;
import dev.precast.JsonException;
import dev.precast.JsonSink;
import dev.precast.JsonValue;
import dev.precast.testing.Outcome;
import dev.precast.testing.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Any bytes as server-sent events, against the standard's own steps. */
public final class EventsTarget {
  private static final JsonCodec<JsonValue> TREE = JsonValue.CODEC;
  private static final String DONE = "[DONE]";
  private static final Pattern DOCUMENT = Pattern.compile("\\s*[{\\[<]|\\w+ \\w");

  /** The events up to the end of a stream, or up to its refusal. */
  private record Result(List<JsonEvent<JsonValue>> events, Outcome end, String pointer, int line) {}

  private EventsTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    int hash = Arrays.hashCode(bytes) >>> 1;
    for (String marker : Arrays.asList(null, DONE)) {
      Result whole = read(new ByteArrayInputStream(bytes), marker);
      asTheStandardSays(bytes, marker, whole);
      same(whole, read(Streams.inPieces(bytes, 1 + hash % 7), marker), "in pieces");
      same(whole, read(Streams.cutAt(bytes, hash % (bytes.length + 1)), marker), "cut in two");

      byte[] written = write(whole.events(), marker);
      Result again = read(new ByteArrayInputStream(written), marker);
      same(whole.events(), again.events(), "after writing");
      same(null, again.end().refusal(), "the end after writing");
      asTheStandardSays(written, marker, again);
    }
  }

  /**
   * The standard leaves the data to the application. Here blank data is passed over, and any other
   * is the marker or JSON in well-formed UTF-8. A stream that starts as JSON, HTML or a sentence is
   * refused.
   */
  private static void asTheStandardSays(byte[] bytes, @Nullable String marker, Result actual) {
    String[] lines = EventStream.lines(bytes);
    int first =
        IntStream.range(0, lines.length).filter(i -> !lines[i].isEmpty()).findFirst().orElse(0);
    if (DOCUMENT.matcher(lines[first]).lookingAt()) {
      same(List.of(), actual.events(), "the events of a document");
      same(first + 1, actual.line(), "the line that shows a document");
      return;
    }
    EventStream stream = EventStream.parse(bytes);
    List<JsonEvent<JsonValue>> expected = new ArrayList<>();
    boolean ends = marker == null || stream.unfinished().trim().equals(marker);
    for (EventStream.Event event : stream.events()) {
      String data = event.data().trim();
      if (data.equals(marker)) {
        ends = true;
        break;
      }
      if (data.isEmpty()) {
        continue;
      }
      // Behind spaces, nothing in the data can be taken for the mark of an encoding.
      byte[] json = ("    " + event.data()).getBytes(ISO_8859_1);
      try {
        expected.add(new JsonEvent<>(decode(event.name()), decode(event.id()), TREE.read(json)));
      } catch (JsonException e) {
        same(data.equals("[DONE]") ? "" : e.pointer(), actual.pointer(), "the pointer");
        same(
            true,
            actual.line() >= event.firstLine() && actual.line() < event.lastLine(),
            "a line of the event");
        ends = false;
        break;
      }
    }
    same(expected, actual.events(), "the events");
    same(ends, actual.end().accepted(), "a proper end");
  }

  private static String decode(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  private static Result read(InputStream in, @Nullable String marker) {
    List<JsonEvent<JsonValue>> events = new ArrayList<>();
    try (JsonCursor<JsonEvent<JsonValue>> cursor =
        marker == null ? TREE.readEvents(in) : TREE.readEvents(in, marker)) {
      while (cursor.hasNext()) {
        events.add(cursor.next());
      }
      return new Result(events, new Outcome(null, null), "", 0);
    } catch (JsonException e) {
      Outcome refusal =
          Outcome.of(
              () -> {
                throw e;
              });
      return new Result(events, refusal, e.pointer(), e.line());
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static byte[] write(List<JsonEvent<JsonValue>> events, @Nullable String marker) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonSink<JsonEvent<JsonValue>> sink =
        marker == null ? TREE.writeEvents(out) : TREE.writeEvents(out, marker)) {
      for (JsonEvent<JsonValue> event : events) {
        sink.write(event);
      }
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return out.toByteArray();
  }
}
