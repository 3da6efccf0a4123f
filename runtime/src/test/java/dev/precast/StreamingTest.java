package dev.precast;

import static dev.precast.Fixtures.TREE;
import static dev.precast.Fixtures.drain;
import static dev.precast.Fixtures.location;
import static dev.precast.Fixtures.refusal;
import static dev.precast.JsonCodecs.DOUBLE;
import static dev.precast.JsonCodecs.INTEGER;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.testing.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StreamingTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private static List<Integer> array(String json, String pointer) throws IOException {
    return drain(INTEGER.readArray(Streams.of(json), pointer));
  }

  private static List<Integer> lines(String json) throws IOException {
    return drain(INTEGER.readLines(Streams.of(json)));
  }

  private <T> String written(JsonSink<T> sink, List<T> values) throws IOException {
    out.reset();
    try (sink) {
      for (T value : values) {
        sink.write(value);
      }
    }
    return out.toString(UTF_8);
  }

  @Test
  void iteratesAnArrayAtAnyPointer() throws IOException {
    assertThat(drain(INTEGER.readArray(Streams.of(" [1, 2] ")))).containsExactly(1, 2);
    assertThat(array("[]", "")).isEmpty();
    assertThat(array("{\"a\":{\"p\":[0]},\"\\u0070\":[1],\"z\":{}}", "/p")).containsExactly(1);
    assertThat(array("{\"a/b\":[0,{\"\":[3,4]},[]],\"c\":1}", "/a~1b/1/")).containsExactly(3, 4);
  }

  @Test
  void saysWhyThereIsNoArrayAtThePointer() {
    assertThat(refusal(() -> array("{\"Persons\":[]}", "/persons")))
        .hasMessageContainingAll("\"persons\"", "\"Persons\" a misspelling");
    assertThat(refusal(() -> array("{\"p\":{}}", "/p")))
        .hasMessageStartingWith("Expected an array but found an object (at /p,");
    assertThat(refusal(() -> array("[[]]", "/1"))).hasMessageContaining("no element \"1\"");
    assertThat(refusal(() -> array("<html>", "/p"))).hasMessageContaining("an HTML page");
    assertThat(refusal(() -> array("", ""))).hasMessageContaining("empty");
    assertThrows(IllegalArgumentException.class, () -> array("{}", "persons"));
  }

  @Test
  void checksWhatFollowsTheArray() {
    assertThat(refusal(() -> array("{\"p\":[1],\"z\":tru}", "/p")).pointer()).isEqualTo("/z");
    assertThat(refusal(() -> array("{\"p\":[1]", "/p"))).hasMessageContaining("cut off");
    assertThat(refusal(() -> array("{\"p\":[1],\"p\":[2]}", "/p")))
        .hasMessageContaining("repeated");
    assertThat(refusal(() -> array("[1][2]", ""))).hasMessageContaining("second value");
  }

  @Test
  void locatesAnErrorFarIntoTheStream() {
    String json = "{\"p\":[\n" + "1,\n".repeat(50_000) + " true]}";

    assertThat(location(refusal(() -> array(json, "/p")))).isEqualTo("/p/50000 50002:2");
    assertThat(location(refusal(() -> lines("1\n".repeat(50_000) + "x")))).isEqualTo(" 50001:1");
  }

  @Test
  void aLineThatIsCutOffIsNamedThoughTheFaultShowsLater() throws IOException {
    // The longer ones start in a part of the stream that has left the buffer.
    for (int elements : new int[] {0, 1_500, 16_380, 50_000}) {
      String json = "[]\r\n\n[" + "1,".repeat(elements) + "\n[2]\n[3]\n";

      JsonException refusal = refusal(() -> drain(TREE.readLines(Streams.of(json))));

      assertThat(refusal.line()).isEqualTo(5);
      assertThat(refusal.reason()).endsWith(" (the value starts on line 3)");
    }
    assertThat(refusal(() -> lines("1\n\nx\n"))).hasMessageNotContaining("starts on");
    assertThat(drain(INTEGER.list().readLines(Streams.of("[\n  1\n]\n[2]"))))
        .containsExactly(List.of(1), List.of(2));
  }

  @Test
  void iteratesLinesAsPeopleSaveThem() throws IOException {
    String json = "\n1\r\n\r\n 2 \t\n3";

    assertThat(lines(json)).containsExactly(1, 2, 3);
    assertThat(drain(INTEGER.readLines(Streams.inPieces(json.getBytes(UTF_16), 1))))
        .containsExactly(1, 2, 3);
    assertThat(lines("")).isEmpty();
    assertThat(refusal(() -> lines("1 2\n"))).hasMessageContaining("the end of the line");
  }

  @Test
  void aLineIsHandedOverBeforeTheNextArrives() throws IOException {
    for (String line : List.of("1\n", "1.5\n", "true\n", "\"é\"\n", "{\"a\":[null]}\n")) {
      Streams.Generated feed = Streams.generate("", 3, i -> line, "");
      try (JsonCursor<JsonValue> cursor = TREE.readLines(feed)) {
        for (int count = 1; count <= 3; count++) {
          assertThat(cursor.next()).isEqualTo(TREE.read(line));
          assertThat(feed.consumed()).isEqualTo((long) count * Fixtures.utf8(line).length);
        }
      }
    }
  }

  @Test
  void theSizeLimitHoldsForEachValue() throws IOException {
    JsonCodec<JsonValue> codec = TREE.with(JsonOptions.DEFAULT.withMaxValueBytes(5));
    String json = "{\"skipped\":\"at any length\",\"p\":[ [1,2] , \"abc\", 1234]}";

    assertThat(drain(codec.readArray(Streams.of(json), "/p"))).hasSize(3);
    assertThat(refusal(() -> drain(codec.readLines(Streams.of("[1,2]\n[1,23]")))))
        .hasMessageContainingAll("withMaxValueBytes", "line 2");
  }

  @Test
  void aCursorStopsAtItsEndAFailureOrClose() throws IOException {
    JsonCursor<Integer> ended = INTEGER.readArray(Streams.of("[]"));
    JsonCursor<Integer> failed = INTEGER.readArray(Streams.of("[true,1]"));

    assertThrows(NoSuchElementException.class, ended::next);
    assertThat(ended.hasNext()).isFalse();
    ended.close();
    assertThrows(IllegalStateException.class, ended::hasNext);
    refusal(failed::next);
    assertThrows(IllegalStateException.class, failed::next);
  }

  @Test
  void sinksWriteArraysAndLines() throws IOException {
    JsonCodec<Integer> indented = INTEGER.with(JsonOptions.DEFAULT.withIndent(" "));

    assertThat(written(INTEGER.writeArray(out), List.of())).isEqualTo("[]");
    assertThat(written(INTEGER.writeArray(out, "/a~1b/c"), List.of(1, 2)))
        .isEqualTo("{\"a/b\":{\"c\":[1,2]}}");
    assertThat(written(indented.writeArray(out, "/p"), List.of(1, 2)))
        .isEqualTo("{\n \"p\": [\n  1,\n  2\n ]\n}");
    assertThat(written(indented.list().writeLines(out), List.of(List.of(1), List.of())))
        .isEqualTo("[1]\n[]\n");
    assertThat(written(INTEGER.writeLines(out), List.of())).isEmpty();
  }

  @Test
  void aLongArrayComesOutAsAListDoes() throws IOException {
    List<Integer> values = IntStream.range(0, 20_000).boxed().toList();

    assertThat(written(INTEGER.writeArray(out), values)).isEqualTo(INTEGER.list().toJson(values));
  }

  @Test
  void flushHandsOverWhatWasWritten() throws IOException {
    try (JsonSink<Integer> sink = INTEGER.writeArray(out)) {
      sink.flush();
      sink.write(1);
      sink.flush();
      assertThat(out.toString(UTF_8)).isEqualTo("[1");
    }
    assertThat(out.toString(UTF_8)).isEqualTo("[1]");
  }

  @Test
  void aFailedWriteKeepsEarlierValuesAndLeavesTheArrayOpen() throws IOException {
    List<List<Double>> values = List.of(List.of(1.0), List.of(2.0, Double.NaN));

    assertThat(refusal(() -> written(DOUBLE.list().writeArray(out, "/p"), values)).pointer())
        .isEqualTo("/p/1/1");
    assertThat(out.toString(UTF_8)).isEqualTo("{\"p\":[[1.0],");
    JsonSink<List<Double>> lines = DOUBLE.list().writeLines(out);
    refusal(() -> written(lines, values));
    assertThat(out.toString(UTF_8)).isEqualTo("[1.0]\n");
    assertThrows(IllegalStateException.class, () -> lines.write(List.of()));
  }

  @Test
  void linesAndColumnsAreCountedThroughAllThatLeftTheBuffer() {
    Random random = new Random(1);
    List<String> parts =
        List.of("\n", "\r\n", "\t", "\"\u00e9\ud83d\ude00\",", "1,", "12345,".repeat(70));
    for (int round = 0; round < 60; round++) {
      StringBuilder text = new StringBuilder("[");
      // Later rounds leave out the line breaks, and then all but ASCII.
      int first = round / 20 * 2;
      while (text.length() < 100_000) {
        text.append(parts.get(random.nextInt(first, parts.size())));
      }
      String before = text.toString();
      long line = before.chars().filter(c -> c == '\n').count() + 1;
      int column = before.codePointCount(before.lastIndexOf('\n') + 1, before.length()) + 1;

      JsonException e = refusal(TREE, before + "?]");
      assertThat(e.line() + ":" + e.column()).isEqualTo(line + ":" + column);
    }
  }
}
