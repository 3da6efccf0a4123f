package dev.precast.language.apis.openai;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.language.apis.Corpus;
import dev.precast.language.apis.EventStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenAiTest {
  private static final String TEXT = "openai/83b060bae42eb41c4.sse";
  private static final String TOOL = "openai/2018feb66ae13fcf5.sse";

  private static EventStream<Chunk> stream(String file) {
    return new EventStream<>(ChunkJson.CODEC, Corpus.bytes(file), "[DONE]");
  }

  private static List<Chunk.Choice> choices(String file) throws IOException {
    return stream(file).events().stream()
        .flatMap(event -> event.data().choices().stream())
        .toList();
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

  @Test
  void textComesInPieces() throws IOException {
    List<Chunk.Choice> choices = choices(TEXT);
    assertThat(choices)
        .extracting(choice -> choice.delta().content())
        .containsExactly("", "Foo", "!", null);
    assertThat(choices.get(1).logprobs().content().get(0).logprob()).isEqualTo(-0.0025094282);
    assertThat(choices.get(3).finishReason()).isEqualTo(Chunk.FinishReason.STOP);
  }

  @Test
  void argumentsComeInPieces() throws IOException {
    List<String> pieces =
        choices(TOOL).stream()
            .flatMap(choice -> choice.delta().toolCalls().stream())
            .map(call -> call.function().arguments())
            .toList();
    assertThat(String.join("", pieces)).isEqualTo("{\"city\":\"New York City\"}");
  }
}
