package dev.precast;

import static dev.precast.Fixtures.TREE;
import static dev.precast.Fixtures.drain;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.internal.Input;
import dev.precast.internal.Output;
import dev.precast.testing.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The static methods that release 0.1.0 had on Input and Output. */
class ForwardsTest {
  private static final JsonOptions OPTIONS = JsonOptions.DEFAULT;
  private static final JsonValue ONE = JsonValue.of(1);

  @Test
  void thoseOfInputStillRead() throws IOException {
    assertThat(Input.read(TREE, new byte[] {'1'}, OPTIONS)).isEqualTo(ONE);
    assertThat(Input.read(TREE, "1", OPTIONS)).isEqualTo(ONE);
    assertThat(Input.read(TREE, Streams.of("1"), OPTIONS)).isEqualTo(ONE);
    assertThat(drain(Input.cursor(TREE, Streams.of("1\n1"), null, OPTIONS)))
        .containsExactly(ONE, ONE);
    assertThat(drain(Input.cursor(TREE, Streams.of("{\"a\":[1]}"), new String[] {"a"}, OPTIONS)))
        .containsExactly(ONE);
    assertThat(Input.shorten("abcdefgh", 4)).isEqualTo("abc...h");
  }

  /** This method declares no exception, and gives a value of no particular type. */
  @Test
  void theyNeedNoTypesAndLetAStreamsExceptionThrough() {
    Object value = ONE;
    OutputStream closed = OutputStream.nullOutputStream();
    assertThatCode(closed::close).doesNotThrowAnyException();
    Runnable write = () -> Output.write(TREE, value, closed, OPTIONS);
    JsonSink<Object> sink = Output.sink(TREE, closed, null, OPTIONS);

    assertThat(Input.read(TREE, Streams.of("1"), OPTIONS)).isEqualTo(value);
    assertThatThrownBy(write::run).isInstanceOf(IOException.class);
    assertThatThrownBy(
            () -> {
              sink.write(value);
              sink.close();
            })
        .isInstanceOf(IOException.class);
  }

  @Test
  void thoseOfOutputStillWrite() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Output.write(TREE, ONE, out, OPTIONS);
    for (String[] path : Arrays.asList(null, new String[] {"a"})) {
      try (JsonSink<JsonValue> sink = Output.sink(TREE, out, path, OPTIONS)) {
        sink.write(ONE);
      }
    }

    assertThat(out.toString(UTF_8)).isEqualTo("11\n{\"a\":[1]}");
    assertThat(Output.toBytes(TREE, ONE, OPTIONS)).containsExactly('1');
    assertThat(Output.toJson(TREE, ONE, OPTIONS)).isEqualTo("1");
  }
}
