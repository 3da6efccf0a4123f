package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;
import static dev.precast.language.behaviour.Documents.json;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.precast.JsonCodec;
import dev.precast.JsonCodecs;
import dev.precast.JsonOptions;
import dev.precast.JsonReader;
import dev.precast.JsonValue;
import dev.precast.JsonWriter;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.Redacted;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Secrets stay out of messages. */
class RedactedTest {
  static final class Loud extends JsonCodec<StringBuilder> {
    @Override
    public StringBuilder read(JsonReader reader) throws IOException {
      String text = reader.nextString();
      throw reader.error("Expected less than " + text + " but found more");
    }

    @Override
    public void write(StringBuilder value, JsonWriter writer) {
      throw new IllegalStateException("Cannot write " + value);
    }
  }

  @JsonSubtypes
  sealed interface Grant {}

  @JsonModel
  non-sealed interface Token extends Grant {
    @Nullable Integer open();

    @Redacted
    @JsonMember(aliases = "alias")
    @Nullable String text();

    @Redacted
    @Nullable Integer pin();

    @Redacted
    @Nullable UUID key();

    @Redacted
    Map<String, Integer> codes();

    @Redacted
    @JsonUsing(Loud.class)
    @Nullable StringBuilder custom();
  }

  @JsonModel
  record Login(@Redacted String password) {
    @Override
    public String toString() {
      return "Login";
    }
  }

  @JsonModel
  record Form(@JsonFlatten Login login) {}

  private static final JsonCodec<Token> TOKEN = RedactedTest_TokenJson.CODEC;

  @Test
  void aSecretIsReadAndWrittenButNotShown() {
    String text = "{'type':'Token','open':1,'text':'hunter2'}";

    assertWrittenBack(TOKEN, text);
    assertThat(read(TOKEN, text))
        .hasToString(
            "Token{open=1, text=<redacted>, pin=<redacted>, key=<redacted>, codes=<redacted>, custom=<redacted>}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'pin':'hunter2' | /pin | Expected an integer",
        "'key':'hunter2' | /key | Expected a UUID",
        "'alias':hunter2 | /alias | Expected a",
        "'text':'a'hunter2' | /text | after a member",
        "'codes':{'hunter2':true} | /codes | Expected an integer",
        "'codes':{'hunter2':1,'hunter2':2} | /codes | The value is not valid",
        "'custom':'hunter2' | /custom | The value is not valid"
      })
  void anErrorSaysWhereAndWhyWithoutIt(String member, String pointer, String reason) {
    for (JsonCodec<?> codec : List.of(TOKEN, RedactedTest_GrantJson.CODEC)) {
      String text = "{" + member + ",'type':'Token'}";

      assertRefused(codec, text, pointer, reason);
      assertHidden(catchThrowable(() -> codec.read(json(text))));
    }
  }

  @Test
  void nothingElseShowsIt() {
    assertHidden(
        catchThrowable(() -> RedactedTest_FormJson.CODEC.read(json("{'password':hunter2}"))));
    assertHidden(
        catchThrowable(() -> TOKEN.fromValue(JsonValue.CODEC.read(json("{'pin':'hunter2'}")))));
    assertHidden(
        catchThrowable(
            () ->
                TOKEN.toJson(
                    RedactedTest_TokenJson.builder()
                        .custom(new StringBuilder("hunter2"))
                        .build())));
  }

  @Test
  void otherErrorsLoseNothing() {
    assertRefused(TOKEN, "{'text':'a','open':'x'}", "/open", "found the string 'x'");
    assertRefused(
        TOKEN.with(JsonOptions.DEFAULT.withMaxStringLength(4)),
        "{'text':'hunter2'}",
        "/text",
        "withMaxStringLength");
    // The next document on the same tokenizer has no secrets.
    assertRefused(
        JsonCodecs.mapOf(JsonCodecs.INTEGER), "{'pin':'x'}", "/pin", "found the string 'x'");
  }

  private static void assertHidden(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    assertThat(trace.toString()).contains("JsonException", "@Redacted").doesNotContain("hunter2");
  }
}
