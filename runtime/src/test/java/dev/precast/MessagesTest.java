package dev.precast;

import static dev.precast.Fixtures.SKIP;
import static dev.precast.Fixtures.TREE;
import static dev.precast.Fixtures.location;
import static dev.precast.Fixtures.refusal;
import static dev.precast.Fixtures.utf8;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                              | the input is empty         | ` 1:1`
          ` ␊ `                          | the input is empty         | ` 2:2`
          <!DOCTYPE html><html>           | an HTML page               | ` 1:1`
          `␊<HTML lang="en">`            | an HTML page               | ` 2:1`
          <?xml version="1.0"?><a/>       | found XML                  | ` 1:1`
          <person:person path="/x">       | found XML                  | ` 1:1`
          <h1>502 Bad Gateway</h1>        | HTML or XML                | ` 1:1`
          `0 HEAD␍␊1 GEDC`              | a GEDCOM 5 text file       | ` 1:1`
          %PDF-1.7                        | a PDF file                 | ` 1:1`
          {"a":[1,2                       | cut off                    | /a/1 1:10
          {"a":"b                         | cut off                    | /a 1:8
          {"a":tr                         | cut off                    | /a 1:6
          [1.                             | cut off                    | /0 1:4
          [1,]                            | trailing comma             | /1 1:4
          {"a":1 , }                      | trailing comma             | ` 1:10`
          {'a':1}                         | single quote               | ` 1:2`
          {a:1}                           | the unquoted text "a"      | ` 1:2`
          [1 /* one */]                   | a comment                  | /0 1:4
          // note                         | a comment                  | ` 1:1`
          {} {}                           | A second value             | ` 1:4`
          {}}                             | the end of the input       | ` 1:3`
          [NaN]                           | "NaN"                      | /0 1:2
          [True]                          | "True"                     | /0 1:2
          [01]                            | start with a zero          | /0 1:2
          [1 2]                           | but found the number 2     | /0 1:4
          {"a" 1}                         | ':' after a member's name  | /a 1:6
          ["a\tb"]                        | control character          | /0 1:4
          ["C:\\dir"]                     | after a backslash          | /0 1:6
          ["\\u12g4"]                     | four hexadecimal digits    | /0 1:7
          {"a/b":{"~":[0,?]}}             | Expected a value           | /a~1b/~0/1 1:16
          `{"é😀":␍␊ ["é😀",?]}`        | Expected a value           | /é😀/1 2:8
          """)
  void namesTheCauseAndThePlace(String row, String cause, String place) {
    String json = row.replace('␍', '\r').replace('␊', '\n');
    for (JsonCodec<?> codec : List.of(TREE, SKIP)) {
      for (byte[] bytes : List.of(utf8(json), utf8("\uFEFF" + json), json.getBytes(UTF_16))) {
        JsonException e = refusal(codec, bytes);

        assertThat(e.reason()).contains(cause);
        assertThat(location(e)).isEqualTo(place);
      }
    }
  }

  @Test
  void namesCompressedFiles() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(gzip)) {
      out.write(utf8("{}"));
    }
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      out.putNextEntry(new ZipEntry("tree.json"));
    }

    assertThat(refusal(TREE, gzip.toByteArray())).hasMessageContaining("gzip data");
    assertThat(refusal(TREE, zip.toByteArray())).hasMessageContaining("a zip archive");
  }

  @Test
  void namesALegacyCodePage() {
    for (String text : List.of("Zoë Smith", "café", "“quoted”")) {
      byte[] json = ("{\"name\":\"" + text + "\"}").getBytes(Charset.forName("windows-1252"));

      assertThat(refusal(TREE, json)).hasMessageContainingAll("not UTF-8", "Windows-1252", "/name");
      assertThat(refusal(SKIP, json)).hasMessageContaining("Windows-1252");
    }
  }

  @Test
  void refusesHalfACharacterInUtf16() {
    byte[] json = "[\"😀\"]".getBytes(UTF_16LE);

    assertThat(refusal(TREE, Arrays.copyOf(json, 6))).hasMessageContaining("not valid UTF-16");
    assertThat(refusal(TREE, Arrays.copyOf(json, 9))).hasMessageContaining("not valid UTF-16");
    assertThat(location(refusal(() -> TREE.read("[\"a\uD83D\"]")))).isEqualTo("/0 1:4");
  }

  @Test
  void quotesOnlyAShortEscapedPiece() {
    String hostile = "\\u001b[2J\\n\\u202e" + "x".repeat(10_000);
    for (JsonException e :
        List.of(
            refusal(JsonCodecs.LONG, '"' + hostile + '"'),
            refusal(JsonCodecs.BOOLEAN, '"' + hostile + '"'),
            refusal(TREE, "{\"%s\":1,\"%s\":2}".formatted(hostile, hostile)),
            refusal(TREE, "<\033[2J\u202e" + hostile),
            refusal(TREE, "x\033[2J\u202e" + hostile))) {
      assertThat(e.getMessage())
          .hasSizeLessThan(450)
          .contains("\\u001b")
          .doesNotContain("\033", "\n", "\u202e");
    }
  }

  @Test
  void saysWhatWasExpectedAndWhatWasFound() {
    assertThat(refusal(JsonCodecs.STRING.list(), "[\"a\", 12]"))
        .hasMessage("Expected a string but found the number 12 (at /1, line 1, column 7)");
    assertThat(refusal(JsonCodecs.INTEGER, "null").reason())
        .isEqualTo("Expected an integer but found null");
    assertThat(refusal(JsonCodecs.INTEGER, "2147483648").reason())
        .isEqualTo("Expected an integer from -2147483648 to 2147483647 but found 2147483648");
    assertThat(refusal(JsonCodecs.LONG, "1.5").reason())
        .isEqualTo("Expected an integer but found 1.5");
    assertThat(refusal(JsonCodecs.DOUBLE, "\"NaN\"").reason())
        .isEqualTo("Expected a number but found the string \"NaN\"");
    assertThat(refusal(JsonCodecs.BOOLEAN.list(), "{}").reason())
        .isEqualTo("Expected an array but found an object");
  }

  @Test
  void aRepeatIsAcceptedOnlyIfEqualOrTheLastWins() {
    String conflict = "{\"a\":1,\"b\":0,\"\\u0061\":2}";

    assertThat(TREE.read("{\"a\":{\"x\":1,\"y\":2},\"a\":{\"y\":2.0,\"x\":1}}").asObject())
        .hasSize(1);
    assertThat(refusal(TREE, conflict)).hasMessageContainingAll("\"a\"", "withLastMemberWins");
    assertThat(Fixtures.LAST_WINS.read(conflict)).hasToString("{\"a\":2,\"b\":0}");
    assertThat(SKIP.read(conflict)).isTrue();
  }
}
