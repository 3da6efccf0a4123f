package dev.precast;

import static dev.precast.testing.Streams.cutAt;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.precast.testing.Streams;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventsTest {
  private static final JsonCodec<JsonValue> TREE = JsonValue.CODEC;

  private static <T> List<T> all(JsonCursor<T> cursor) throws IOException {
    List<T> values = new ArrayList<>();
    while (cursor.hasNext()) {
      values.add(cursor.next());
    }
    return values;
  }

  private static String read(String stream) throws IOException {
    return all(TREE.readEvents(Streams.of(stream))).toString().replace("JsonEvent", "");
  }

  private static JsonException refusal(String stream) {
    return catchThrowableOfType(JsonException.class, () -> read(stream));
  }

  @Test
  void fieldsFollowTheStandard() throws IOException {
    assertThat(read("\uFEFFevent: a\nid: 1\ndata: 1\n\ndata:2\n\n"))
        .isEqualTo("[[a, 1, 1], [message, 1, 2]]");
    assertThat(read(": hello\nretry: 5\nDATA: x\n data: x\ndata: [1,\n:c\ndata\ndata: 2]\n\n"))
        .isEqualTo("[[message, , [1,2]]]");
    assertThat(read("event:  a:b\ndata: 1\nevent\n\nevent:  a:b\ndata: 1\n\n"))
        .isEqualTo("[[message, , 1], [ a:b, , 1]]");
    assertThat(read("id: 1\nevent: lost\n\nid: 2\0\ndata: 1\n\nid\ndata: 2\n\n"))
        .isEqualTo("[[message, 1, 1], [message, , 2]]");
    assertThat(read("data:\n\n\n\ndata: \ndata\n\n")).isEqualTo("[]");
    assertThat(read("")).isEqualTo("[]");
  }

  @Test
  void anEventThatIsNotFinishedIsDropped() throws IOException {
    for (String rest : List.of("d", "data: 2", "data: 2\n", "data: 2\r\n", "data: [")) {
      assertThat(read("data: 1\n\n" + rest)).isEqualTo("[[message, , 1]]");
    }
  }

  @Test
  void anEndMarkerEndsTheStreamAndMustCome() throws IOException {
    for (String end : List.of("data: [DONE]\n\ndata: x\n\n", "data:[DONE]")) {
      assertThat(all(TREE.readEvents(Streams.of("data: 1\n\n" + end), "[DONE]"))).hasSize(1);
    }
    assertThatThrownBy(() -> all(TREE.readEvents(Streams.of("data: 1\n\ndata: [DO"), "[DONE]")))
        .hasMessageContaining("Expected [DONE] but found the end of the input; is it cut off?");
    assertThatIllegalArgumentException().isThrownBy(() -> TREE.readEvents(Streams.of(""), "a\nb"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n"})
  void anEventIsHandedOverBeforeMoreIsRead(String end) throws IOException {
    Streams.Generated stream =
        Streams.generate("", Long.MAX_VALUE - 2, i -> "data: " + i % 10 + end + end, "");
    JsonCursor<JsonEvent<Integer>> events = JsonCodecs.INTEGER.readEvents(stream);

    for (int i = 0; i < 3; i++) {
      assertThat(events.next().data()).isEqualTo(i);
      assertThat(stream.consumed()).isEqualTo((i + 1L) * (7 + 2 * end.length()));
    }
  }

  @Test
  void anErrorHasTheLineAndColumnInTheStream() {
    JsonException e = refusal("data: 1\r\n\r\nid: 2\ndata: {\"a\":\n: comment\ndata:[0,x]}\n\n");

    assertThat(List.<Object>of(e.pointer(), e.line(), e.column())).containsExactly("/a/1", 6, 9);
    assertThat(refusal("{\"error\":\"denied\"}"))
        .hasMessageContaining("Expected an event stream but found JSON");
  }

  @Test
  void anErrorsBodyIsNotAStreamOfNoEvents() {
    for (String body : List.of("\n{\"error\":1}\n", "<html>", "upstream connect error")) {
      assertThat(refusal(body)).hasMessageContaining("check the response's status");
    }
    assertThat(refusal("data: [DONE]\n\n")).hasMessageContaining("as the end marker");
  }

  @Test
  void theSizeLimitHoldsForEachEventAndLine() throws IOException {
    JsonCodec<JsonValue> small = TREE.with(JsonOptions.DEFAULT.withMaxValueBytes(20));

    assertThat(
            all(small.readEvents(Streams.of(": comment\n".repeat(99) + "data: 1\n\n".repeat(99)))))
        .hasSize(99);
    for (String piece : List.of("x", "data: 1\n")) {
      JsonCursor<JsonEvent<JsonValue>> endless =
          small.readEvents(Streams.generate("", Long.MAX_VALUE - 2, i -> piece, ""));

      assertThatThrownBy(endless::hasNext).hasMessageContaining("withMaxValueBytes");
      assertThatIllegalStateException().isThrownBy(endless::hasNext);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"data: 1\n\n", "event: a\n", "id: 1\n", "retry: 1\n", ": ping\n"})
  void anEventStreamIsRecognisedElsewhere(String stream) {
    assertThatThrownBy(() -> all(TREE.readLines(Streams.of(stream))))
        .hasMessageContaining("an event stream; use readEvents");
    assertThatThrownBy(() -> TREE.read(stream)).hasMessageContaining("readEvents");
  }

  @Test
  void eachEventIsWrittenOnceItIsWhole() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JsonCodec<List<Double>> codec =
        JsonCodecs.DOUBLE.list().with(JsonOptions.DEFAULT.withIndent(" "));
    try (JsonSink<JsonEvent<List<Double>>> sink =
        codec.writeEvents(new BufferedOutputStream(out), "[DONE]")) {
      sink.write(new JsonEvent<>("a", "1", List.of(1.0)));
      assertThat(out.toString(UTF_8)).isEqualTo("event: a\nid: 1\ndata: [1.0]\n\n");
      out.reset();
      assertThatThrownBy(() -> sink.write(new JsonEvent<>(List.of(Double.NaN))))
          .isInstanceOf(JsonException.class);
    }
    assertThat(out.size()).as("no half event, and no marker after a failure").isZero();
  }

  @Test
  void aNameOrAnIdCannotAddFields() {
    assertThatIllegalArgumentException().isThrownBy(() -> new JsonEvent<>("a\ndata: 2", 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new JsonEvent<>("", "1\r", 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new JsonEvent<>("", "\0", 1));
  }

  @Provide
  Arbitrary<List<JsonEvent<String>>> events() {
    Arbitrary<String> field =
        Arbitraries.strings().withChars(" :a\t\u00e9\u2028\uFEFF").ofMaxLength(3);
    Arbitrary<String> data =
        Arbitraries.strings().withChars("\r\n\"data: \u540d\ud83d").ofMaxLength(6);
    return Combinators.combine(field, field, data).as(JsonEvent<String>::new).list().ofMaxSize(4);
  }

  @Property(tries = 200)
  void whatIsWrittenReadsBackWithAnyLineEndAndAnyCut(
      @ForAll("events") List<JsonEvent<String>> events) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonSink<JsonEvent<String>> sink = JsonCodecs.STRING.writeEvents(out, "[DONE]")) {
      for (JsonEvent<String> event : events) {
        sink.write(event);
      }
    }
    for (String end : List.of("\n", "\r", "\r\n")) {
      byte[] bytes = out.toString(UTF_8).replace("\n", end).getBytes(UTF_8);
      for (int cut = 0; cut <= bytes.length; cut++) {
        assertThat(all(JsonCodecs.STRING.readEvents(cutAt(bytes, cut), "[DONE]")))
            .isEqualTo(events);
      }
    }
  }
}
