package dev.precast.orcid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.precast.JsonException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadPersonTest {
  private static final String RECORD =
      "{\"orcid-identifier\": {}, \"person\": " + Documents.COMPLETE + ", \"path\": \"/\"}";

  @Test
  void takesAPersonOrARecord() {
    Person expected = PersonJson.CODEC.read(Documents.COMPLETE);
    assertThat(read(Documents.COMPLETE)).isEqualTo(expected);
    assertThat(read(RECORD)).isEqualTo(expected);
  }

  @Test
  void anErrorBodyBecomesAnExceptionWithItsMessageAndCodes() {
    String body =
        """
        {"response-code": 409, "developer-message": "409 Conflict: the record is locked",
         "user-message": "Locked.", "error-code": "9018", "more-info": "https://example.org/9018"}
        """;
    OrcidApiException e = catchThrowableOfType(OrcidApiException.class, () -> read(body));
    assertThat(e).hasMessage("409 Conflict: the record is locked");
    assertThat(e.error().responseCode()).isEqualTo(409);
    assertThat(e.error().errorCode()).isEqualTo(9018);
    assertThat(e.error().userMessage()).isEqualTo("Locked.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"developer-message": null, "user-message": "Not found."}  | Not found.
          {"error": "invalid_token", "error_description": "Expired"} | Expired
          {"error": "unauthorized"}                                  | unauthorized
          {"response-code": 500}                                     | {"response-code":500}
          """)
  void theMessageIsTheMostDetailedThereIs(String body, String message) {
    assertThatThrownBy(() -> read(body)).isInstanceOf(OrcidApiException.class).hasMessage(message);
  }

  @Test
  void aPersonMayHaveAnExtraMemberCalledError() {
    assertThat(read("{\"error\": 1, \"path\": \"p\"}").extras()).containsOnlyKeys("error");
  }

  @Test
  void aRecordWithoutItsPersonIsNotAnEmptyPerson() {
    assertThat(failure("{\"orcid-identifier\": {}, \"path\": \"/\"}").reason())
        .contains("\"person\"");
  }

  @Test
  void missingMembersAreAllNamedAtTheirObject() {
    JsonException e =
        failure("{\"path\": \"p\",\n \"external-identifiers\": {\"external-identifier\": [{}]}}");
    assertThat(e.reason())
        .containsIgnoringCase("missing")
        .contains("external-id-type", "external-id-value");
    assertThat(e.pointer()).isEqualTo("/external-identifiers/external-identifier/0");
    assertThat(e.line()).isEqualTo(2);
  }

  @Test
  void aWrongTypeSaysWhatWasExpectedAndWhere() {
    JsonException e = failure("{\"person\": {\"name\": {\n  \"given-names\": {\"value\": 42}}}}");
    assertThat(e.reason()).contains("string", "42");
    assertThat(e.pointer()).isEqualTo("/person/name/given-names/value");
    assertThat(List.of(e.line(), e.column())).containsExactly(2, 28);
  }

  @Test
  void aCutOffBodySaysSoAndWhere() {
    JsonException e = failure(RECORD.substring(0, RECORD.indexOf("ceramics")));
    assertThat(e.reason()).contains("cut off");
    assertThat(e.pointer()).isEqualTo("/person/keywords/keyword/0/content");
  }

  @Test
  void aBodyCutOffAtAnyByteIsAnErrorOnItsLastLine() {
    byte[] whole = Documents.COMPLETE.strip().getBytes(UTF_8);
    int line = 1;
    for (int length = 1; length < whole.length; length++) {
      line += whole[length - 1] == '\n' ? 1 : 0;
      byte[] part = Arrays.copyOf(whole, length);
      JsonException e =
          catchThrowableOfType(JsonException.class, () -> PersonJson.CODEC.read(part));
      assertThat(e.reason()).as("after %d bytes", length).contains("cut off");
      assertThat(e.line()).as("after %d bytes", length).isEqualTo(line);
    }
  }

  @Test
  void theXmlThatOrcidSendsByDefaultIsRecognised() {
    assertThat(failure("<?xml version=\"1.0\"?><person:person/>").reason()).contains("XML");
  }

  private static Person read(String json) {
    return Orcid.readPerson(json.getBytes(UTF_8));
  }

  private static JsonException failure(String json) {
    return catchThrowableOfType(JsonException.class, () -> read(json));
  }
}
