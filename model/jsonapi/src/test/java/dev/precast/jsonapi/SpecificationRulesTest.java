package dev.precast.jsonapi;

import static dev.precast.jsonapi.DocumentKind.CREATE;
import static dev.precast.jsonapi.DocumentKind.OPERATIONS;
import static dev.precast.jsonapi.DocumentKind.RELATIONSHIP;
import static dev.precast.jsonapi.DocumentKind.RESPONSE;
import static dev.precast.jsonapi.DocumentKind.UPDATE;
import static dev.precast.jsonapi.Json.value;
import static dev.precast.jsonapi.Json.violations;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.jsonapi.impl.Uris;
import dev.precast.jsonapi.impl.validation.RuleId;
import dev.precast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecificationRulesTest {
  private static final String RESOURCE = "{'data':{'type':'a','id':'1',#}}";
  private static final String RELATION = RESOURCE.replace("#", "'relationships':{'r':#}");
  private static final String LINK = "{'meta':{},'links':{'self':#}}";
  private static final String STEP = "{'atomic:operations':[#]}";
  private static final String REF = "'ref':{'type':'a','id':'1'}";
  private static final String REF_R = "'ref':{'type':'a','id':'1','relationship':'r'}";
  private static final String COMPOUND =
      "{'data':{'type':'a','id':'1','relationships':{'r':{'data':{'type':'b','id':'1'}}}},"
          + "'included':[#]}";

  /** A document that is valid with one text in place of its '#', and has one fault with another. */
  record Case(String violation, DocumentKind kind, String template, String good, String bad) {}

  static Stream<Case> cases() {
    String step = "/atomic:operations/0";
    String relation = "/data/relationships/r";
    String b1 = "{'type':'b','id':'1','relationships':{'r':{'data':[{'type':'b','id':'2'}]}}}";
    return Stream.of(
        new Case("value-type", RESPONSE, "#", "{'meta':{}}", "[]"),
        new Case("value-type /data/id", RESPONSE, "{'data':{'type':'a','id':#}}", "'1'", "1"),
        new Case("value-type /data", CREATE, "{'data':#}", "{'type':'a'}", "null"),
        new Case("value-type /links/self", RESPONSE, LINK, "null", "1"),
        new Case("required-member", RESPONSE, "{#}", "'ns:member':1", "'@member':1"),
        new Case("required-member", RELATIONSHIP, "{#}", "'data':null", "'meta':{}"),
        new Case("required-member", OPERATIONS, "#", step("'op':'remove'," + REF), "{'meta':{}}"),
        new Case("required-member /data", UPDATE, "{'data':{'type':'a',#:'1'}}", "'id'", "'lid'"),
        new Case("required-member " + relation, RESPONSE, RELATION, "{'ns:member':1}", "{}"),
        new Case("required-member " + relation, UPDATE, RELATION, "{'data':[]}", "{'meta':{}}"),
        new Case(
            "required-member " + relation + "/links",
            RESPONSE,
            RELATION,
            "{'links':{'related':'/r','next':'/r?page=2'}}",
            "{'links':{'next':'/r?page=2'}}"),
        new Case(
            "required-member " + relation + "/data",
            RESPONSE,
            RELATION,
            "{'data':{'type':'b','id':'1','lid':'x'}}",
            "{'data':{'type':'b','lid':'x'}}"),
        new Case("required-member /errors/0", RESPONSE, "{'errors':[#]}", "{'id':'1'}", "{}"),
        new Case("unknown-member /data/x", RESPONSE, RESOURCE, "'ns:x':1", "'x':1"),
        new Case(
            "unknown-member /links/self/x",
            RESPONSE,
            LINK,
            "{'href':'','@x':1}",
            "{'href':'','x':1}"),
        new Case(
            "exclusive-members", RESPONSE, "{'errors':[],#:{}}", "'meta'", "'data':null,'meta'"),
        new Case("included-without-data", RESPONSE, "{'included':[],#}", "'data':[]", "'meta':{}"),
        new Case("member-name /meta/a.b", RESPONSE, "{'meta':{#:1}}", "'größe x'", "'a.b'"),
        new Case("member-name /data/type", CREATE, "{'data':{'type':#}}", "'a b'", "' a'"),
        new Case(
            "reserved-field /data/attributes/type",
            RESPONSE,
            RESOURCE,
            "'attributes':{'kind':{'type':1}}",
            "'attributes':{'type':1}"),
        new Case("uri /links/self", RESPONSE, LINK, "'/a?b%5Bc%5D=d'", "'/a?b[c]=d'"),
        new Case(
            "uri /jsonapi/ext/0", RESPONSE, "{'meta':{},'jsonapi':{'ext':[#]}}", "'urn:a'", "'/a'"),
        new Case(
            "json-pointer /errors/0/source/pointer",
            RESPONSE,
            "{'errors':[{'source':{'pointer':#}}]}",
            "'/a~1b'",
            "'a'"),
        new Case(
            "repeated-resource /included/1",
            RESPONSE,
            COMPOUND,
            b1 + ",{'type':'b','id':'2'}",
            b1 + ",{'type':'b','id':'1'}"),
        new Case(
            "repeated-resource /included/0",
            RESPONSE,
            "{'data':{'type':'a','id':'1'#},'included':[{'type':'a','id':'1','attributes':{}}]}",
            "",
            ",'attributes':{}"),
        new Case(
            "repeated-resource /data/1",
            RESPONSE,
            "{'data':[{'type':'a','id':'1'},{'type':#,'id':'1'}]}",
            "'b'",
            "'a'"),
        new Case(
            "unlinked-resource /included/0",
            RESPONSE,
            COMPOUND,
            "{'type':'b','id':'2'}," + b1,
            b1.replace("'1'", "'2'")),
        new Case(
            "field-conflict " + relation,
            RESPONSE,
            RELATION.replace("#}", "{'data':null}},'attributes':{#:1}"),
            "'s'",
            "'r'"),
        new Case(
            "local-id " + relation + "/data",
            CREATE,
            RELATION.replace("#}", "{'data':{'type':'a','id':'1','lid':#}}},'lid':'x'"),
            "'x'",
            "'y'"),
        new Case(
            "link-relation /links/self/rel",
            RESPONSE,
            LINK.replace("#", "{'href':'/','rel':#}"),
            "'edit-form'",
            "'edit form'"),
        new Case(
            "language-tag /links/self/hreflang/1",
            RESPONSE,
            LINK.replace("#", "{'href':'/','hreflang':['en',#]}"),
            "'de-CH-1901'",
            "'de_CH'"),
        new Case("operation " + step + "/op", OPERATIONS, step("'op':#," + REF), "'remove'", "'x'"),
        new Case("operation /atomic:results", RESPONSE, "{'atomic:results':[#]}", "{}", ""),
        new Case("required-member " + step, OPERATIONS, step("'op':'remove',#"), REF, REF_R),
        new Case(
            "required-member " + step + "/data",
            OPERATIONS,
            step("'op':#,'data':{'type':'a'}"),
            "'add'",
            "'update'"),
        new Case(
            "value-type " + step + "/data",
            OPERATIONS,
            step("'op':#,'data':null," + REF_R),
            "'update'",
            "'add'"),
        new Case(
            "exclusive-members " + step,
            OPERATIONS,
            step("'op':'remove','href':'/a/1',#"),
            "'meta':{}",
            REF),
        new Case(
            "exclusive-members",
            RESPONSE,
            "{'atomic:results':[{}],#}",
            "'meta':{}",
            "'errors':[]"));
  }

  private static String step(String members) {
    return STEP.replace("#", "{" + members + "}");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void passesOneDocumentAndFailsItsNeighbour(Case c) {
    JsonValue good = value(c.template.replace("#", c.good));
    JsonValue bad = value(c.template.replace("#", c.bad));
    assertThat(violations(good, c.kind, Rules.SPECIFICATION)).isEmpty();
    assertThat(violations(bad, c.kind, Rules.SPECIFICATION)).containsExactly(c.violation);
  }

  @Test
  void everyRuleOfTheProseHasACase() {
    assertThat(cases().map(c -> c.violation.replaceAll(" .*", "")).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(RuleId.values())
                .filter(r -> r != RuleId.REPEATED_ITEM)
                .map(RuleId::id)
                .toList());
  }

  @Test
  void theManualListsEveryRule() throws IOException {
    assertThat(Files.readString(Shared.projectRoot().resolve("docs/jsonapi-validation.md")))
        .contains(Arrays.stream(RuleId.values()).map(rule -> "| `" + rule.id() + "` |").toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'meta':{},'links':{'self':'/relative'}}",
        "{'meta':{},'links':{'self':null}}",
        "{'meta':{},'links':{'self':{'href':'urn:a','hreflang':['en','fr']}}}",
        "{'meta':{'größe in cm':1}}",
        "{'meta':{},'version:id':'42'}",
        "{'errors':[{'code':'1','@context':'x'}]}",
        "{'errors':[{'code':'1'},{'code':'1'}]}"
      })
  void allowsWhatOnlyTheSchemaForbids(String document) {
    assertThat(violations(value(document), RESPONSE, Rules.SPECIFICATION)).isEmpty();
    assertThat(violations(value(document), RESPONSE, Rules.SCHEMA)).hasSize(1);
  }

  @Test
  void theSchemaComparesItemsByValue() {
    String errors = "{'errors':[{'meta':{'a':10,'b':'x'}},{'meta':{'b':'x','a':#}}]}";
    assertThat(violations(value(errors.replace("#", "0.10e2")), RESPONSE, Rules.SCHEMA))
        .containsExactly("repeated-item /errors/1");
    for (String other : List.of("1", "-10", "'10'", "10e99999999999")) {
      assertThat(violations(value(errors.replace("#", other)), RESPONSE, Rules.SCHEMA)).isEmpty();
    }
  }

  @Test
  void reportsEveryViolationAndSaysWhy() {
    JsonValue document = value("{'data':{'id':1,'attributes':{'a/b':1}}}");
    assertThat(JsonApiValidator.validate(document, RESPONSE, Rules.SCHEMA))
        .extracting((Violation v) -> v.pointer() + ": " + v.message())
        .containsExactly(
            "/data: A resource must have the member type",
            "/data/id: Expected a string but found a number",
            "/data/attributes/a~1b: \"a/b\" is not a legal name, which has only ASCII letters and"
                + " digits, with '-' and '_' between them");
  }

  @Test
  void aRepeatedResourceStillClaimsItsLocalId() {
    JsonValue document =
        value(
            "{'data':[{'type':'a','id':'1'},{'type':'a','id':'1','lid':'x'},"
                + "{'type':'a','id':'2','lid':'x'}]}");

    assertThat(violations(document, RESPONSE, Rules.SPECIFICATION))
        .containsExactly("repeated-resource /data/1", "repeated-resource /data/2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ADD,{'op':'remove','ref':{NEW}}                                |
          {'op':'remove','ref':{NEW}},ADD                                | local-id /atomic:operations/0/ref
          ADD,{'op':'remove','ref':{'type':'b','lid':'x'}}               | local-id /atomic:operations/1/ref
          ADD,{'op':'remove','ref':{NEW,'id':'1'}}                       | exclusive-members /atomic:operations/1/ref
          ADD,ADD                                                        | local-id /atomic:operations/1/data
          ADD,{'op':'add','data':{'type':'b','lid':'x'}}                 |
          ADD,{'op':'update','data':{NEW}}                               |
          {'op':'update','data':{NEW}}                                   | local-id /atomic:operations/0/data
          {'op':'update','data':{NEW,'id':'1'}},{'op':'remove','ref':{NEW}} |
          {'op':'add','data':{NEW,'relationships':{'r':{'data':{NEW}}}}} |
          {'op':'add','data':{'type':'b','relationships':{'r':{'data':[{NEW}]}}}} | local-id /atomic:operations/0/data/relationships/r/data/0
          {'op':'update','ref':{'type':'a','id':'1','relationship':'r'},'data':{NEW}} | local-id /atomic:operations/0/data
          """)
  void operationsGiveALocalIdOnceAndBeforeTheyUseIt(String operations, @Nullable String violation) {
    String list =
        operations
            .replace("ADD", "{'op':'add','data':{NEW}}")
            .replace("NEW", "'type':'a','lid':'x'");

    assertThat(
            violations(
                value("{'atomic:operations':[" + list + "]}"), OPERATIONS, Rules.SPECIFICATION))
        .isEqualTo(Stream.ofNullable(violation).toList());
  }

  @Test
  void aRequestMayNameATargetTwice() {
    JsonValue request = value("{'data':[{'type':'a','id':'1'},{'type':'a','id':'1'}]}");

    assertThat(violations(request, RELATIONSHIP, Rules.SPECIFICATION)).isEmpty();
  }

  @Test
  void doesNotRepeatAVeryLongNameWithoutEnd() {
    String faults = "{'data':[" + "1,".repeat(999) + "1]}";
    String document = RELATION.replace("#", faults);
    JsonValue longName = value(document.replace("'r'", "'" + "r".repeat(2_475) + "'"));

    assertThat(violations(value(document), RESPONSE, Rules.SPECIFICATION)).hasSize(1_000);
    // Each pointer has 2,502 to 2,504 characters.
    assertThat(violations(longName, RESPONSE, Rules.SPECIFICATION)).hasSize(400);
  }

  @TestFactory
  Stream<DynamicTest> acceptsTheExamplesOfTheSpecification() {
    return Corpus.each(
        "examples",
        file -> {
          JsonValue document = JsonValue.CODEC.read(Shared.bytes(file));
          List<DocumentKind> kinds =
              Corpus.name(file).endsWith("request.json")
                  ? List.of(CREATE, UPDATE, RELATIONSHIP, OPERATIONS)
                  : List.of(RESPONSE);
          // One example is a fragment that has nothing but the jsonapi object.
          boolean isFragment = document.asObject().keySet().equals(Set.of("jsonapi"));
          assertThat(kinds.stream().map(kind -> violations(document, kind, Rules.SPECIFICATION)))
              .contains(isFragment ? List.of("required-member") : List.of());
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://u:p@example.org:8080/a;b/%7E?c=d&e=/?#f/?",
        "mailto:a@example.org",
        "file:///a",
        "http://[2001:db8::1]:80/",
        "http://[::ffff:192.0.2.1]",
        "http://[1:2:3:4:5:6:7:8]",
        "http://[v1.a:b]"
      })
  void acceptsUris(String uri) {
    assertThat(Uris.isValid(uri, false)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b",
        "/é",
        "/%4",
        "/%zz",
        "/a#b#c",
        "1a:b",
        ":b",
        "//a@b@c",
        "//a:b/",
        "//[1::2::3]",
        "//[1:2]",
        "//[::1.2.3.256]",
        "/a[0]"
      })
  void refusesWhatIsNoUriReference(String text) {
    assertThat(Uris.isValid(text, true)).isFalse();
  }
}
