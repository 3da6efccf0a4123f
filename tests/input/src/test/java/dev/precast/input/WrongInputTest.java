package dev.precast.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.input.model.ArticleJson;
import dev.precast.input.model.NestJson;
import dev.precast.input.model.SampleJson;
import dev.precast.jsonapi.JsonApi;
import dev.precast.orcid.Orcid;
import dev.precast.testing.Outcome;
import dev.precast.testing.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The wrong thing is named, whichever codec gets it. */
class WrongInputTest {
  private static JsonException refusal(JsonCodec<?> codec, byte[] json) {
    JsonException refusal = assertThrows(JsonException.class, () -> codec.read(json));
    assertThat(Outcome.of(() -> codec.read(Streams.inPieces(json, 1))).refusal())
        .isEqualTo(refusal.getMessage());
    return refusal;
  }

  private static JsonException refusal(JsonCodec<?> codec, String json) {
    return refusal(codec, json.getBytes(UTF_8));
  }

  private static JsonException sample(String members) {
    return refusal(SampleJson.CODEC, "{\"put-code\":1,\"display-name\":\"\",\n" + members + "}");
  }

  private static Map<String, byte[]> otherFiles(Format format) throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(gzip)) {
      out.write(format.bytes());
    }
    return Map.of(
        "an HTML page", "\r\n<html><title>503</title>".getBytes(UTF_8),
        "found XML", "<?xml version=\"1.0\"?>\n<person:person/>".getBytes(UTF_8),
        "a GEDCOM 5 text file", "0 HEAD\r\n1 CHAR UNICODE".getBytes(UTF_16),
        "a zip archive", "PK\003\004\024\0".getBytes(UTF_8),
        "gzip data", gzip.toByteArray(),
        "the input is empty", new byte[0],
        "Windows-1252", format.text().getBytes(Charset.forName("windows-1252")),
        "A second value", format.text().repeat(2).getBytes(UTF_8));
  }

  @ParameterizedTest
  @EnumSource
  void otherKindsOfFileAreNamed(Format format) throws IOException {
    otherFiles(format)
        .forEach(
            (name, file) -> assertThat(refusal(format.codec, file)).hasMessageContaining(name));
  }

  @Test
  void theOrcidEntryPointNamesThemToo() throws IOException {
    otherFiles(Format.ORCID)
        .forEach(
            (name, file) ->
                assertThat(assertThrows(JsonException.class, () -> Orcid.readPerson(file)))
                    .hasMessageContaining(name));
  }

  @ParameterizedTest
  @EnumSource
  void aBodyThatIsCutOffAnywhereIsCalledSo(Format format) {
    byte[] json = format.rewrite(format.bytes());
    for (int length = 1; length < json.length; length++) {
      byte[] head = Arrays.copyOf(json, length);

      assertThat(Outcome.of(() -> format.codec.read(head)).refusal())
          .as(new String(head, UTF_8))
          .contains("cut off");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"displayName", "DISPLAY_NAME", "dispaly-name", "display-nam"})
  void aNearSpellingOfAMissingMemberIsPointedOut(String near) {
    String json = "{\"%s\":\"a \\\"b\\\\\",\"other\":{\"putCode\":[1]}}".formatted(near);

    assertThat(refusal(SampleJson.CODEC, json).reason())
        .isEqualTo(
            "Missing the required members \"put-code\", \"display-name\" (is \"%s\" a misspelling of it?)",
            near);
  }

  @Test
  void nearSpellingsAreFoundInTheFormatsAndInStrictModels() {
    assertThat(refusal(Format.ORCID.codec, "{\"Path\":\"/x\"}")).hasMessageContaining("\"Path\"");
    assertThat(
            refusal(
                ArticleJson.ONE,
                "{\"data\":{\"attributes\":{\"titel\":\"\"},\"type\":\"articles\"}}"))
        .hasMessageContainingAll("\"titel\"", "/data/attributes");
    assertThat(sample("\"strict\":{\"first_name\":\"\"}"))
        .hasMessageContaining("did you mean \"firstName\"?");
  }

  @Test
  void aNearSpellingOfADiscriminatorIsPointedOut() {
    assertThat(sample("\"shapes\":[{\"Type\":\"dot\"}]"))
        .hasMessageContainingAll("\"type\"", "\"Type\" a misspelling", "/shapes/0");
    assertThat(refusal(JsonApi.UNTYPED, "{\"data\":{\"Type\":\"articles\"}}"))
        .hasMessageContaining("\"Type\" a misspelling");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "count":1.5                               | an integer but found 1.5 | /count         | 9
          "small":128                               | from -128 to 127         | /small         | 9
          "weight":1e39                             | fits a float             | /weight        | 10
          "big":1e1000                              | withMaxNumberDigits      | /big           | 7
          "exact":1e9999999999                      | fits a BigDecimal        | /exact         | 9
          "bytes":"a*=="                            | Base64                   | /bytes         | 9
          "colour":"blue"                           | one of [RED, GREEN]      | /colour        | 10
          "uuid":"1-2-3-4-5"                        | "1-2-3-4-5"              | /uuid          | 8
          "day":"2024-02-30"                        | "2024-02-30"             | /day           | 7
          "by-number":{"x":[]}                      | an integer               | /by-number/x   | 14
          "by-key":[1]                              | found an array           | /by-key        | 10
          "created":{"value":true}                  | an integer               | /created/value | 20
          "größe/😀":1                              | a string                 | /größe~1😀     | 11
          "title":"other"                           | is repeated              | /title         | 15
          "shapes":[{"label":"","type":"star"}]     | "star"                   | /shapes/0/type | 30
          "shapes":[{"label":1,"type":"dot"}]       | a string                 | /shapes/0/label | 20
          "placed":{"x":-1,"y":0,"label":""}        | x is negative            | /placed        | 34
          "placed":{"label":"","x":1,"y":[]}        | an integer               | /placed/y      | 32
          """)
  void aValueThatDoesNotFitIsLocated(String members, String cause, String pointer, int column) {
    JsonException e = sample(members);

    assertThat(e.reason()).contains(cause);
    assertThat(List.of(e.pointer(), e.line(), e.column())).containsExactly(pointer, 2, column);
  }

  @Test
  void aSetOfCollidingElementsIsRefused() {
    assertThat(sample("\"keys\":[" + Workload.colliding(2_000, "") + "]"))
        .hasMessageContainingAll("colliding", "/keys/");
  }

  @Test
  void collisionsOfSetsWithinSetsMultiplyButThoseOfNeighboursDoNot() {
    assertThat(NestJson.CODEC.read("{" + collidingPairs(8) + "}").set()).hasSize(2);
    assertThatThrownBy(() -> NestJson.CODEC.read("{" + collidingPairs(9) + "}"))
        .isInstanceOf(JsonException.class)
        .hasMessageContainingAll("colliding", "/set/1");
    String neighbours = ("{" + collidingPairs(1) + "},").repeat(20);
    assertThat(NestJson.CODEC.read("{\"set\":[{\"list\":[" + neighbours + "{}]}]}").set())
        .hasSize(1);
  }

  /** Two elements that differ only in texts with one hash code, at each level. */
  private static String collidingPairs(int levels) {
    String inner = levels == 1 ? "" : collidingPairs(levels - 1) + ",";
    return "\"set\":[{" + inner + "\"text\":\"Aa\"},{" + inner + "\"text\":\"BB\"}]";
  }
}
