package dev.precast.blog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BlogClientTest {
  private static final Path ROOT = Shared.projectRoot();

  @Test
  void printsWhatTheManualShows() throws Exception {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      BlogClient.main(new String[0]);
    } finally {
      System.setOut(console);
    }

    assertThat(printed.toString(UTF_8)).isEqualToNormalizingNewlines(blocks("text").get(0));
  }

  @Test
  void theManualsCodeIsThisExamples() throws IOException {
    StringBuilder source = new StringBuilder();
    for (String name : List.of("Article", "Person", "BlogServer", "BlogClient")) {
      source.append(
          Files.readString(
              ROOT.resolve("examples/blog/src/main/java/dev/precast/blog/" + name + ".java")));
    }

    assertThat(blocks("java"))
        .hasSizeGreaterThan(5)
        .allSatisfy(block -> assertThat(source.toString()).containsIgnoringWhitespaces(block));
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
        .matcher(Files.readString(ROOT.resolve("docs/jsonapi.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
