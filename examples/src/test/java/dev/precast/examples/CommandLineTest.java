package dev.precast.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final String PERSON = "{\"path\":\"/0000-0002-1825-0097/person\"}";

  @ParameterizedTest
  @ValueSource(strings = {"--help", "-h", "orcid print --help"})
  void helpNamesEveryFormatAndCommand(String args) {
    assertThat(Run.of("", args.split(" ")).success())
        .startsWith("Usage:")
        .contains("summary", "print", "validate", "--pretty", "Exit status")
        .contains(Main.FORMATS.stream().map(Format::name).toList());
  }

  @Test
  void noArgumentsPointToTheHelp() {
    assertThat(Run.of("").failure()).startsWith("Expected a format (").endsWith("see --help");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xml print              | but found 'xml'
          orcid                  | Expected a command (summary, print, validate, cv);
          orcid show             | but found 'show'
          orcid print a b        | Expected one file but found 2
          orcid print --fast     | Unknown option '--fast'
          orcid summary --pretty | Only print takes --pretty
          """)
  void wrongArgumentsAreNamed(String args, String message) {
    assertThat(Run.of(PERSON, args.split(" ")).failure()).contains(message);
  }

  @Test
  void readsAFileOrStandardInput(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("person.json"), PERSON);
    assertThat(Run.of("", "orcid", "print", file.toString()).success()).isEqualTo(PERSON + "\n");
    assertThat(Run.of(PERSON, "orcid", "print").success()).isEqualTo(PERSON + "\n");
    assertThat(Run.of(PERSON, "orcid", "print", "-").success()).isEqualTo(PERSON + "\n");
  }

  @Test
  void prettyIndents() {
    assertThat(Run.of(PERSON, "orcid", "print", "--pretty").success())
        .isEqualTo("{\n  \"path\": \"/0000-0002-1825-0097/person\"\n}\n");
  }

  @Test
  void aFileThatCannotBeReadIsNamed(@TempDir Path folder) {
    String absent = folder.resolve("absent.json").toString();
    assertThat(Run.of("", "orcid", "print", absent).failure())
        .isEqualTo("Cannot read " + absent + ": No such file");
    assertThat(Run.of("", "orcid", "print", folder.toString()).failure())
        .startsWith("Cannot read " + folder);
    assertThat(Run.of("", "orcid", "print", "a\0b").failure()).startsWith("Cannot read a b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"a\":\n", "<html>", "{} {}"})
  void whatIsNotJsonIsAnErrorWithAPlaceInEveryFormatAndCommand(String input) {
    for (Format format : Main.FORMATS) {
      for (Arguments.Command command : Arguments.Command.values()) {
        assertThat(Run.of(input, format.name(), command.word()).failure()).contains(", line ");
      }
    }
  }

  @Test
  void aFailedWriteIsAnError() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(PERSON.getBytes(UTF_8));
    assertThat(new CommandLine(Main.FORMATS, in, closed, err).run("orcid", "print")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).startsWith("error: Cannot write the output");
  }
}
