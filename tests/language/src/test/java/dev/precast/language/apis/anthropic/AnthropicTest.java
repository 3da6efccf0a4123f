package dev.precast.language.apis.anthropic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonEvent;
import dev.precast.language.apis.Corpus;
import dev.precast.language.apis.EventStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnthropicTest {
  private static final String TEXT = "anthropic/basic_response.sse";
  private static final String TOOL = "anthropic/tool_use_response.sse";

  /** Returns a recording with the empty line that its last event lacks. */
  private static EventStream<StreamEvent> stream(String file) {
    String events = new String(Corpus.bytes(file), UTF_8) + "\n\n";
    return new EventStream<>(StreamEventJson.CODEC, events.getBytes(UTF_8), null);
  }

  @ParameterizedTest
  @ValueSource(strings = {TEXT, TOOL})
  void aStreamMayBeCutAnywhere(String file) throws IOException {
    stream(file).assertReadWhenCutAnywhere();
  }

  @ParameterizedTest
  @ValueSource(strings = {TEXT, TOOL})
  void aStreamThatEndsEarlyGivesItsCompleteEvents(String file) throws IOException {
    stream(file).assertReadWhenTruncatedAnywhere();
  }

  @ParameterizedTest
  @ValueSource(strings = {TEXT, TOOL})
  void aStreamIsWrittenBack(String file) throws IOException {
    stream(file).assertTypedAndWrittenBack();
  }

  @ParameterizedTest
  @ValueSource(strings = {TEXT, TOOL})
  void withoutTheEmptyLineTheLastEventIsDropped(String file) throws IOException {
    List<JsonEvent<StreamEvent>> all = stream(file).events();
    assertThat(all).endsWith(new JsonEvent<>("message_stop", "", new StreamEvent.MessageStop()));
    assertThat(new EventStream<>(StreamEventJson.CODEC, Corpus.bytes(file), null).events())
        .isEqualTo(all.subList(0, all.size() - 1));
  }

  @Test
  void textComesInPieces() throws IOException {
    assertThat(stream(TEXT).events())
        .filteredOn(event -> event.name().equals("content_block_delta"))
        .extracting(event -> ((StreamEvent.BlockDelta) event.data()).delta())
        .containsExactly(
            new StreamEvent.TextDelta("Hello"),
            new StreamEvent.TextDelta(" there"),
            new StreamEvent.TextDelta("!"));
  }

  @Test
  void aToolIsUsed() throws IOException {
    List<JsonEvent<StreamEvent>> events = stream(TOOL).events();
    StreamEvent.BlockStart start = (StreamEvent.BlockStart) events.get(6).data();
    StreamEvent.MessageDelta end = (StreamEvent.MessageDelta) events.get(13).data();
    assertThat(((Message.ToolUse) start.contentBlock()).name()).isEqualTo("get_weather");
    assertThat(end.delta().stopReason()).isEqualTo(Message.StopReason.TOOL_USE);
  }
}
