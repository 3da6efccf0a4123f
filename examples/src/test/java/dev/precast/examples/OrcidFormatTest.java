package dev.precast.examples;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.precast.testing.Shared;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrcidFormatTest {
  private static final String PERSON =
      """
      {"last-modified-date": {"value": 1700000000000},
       "name": {"given-names": {"value": "Zoë"}, "family-name": null},
       "emails": {"email": [{"email": "zoe@example.org", "put-code": null}]},
       "keywords": {"keyword": [{"content": "glaze\\r\\nkilns"}, {"content": "\\u001bclay"}]},
       "path": "/0000-0002-1825-0097/person"}
      """;
  private static final String RECORD =
      "{\"orcid-identifier\": {}, \"history\": {\"claimed\": true}, \"person\": " + PERSON + "}";

  @Test
  void summarisesAPersonOrARecordWithOneLineForEachSection() {
    for (String document : List.of(PERSON, RECORD)) {
      assertThat(Run.of(document, "orcid", "summary").success())
          .isEqualTo(
              """
              Name: Zoë
              iD: 0000-0002-1825-0097
              Last modified: 2023-11-14T22:13:20Z
              E-mail: zoe@example.org
              Keywords: glaze kilns;  clay
              """);
    }
  }

  @Test
  void theSummaryPointsOutAMistypedId() {
    assertThat(Run.of(PERSON.replace("0097", "0098"), "orcid", "summary").success())
        .contains("iD: not valid", "check digit 7");
  }

  @Test
  void printsAllOfARecord() {
    assertSameJson(RECORD, Run.of(RECORD, "orcid", "print").success());
  }

  @Test
  void violationsGiveStatusOne() {
    String violation = "/emails/email/0/put-code: Expected an integer but found null [type]\n";
    assertThat(Run.of(PERSON, "orcid", "validate")).isEqualTo(new Run(1, violation, ""));
    assertThat(Run.of(RECORD, "orcid", "validate"))
        .isEqualTo(new Run(1, "/person" + violation, ""));
  }

  @Test
  void aValidDocumentSaysSo() {
    assertThat(Run.of("{\"path\": \"\"}", "orcid", "validate").success())
        .isEqualTo("No violations\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary", "print", "cv"})
  void anErrorBodyGivesItsMessage(String command) {
    String body = "{\"response-code\": 404, \"developer-message\": \"No such\\nrecord\"}";
    assertThat(Run.of(body, "orcid", command).failure())
        .isEqualTo("ORCID answered with an error: No such\\u000arecord");
  }

  @Test
  void anotherEndpointsBodyHasNoSummaryAndIsNotCalledValid() {
    String works = "{\"group\": [], \"path\": \"/0000-0002-1825-0097/works\"}";
    assertThat(Run.of(works, "orcid", "summary").failure()).contains("not a person");
    assertThat(Run.of(works, "orcid", "validate").failure())
        .startsWith("Only a person or a record");
  }

  @TestFactory
  Stream<DynamicTest> printsThePublicBodiesOfOtherEndpoints() {
    return DynamicTest.stream(
        Shared.jsonFiles("corpus/orcid-activities").stream()
            .filter(file -> !file.getFileName().toString().startsWith("error")),
        Path::toString,
        file ->
            assertSameJson(
                Files.readString(file), Run.of("", "orcid", "print", file.toString()).success()));
  }

  @TestFactory
  Stream<DynamicTest> summarisesAndPrintsThePublicDocuments() {
    return Shared.jsonFiles("corpus/orcid").stream()
        .map(
            file ->
                dynamicTest(
                    file.toString(),
                    () -> {
                      assertThat(Run.of("", "orcid", "summary", file.toString()).success())
                          .startsWith("Name: ");
                      assertSameJson(
                          Files.readString(file),
                          Run.of("", "orcid", "print", file.toString()).success());
                    }));
  }
}
