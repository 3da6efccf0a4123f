package dev.precast;

import static dev.precast.Fixtures.TREE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputOptionsTest {
  private static final JsonOptions HTML_SAFE = JsonOptions.DEFAULT.withHtmlSafe(true);
  private static final JsonCodec<BigDecimal> DECIMAL =
      Fixtures.codec(JsonReader::nextBigDecimal, (value, writer) -> writer.value(value));

  @Test
  void htmlSafeEscapesMarkupAndLineSeparatorsInNamesAndValues() {
    String text = "</script>&'\u2028\u2029\u2027\u20ac\u202a\u00a8";
    String escaped =
        "\"\\u003c/script\\u003e\\u0026\\u0027\\u2028\\u2029\u2027\u20ac\u202a\u00a8\"";
    JsonValue value = JsonValue.object(Map.of(text, JsonValue.of(text)));

    assertThat(TREE.with(HTML_SAFE).toJson(value)).isEqualTo("{" + escaped + ":" + escaped + "}");
    assertThat(TREE.with(HTML_SAFE.withIndent(" ")).toJson(value))
        .isEqualTo("{\n " + escaped + ": " + escaped + "\n}");
    assertThat(TREE.toJson(value)).contains(text);
  }

  @Test
  void htmlSafeHoldsAcrossBuffersAndInSinks() throws IOException {
    JsonValue value = JsonValue.of("\u2028<\u2026a".repeat(20_000));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonSink<JsonValue> lines = TREE.with(HTML_SAFE).writeLines(out)) {
      lines.write(value);
    }

    assertThat(out.toString(UTF_8))
        .isEqualTo('"' + "\\u2028\\u003c\u2026a".repeat(20_000) + "\"\n");
  }

  @ParameterizedTest
  @CsvSource({
    "0.00000000, 0.00000000",
    "-1.5e-7, -0.00000015",
    "1e3, 1000",
    "0e99, 0",
    "1e-9, 0.000000001",
    "1e-10, 1E-10",
    "1e9, 1000000000",
    "1e10, 1E+10",
    "1e999999999, 1E+999999999"
  })
  void plainDecimalsHaveNoExponentWithinTheLimitOnDigits(BigDecimal value, String expected) {
    JsonCodec<BigDecimal> plain =
        DECIMAL.with(JsonOptions.DEFAULT.withPlainDecimals(true).withMaxNumberDigits(10));

    assertThat(plain.toJson(value)).isEqualTo(expected);
    assertThat(plain.read(expected)).isEqualByComparingTo(value);
    assertThat(DECIMAL.toJson(value)).isEqualTo(value.toString());
  }

  @Test
  void eachOptionSurvivesSettingTheOthers() {
    JsonOptions options =
        JsonOptions.DEFAULT
            .withHtmlSafe(true)
            .withMaxHashCollisions(5)
            .withMaxValueBytes(4)
            .withMaxStringLength(3)
            .withMaxNumberDigits(2)
            .withMaxDepth(1)
            .withIndent(" ")
            .withPlainDecimals(true)
            .withLastMemberWins(false);

    assertThat(options)
        .extracting(
            JsonOptions::maxDepth,
            JsonOptions::maxNumberDigits,
            JsonOptions::maxStringLength,
            JsonOptions::maxValueBytes,
            JsonOptions::maxHashCollisions,
            JsonOptions::indent,
            JsonOptions::lastMemberWins,
            JsonOptions::plainDecimals,
            JsonOptions::htmlSafe)
        .containsExactly(1, 2, 3, 4L, 5, " ", false, true, true);
  }
}
