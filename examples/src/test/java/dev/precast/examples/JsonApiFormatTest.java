package dev.precast.examples;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Shared;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonApiFormatTest {
  private static final String PAGE =
      """
      {"data": [{"type": "articles", "id": "1", "relationships": {
         "author": {"data": {"type": "people", "id": "9"}},
         "editor": {"data": {"type": "people", "id": "2"}},
         "cover": {"data": null},
         "comments": {"links": {"related": "/articles/1/comments"}}}}],
       "included": [{"type": "people", "id": "9", "attributes": {"name": "Zoë"}}],
       "links": {"next": "/articles?page=2"}}
      """;

  @Test
  void summarisesACompoundDocument() {
    assertThat(Run.of(PAGE, "jsonapi", "summary").success())
        .isEqualTo(
            """
            Data: 1 articles
            Included: 1 people
            Relationships: 1 empty, 1 not included, 1 resolved, 1 without linkage
            Next page: /articles?page=2
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"data": {"type": "a", "id": 1}}                  | Data: a/1
          {"data": {"type": "a"}}                           | Data: new a
          {"data": null}                                    | Data: null
          {"data": []}                                      | Data: an empty collection
          {"errors": [{"status": 404, "title": "Gone"}]}    | Error: 404, Gone
          {"errors": [{"id": "x"}]}                         | Error: {"id":"x"}
          {"atomic:operations": [{"op": "add"}]}            | Operations: 1 add
          {"atomic:results": [{}, {}]}                      | Results: 2
          """)
  void summarisesEveryKindOfDocument(String document, String lastLine) {
    assertThat(Run.of(document, "jsonapi", "summary").success()).endsWith(lastLine + "\n");
  }

  @Test
  void printsAllOfADocument() {
    assertSameJson(PAGE, Run.of(PAGE, "jsonapi", "print").success());
  }

  @Test
  void validatesByTheProse() {
    Run unlinked = Run.of(PAGE.replaceFirst("\"9\"", "\"8\""), "jsonapi", "validate");
    String operations = "{\"atomic:operations\": [{\"op\": \"remove\", \"href\": \"/a/1\"}]}";

    assertThat(Run.of(PAGE, "jsonapi", "validate").success()).isEqualTo("No violations\n");
    assertThat(Run.of(operations, "jsonapi", "validate").success()).isEqualTo("No violations\n");
    assertThat(unlinked.status()).isEqualTo(1);
    assertThat(unlinked.out()).startsWith("/included/0: ").endsWith("[unlinked-resource]\n");
  }

  @Test
  void aResourceWithoutATypeIsAnError() {
    assertThat(Run.of("{\"data\": {}}", "jsonapi", "print").failure())
        .contains("\"type\"", "/data");
  }

  @TestFactory
  Stream<DynamicTest> summarisesAndPrintsTheResponsesOfRealServers() {
    return DynamicTest.stream(
        Shared.jsonFiles("corpus/jsonapi/servers").stream(),
        Path::toString,
        file -> {
          String json = Files.readString(file);
          assertThat(Run.of(json, "jsonapi", "summary").success()).startsWith("Data: ");
          assertSameJson(json, Run.of(json, "jsonapi", "print").success());
        });
  }
}
