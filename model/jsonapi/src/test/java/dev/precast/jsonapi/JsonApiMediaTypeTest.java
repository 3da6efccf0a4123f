package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.errorOf;
import static dev.precast.jsonapi.Json.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonApiMediaTypeTest {
  private static final JsonApiMediaType SERVER =
      JsonApiMediaType.PLAIN.withExt("urn:e", "urn:f").withProfile("urn:p,q;r");

  private static String header(String brief) {
    return json(brief).replace("API", JsonApi.MEDIA_TYPE);
  }

  @Test
  void isWrittenAsAHeaderAndParsedBack() {
    assertThat(SERVER).hasToString(header("API;ext='urn:e urn:f';profile='urn:p,q;r'"));
    assertThat(JsonApiMediaType.parse(SERVER.toString()))
        .isEqualTo(SERVER.withExt("urn:f", "urn:e"));
    assertThat(JsonApiMediaType.PLAIN).hasToString(JsonApi.MEDIA_TYPE);
    assertThat(JsonApiMediaType.ATOMIC).hasToString(JsonApi.ATOMIC_MEDIA_TYPE);
    assertThatThrownBy(() -> SERVER.withExt("a\"b")).hasMessageContaining("not a URI");
  }

  @Test
  void aClientIgnoresOtherParameters() {
    JsonApiMediaType parsed =
        JsonApiMediaType.parse(
            json(
                "Application/VND.API+JSON ; charset=utf-8; EXT = 'urn:a\\'b  urn:c';profile=urn:p"));

    assertThat(parsed.ext()).containsExactly("urn:a\"b", "urn:c");
    assertThat(parsed.profile()).containsExactly("urn:p");
    assertThat(parsed).hasToString(header("API;ext='urn:a%22b urn:c';profile='urn:p'"));
    assertThat(JsonApiMediaType.parse("application/json")).isNull();
    assertThat(JsonApiMediaType.parse(null)).isNull();
  }

  @Test
  void aServerTakesItsExtensionsAndIgnoresUnknownProfiles() {
    assertThat(SERVER.checkContentType(header("API;"))).isEqualTo(JsonApiMediaType.PLAIN);
    assertThat(SERVER.checkContentType(header("API;ext='urn:f';profile='urn:x urn:p,q;r'")))
        .isEqualTo(SERVER.withExt("urn:f"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "API;charset=utf-8",
        "API;q=1",
        "API;ext='urn:e urn:x'",
        "API;ext",
        "API;ext='urn:e",
        "application/json",
        "API, API",
        ""
      })
  void aServerRefusesAnyOtherContentType(String contentType) {
    assertThat(
            errorOf(
                () -> SERVER.checkContentType(contentType.isEmpty() ? null : header(contentType))))
        .startsWith("415 header Content-Type:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          */*                                            | API
          application/json                               | API
          API;charset=utf-8, API                         | API
          API;ext='urn:x', API;ext='urn:e'               | API;ext='urn:e'
          API;q=0.5, API;ext='urn:f';q=0.9, text/html    | API;ext='urn:f'
          API;ext='urn:e';q=0, API;q=0.001;level=1       | API
          API;profile='urn:p,q;r urn:x', API;ext='urn:e' | API;profile='urn:p,q;r'
          """)
  void aServerSendsTheClientsFavourite(String accept, String chosen) {
    assertThat(SERVER.negotiate(header(accept))).hasToString(header(chosen));
    assertThat(SERVER.negotiate(null)).isEqualTo(JsonApiMediaType.PLAIN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "API;charset=utf-8",
        "API;charset=utf-8, */*",
        "API;ext='urn:e urn:x'",
        "API;v=1, API;ext='urn:x'",
        "API;q=0",
        "API;q=high"
      })
  void aServerRefusesAClientThatItCannotSatisfy(String accept) {
    assertThat(errorOf(() -> SERVER.negotiate(header(accept)))).startsWith("406 header Accept:");
  }
}
