package dev.precast.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.GedcomxValidator;
import dev.precast.gedcomx.date.FormalDate;
import dev.precast.input.model.Article;
import dev.precast.input.model.ArticleJson;
import dev.precast.jsonapi.DocumentKind;
import dev.precast.jsonapi.JsonApiException;
import dev.precast.jsonapi.JsonApiValidator;
import dev.precast.jsonapi.Rules;
import dev.precast.orcid.Orcid;
import dev.precast.orcid.OrcidApiException;
import dev.precast.orcid.OrcidId;
import dev.precast.orcid.OrcidValidator;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The formats' violations and exceptions quote input as the reader does: short, and escaped. */
class QuotingTest {
  private static final String TEXT = "\n\033[2J\u009b\u2028\u202e " + "x".repeat(100_000);

  /** Returns JSON with the text for each '*'. */
  private static String json(String singleQuoted) {
    String string = JsonValue.of(TEXT).toString();
    return singleQuoted.replace('\'', '"').replace("*", string.substring(1, string.length() - 1));
  }

  private static JsonValue tree(String singleQuoted) {
    return JsonValue.CODEC.read(json(singleQuoted));
  }

  private static void assertQuotes(List<Violation> violations, String... rules) {
    assertThat(violations)
        .allSatisfy(found -> assertThat(found.toString()).matches("[ -~]{1,600}"))
        .filteredOn(found -> found.message().contains("xxx"))
        .extracting(Violation::rule)
        .containsOnly(rules);
  }

  private static <T extends Throwable> T assertQuotes(Class<T> type, Executable call) {
    T thrown = assertThrows(type, call);
    assertThat(thrown.getMessage()).matches("[ -~]{1,1200}").contains("xxx");
    return thrown;
  }

  private static List<Violation> jsonApi(String document, DocumentKind kind) {
    return JsonApiValidator.validate(tree(document), kind, Rules.SPECIFICATION);
  }

  @Test
  void jsonApiViolations() {
    String document =
        """
        {'*':1,'links':{'self':{'href':'*','rel':'*','hreflang':'*'}},
         'errors':[{'source':{'pointer':'*'}}],
         'data':{'type':'a','id':'1','lid':'*','attributes':{'*':1},
                 'relationships':{'*':{'data':{'type':'a','id':'1','lid':'y'}}}}}""";

    assertQuotes(
        jsonApi(document, DocumentKind.RESPONSE),
        "unknown-member",
        "member-name",
        "uri",
        "link-relation",
        "language-tag",
        "json-pointer",
        "field-conflict",
        "local-id");
    assertQuotes(
        jsonApi("{'atomic:operations':[{'op':'*'}]}", DocumentKind.OPERATIONS), "operation");
  }

  @Test
  void gedcomxViolations() {
    String document =
        """
        {'description':'#*2','documents':[{'id':'d','type':'*'}],
         'persons':[{'id':'*','analysis':{'resource':'#d'},'sources':[{'description':'#*'}],
                     'facts':[{'date':{'formal':'*'}}],'*':{'id':'b'}},{'id':'b'},{'id':'*'}]}""";

    assertQuotes(
        GedcomxValidator.validate(GedcomxJson.CODEC.read(json(document))),
        "unresolved-reference",
        "reference-type",
        "formal-date",
        "unique-id");
  }

  @Test
  void orcidViolations() {
    assertQuotes(OrcidValidator.validate(tree("{'name':{'visibility':'*'}}")), "enum");
  }

  @Test
  void jsonApiExceptions() {
    var errors = ArticleJson.ONE.read(json("{'errors':[{'detail':'*'}]}"));
    assertThat(assertQuotes(JsonApiException.class, errors::data).errors().get(0).detail())
        .isEqualTo(TEXT);

    String resource = "{'type':'articles','attributes':{'title':''},'relationships':{'sequel':%s}}";
    for (String sequel :
        List.of("{'data':{'type':'articles','id':'*'}}", "{'links':{'related':'*'}}")) {
      Article article = ArticleJson.CODEC.read(json(resource.formatted(sequel)));
      assertQuotes(JsonApiException.class, article.sequel()::get);
    }
  }

  @Test
  void otherExceptions() {
    byte[] body = json("{'error':'*'}").getBytes(UTF_8);
    assertThat(assertQuotes(OrcidApiException.class, () -> Orcid.readPerson(body)).error().error())
        .isEqualTo(TEXT);
    assertQuotes(IllegalArgumentException.class, () -> OrcidId.parse(TEXT));
    assertQuotes(DateTimeParseException.class, () -> FormalDate.parse(TEXT));
  }
}
