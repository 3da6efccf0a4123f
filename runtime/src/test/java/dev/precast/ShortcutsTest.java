package dev.precast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Name;
import dev.precast.internal.Output;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What lets a codec match a whole value at once, and bind a member after a later one. */
class ShortcutsTest {
  private static final String PADDING = " ".repeat(16);

  private interface Reader {
    String read(Input in) throws IOException;
  }

  private static JsonCodec<String> codec(Reader reader) {
    return new DirectCodec<>() {
      @Override
      protected String decode(Input in) throws IOException {
        return reader.read(in);
      }

      @Override
      protected void encode(String value, Output out) throws IOException {
        out.value(value);
      }
    };
  }

  private static final JsonCodec<String> BETWEEN =
      codec(
          in -> {
            String text = in.nextBetween(Name.verbatim("{\"a\":[\""), Name.verbatim("\"]}"));
            return text != null ? text : "slowly " + in.read(JsonValue.CODEC);
          });

  private static final JsonCodec<String> SECOND_THEN_FIRST =
      codec(
          in -> {
            in.beginObject();
            in.find(Name.of("first"));
            long first = in.hold();
            in.skipValue();
            in.find(Name.of("second"));
            String second = in.nextString();
            long here = in.seek(first, Name.of("first"));
            String both = second + in.nextString();
            in.seek(here, Name.of("second"));
            in.release();
            return in.hasMember() ? "more" : both;
          });

  @BeforeAll
  static void readByWords() throws IOException {
    Fixtures.readByWords();
  }

  @Test
  void nextBetweenTakesOnlyAPlainStringInExactlyItsPlace() {
    assertThat(BETWEEN.read("{\"a\":[\"x\"]}" + PADDING)).isEqualTo("x");
    for (String other : List.of("{\"b\":[\"x\"]}", "{\"a\":[\"x\",1]}", "{\"a\":[\"\\n\"]}")) {
      assertThat(BETWEEN.read(other + PADDING)).isEqualTo("slowly " + other);
    }
  }

  @Test
  void nextBetweenKeepsToTheLimits() {
    JsonOptions options = JsonOptions.DEFAULT;
    for (JsonOptions tight :
        List.of(
            options.withMaxDepth(1),
            options.withMaxStringLength(2),
            options.withMaxValueBytes(9))) {
      assertThatThrownBy(() -> BETWEEN.with(tight).read("{\"a\":[\"xyz\"]}" + PADDING))
          .isInstanceOf(JsonException.class)
          .hasMessageContaining("JsonOptions.withMax");
    }
  }

  @Test
  void aDeclaredNameMayBeLongerThanTheLimitHoweverItIsFound() {
    JsonCodec<String> tight = SECOND_THEN_FIRST.with(JsonOptions.DEFAULT.withMaxStringLength(2));
    for (String first : List.of("first", "\\u0066irst")) {
      assertThat(tight.read("{\"" + first + "\":\"a\",\"x\":0,\"second\":\"b\"}")).isEqualTo("ba");
    }
    assertThatThrownBy(() -> tight.read("{\"other\":0,\"first\":\"a\",\"second\":\"b\"}"))
        .hasMessageContaining("withMaxStringLength");
  }

  @Test
  void seekGoesBackBeyondTheBufferOfAStream() throws IOException {
    String second = "b".repeat(100_000);
    byte[] json = ("{\"first\":\"a\",\"second\":\"" + second + "\"}").getBytes(UTF_8);
    assertThat(SECOND_THEN_FIRST.read(new ByteArrayInputStream(json))).isEqualTo(second + "a");
  }

  @Test
  void anErrorAfterSeekIsAtTheEarlierMember() {
    assertThatThrownBy(() -> SECOND_THEN_FIRST.read("{\"first\":1,\n\"second\":\"b\"}"))
        .hasMessageEndingWith("(at /first, line 1, column 10)");
  }
}
