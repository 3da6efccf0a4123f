package dev.precast.gedcomx;

import static dev.precast.gedcomx.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.gedcomx.vocabulary.IdentifierType;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The validator's rules for the values of agents, documents and places. */
class ValueRulesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mailto:a@example.org",
        "MAILTO:a.b+c@localhost?subject=Hi",
        "mailto:a@example.org,b@example.org",
        "mailto:%22a%20b%22@example.org",
        "mailto:åse@blå.example",
        "mailto:a@[192.0.2.1]"
      })
  void anEmailAddress(String uri) {
    assertThat(agent("emails", uri)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nope",
        "",
        "a@example.org",
        "mailto:",
        "mailto:nope",
        "mailto:a@",
        "mailto:@example.org",
        "mailto:a@b@c",
        "mailto:a b@example.org",
        "mailto:a@example..org",
        "mailto:a@example.org,",
        "tel:1"
      })
  void noEmailAddress(String uri) {
    assertThat(agent("emails", uri)).containsExactly("/agents/0/emails/0 email");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tel:+1-201-555-0123",
        "fax:+1.201.555.5555",
        "TEL:(201)%20555 0123;ext=4",
        "tel:7042;phone-context=example.org",
        "tel:1A;phone-context=example.org",
        "sms:+15105550101,+15105550102?body=hi"
      })
  void aPhoneNumber(String uri) {
    assertThat(agent("phones", uri)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nope",
        "",
        "555-0123",
        "tel:",
        "tel:nope",
        "tel:+-",
        "tel:1+2",
        "tel:1A",
        "sms:?body=1",
        "mailto:a@example.org"
      })
  void noPhoneNumber(String uri) {
    assertThat(agent("phones", uri)).containsExactly("/agents/0/phones/0 phone");
  }

  @Test
  void aVeryLongAddressOrNumberNeedsNoStack() {
    assertThat(agent("emails", "mailto:a@" + "b.".repeat(200_000))).hasSize(1);
    assertThat(agent("phones", "tel:" + "1-".repeat(200_000))).isEmpty();
  }

  @Test
  void aTextIsPlainOrXhtml() {
    assertThat(
            violations(
                """
        {'documents': [{'text': '', 'textType': 'plain'}, {'text': '', 'textType': 'xhtml'}, {'text': ''},
                       {'text': '', 'textType': 'markdown'}]}"""))
        .containsExactly("/documents/3/textType text-type");
  }

  @Test
  void aPlacesUriIsNotInTheFormatsNamespace() {
    assertThat(
            violations(
                """
        {'places': [{'names': [{'value': ''}], 'place': {'resource': 'http://gedcomx.org/Voss'}},
                    {'names': [{'value': ''}], 'place': {'resource': 'http://example.org/Voss'}}]}"""))
        .containsExactly("/places/0/place place-uri");
  }

  @Test
  void aPersistentIdentifierMayBeAString() {
    Gedcomx tree = read("{'persons':[{'identifiers':{'http://gedcomx.org/Persistent':'ark:/1'}}]}");

    assertThat(tree.persons().get(0).identifier(IdentifierType.PERSISTENT)).isEqualTo("ark:/1");
    assertThat(GedcomxValidator.validate(tree)).isEmpty();
  }

  private static Stream<String> agent(String member, String uri) {
    return violations("{'agents':[{'%s':[{'resource':'%s'}]}]}".formatted(member, uri));
  }

  private static Stream<String> violations(String json) {
    return GedcomxValidator.validate(read(json)).stream().map(v -> v.pointer() + " " + v.rule());
  }
}
