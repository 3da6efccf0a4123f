package dev.precast.orcid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonValue;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class FormatsTest {
  private static final String URI_MEMBER = "/name/source/source-orcid/uri";
  private static final String EMAIL_MEMBER = "/emails/email/0/email";

  record Sample(String pointer, String text, boolean valid) {
    String document() {
      return Documents.completeWith(pointer, JsonValue.of(text).toString());
    }
  }

  static Stream<Sample> samples() {
    return Stream.of(
            samples(
                URI_MEMBER,
                true,
                "https://orcid.org/client/APP-1?a=b#c",
                "urn:isbn:123",
                "http://[::1]:80/%20",
                "mailto:a@example.org"),
            samples(
                URI_MEMBER,
                false,
                "",
                "orcid.org/0000",
                "//orcid.org",
                "https://orcid.org/a b",
                "https://orcid.org/é",
                "https://orcid.org/%zz",
                "https://orcid.org/?a[b]=1",
                "1a:b"),
            samples(
                EMAIL_MEMBER,
                true,
                "a@example.org",
                "first.o'last+tag@a-b.example.ac.nz",
                "\"a b@c\"@example.org",
                "a@localhost",
                "a@[192.0.2.1]",
                "a@[IPv6:2001:db8::1]"),
            samples(
                EMAIL_MEMBER,
                false,
                "",
                "a",
                "a@",
                "@example.org",
                "a b@example.org",
                ".a@example.org",
                "a..b@example.org",
                "a@b@example.org",
                "a@example..org",
                "a@-example.org",
                "a@example.org.",
                "a@[192.0.2.300]",
                "a@[IPv6:1::2::3]",
                "a".repeat(65) + "@example.org"))
        .flatMap(Function.identity());
  }

  private static Stream<Sample> samples(String pointer, boolean valid, String... texts) {
    return Stream.of(texts).map(text -> new Sample(pointer, text, valid));
  }

  @TestFactory
  Stream<DynamicTest> urisAndEmailAddressesAreChecked() {
    return DynamicTest.stream(
        samples(),
        Sample::toString,
        sample ->
            assertThat(OrcidValidator.validate(JsonValue.CODEC.read(sample.document())))
                .extracting(found -> found.pointer() + " " + found.rule())
                .isEqualTo(sample.valid() ? List.of() : List.of(sample.pointer() + " format")));
  }

  @Test
  void aVeryLongAddressIsRefusedWithoutOverflowingTheStack() {
    assertThat(Formats.isEmail("a.".repeat(100_000) + "a@example.org")).isFalse();
    assertThat(Formats.isEmail("a@" + "a.".repeat(100_000) + "org")).isFalse();
  }
}
