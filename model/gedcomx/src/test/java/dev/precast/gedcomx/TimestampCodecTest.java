package dev.precast.gedcomx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.precast.JsonException;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampCodecTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1500",
        "-1.5e3",
        "'-1500'",
        "'1969-12-31T23:59:58.500Z'",
        "'1970-01-01T00:59:58.5+01:00'"
      })
  void everySpellingOfAnInstantIsWrittenAsMilliseconds(String spelling) {
    Attribution read = Documents.read("{'attribution':{'created':" + spelling + "}}").attribution();

    assertThat(read.created()).isEqualTo(Instant.parse("1969-12-31T23:59:58.500Z"));
    assertThat(AttributionJson.CODEC.toJson(read)).isEqualTo("{\"created\":-1500}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "true",
        "1.5",
        "'today'",
        "'2020-01-01T00:00'",
        "'2020-01-01T00:00:00.0001Z'",
        "'+999999999-01-01T00:00Z'"
      })
  void whatIsNoExactMillisecondIsAnErrorWithItsPointer(String json) {
    assertThatExceptionOfType(JsonException.class)
        .isThrownBy(() -> Documents.read("{'attribution':{'created':" + json + "}}"))
        .satisfies(e -> assertThat(e.pointer()).isEqualTo("/attribution/created"));
  }

  @Test
  void aFractionOfAMillisecondIsNotDroppedSilently() {
    Attribution built = AttributionJson.builder().modified(Instant.ofEpochSecond(0, 1)).build();

    assertThatExceptionOfType(JsonException.class)
        .isThrownBy(() -> AttributionJson.CODEC.toJson(built))
        .withMessageContaining("milliseconds");
  }
}
