package dev.precast.orcid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonValue;
import dev.precast.Violation;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrcidValidatorTest {
  @Test
  void aValidPersonHasNoViolations() {
    assertThat(validate(Documents.COMPLETE)).isEmpty();
  }

  @Test
  void reportsEveryViolationInTheDocumentsOrder() {
    String json =
        """
        {"name": {"visibility": "PUBLIC", "given-names": "Ada"},
         "emails": {"email": [{"email": "ada", "put-code": null}, []]},
         "researcher-urls": {"researcher-url": [{}]}}
        """;
    assertThat(validate(json))
        .extracting(Violation::toString)
        .containsExactly(
            "(top level): Missing member \"path\" [required]",
            "/name/visibility: Expected one of public, limited, registered-only, private but found \"PUBLIC\" [enum]",
            "/name/given-names: Expected an object or null but found \"Ada\" [type]",
            "/emails/email/0/email: Expected an e-mail address but found \"ada\" [format]",
            "/emails/email/0/put-code: Expected an integer but found null [type]",
            "/emails/email/1: Expected an object but found an array [type]",
            "/researcher-urls/researcher-url/0: Missing member \"url-name\" [required]",
            "/researcher-urls/researcher-url/0: Missing member \"url\" [required]");
  }

  @Test
  void aLongValueIsShortened() {
    assertThat(validate("\"" + "😀".repeat(1000) + "\""))
        .extracting(Violation::message)
        .containsExactly(
            "Expected an object but found \"" + "😀".repeat(22) + "..." + "😀".repeat(7) + '"');
  }

  @Test
  void aRecordIsCheckedInItsIdAndItsPerson() {
    JsonValue record =
        JsonValue.CODEC.read(
            "{\"orcid-identifier\": {\"uri\": \"x\"}, \"person\": {\"path\": 1}, \"history\": 1}");
    assertThat(OrcidValidator.validateRecord(record))
        .extracting(Violation::pointer)
        .containsExactly("/orcid-identifier/uri", "/person/path");
    assertThat(OrcidValidator.validateRecord(JsonValue.CODEC.read("{}")))
        .extracting(Violation::rule)
        .containsExactly("required", "required");
  }

  private static List<Violation> validate(String json) {
    return OrcidValidator.validate(JsonValue.CODEC.read(json));
  }
}
