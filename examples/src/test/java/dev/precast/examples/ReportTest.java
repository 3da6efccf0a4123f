package dev.precast.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.Violation;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Report ECHO =
      new Report("echo", "repeat it", json -> List.of(JsonValue.CODEC.read(json) + "\nagain"));
  private static final List<Format> FORMATS =
      List.of(new Plain("with", List.of(ECHO)), new Plain("without", List.of()));

  private record Plain(String name, List<Report> reports) implements Format {
    @Override
    public String description() {
      return "any JSON";
    }

    @Override
    public List<String> summary(byte[] json) {
      return List.of(json.length + " bytes");
    }

    @Override
    public String print(byte[] json, JsonOptions options) {
      return JsonValue.CODEC.with(options).toJson(JsonValue.CODEC.read(json));
    }

    @Override
    public List<Violation> validate(byte[] json) {
      return List.of();
    }
  }

  @Test
  void aReportIsACommandOfItsFormatAlone() {
    assertThat(Run.of(FORMATS, "[1]", "with", "echo").success()).isEqualTo("[1] again\n");
    assertThat(Run.of(FORMATS, "[1]", "with", "summary").success()).isEqualTo("3 bytes\n");
    assertThat(Run.of(FORMATS, "[1]", "without", "echo").failure())
        .startsWith("Expected a command (summary, print, validate) but found 'echo'");
    assertThat(Run.of(FORMATS, "[1]", "with").failure())
        .startsWith("Expected a command (summary, print, validate, echo);");
  }

  @Test
  void aReportFailsAsOtherCommandsDo() {
    assertThat(Run.of(FORMATS, "[1", "with", "echo").failure()).contains(", line ");
    assertThat(Run.of(FORMATS, "[1]", "with", "echo", "--pretty").failure())
        .startsWith("Only print takes --pretty");
  }

  @Test
  void theHelpNamesAReportWithItsFormat() {
    assertThat(Run.of(FORMATS, "", "--help").success())
        .contains("  echo        repeat it (with only)\n");
  }
}
