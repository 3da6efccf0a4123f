package dev.precast.jsonapi;

import static dev.precast.jsonapi.DocumentKind.CREATE;
import static dev.precast.jsonapi.DocumentKind.OPERATIONS;
import static dev.precast.jsonapi.DocumentKind.RELATIONSHIP;
import static dev.precast.jsonapi.DocumentKind.UPDATE;
import static dev.precast.jsonapi.Json.assertValid;
import static dev.precast.jsonapi.Json.assertWrites;
import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.violations;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.Patch;
import dev.precast.jsonapi.blog.Article;
import dev.precast.jsonapi.blog.ArticleJson;
import dev.precast.jsonapi.blog.ArticlePatch;
import dev.precast.jsonapi.blog.ArticlePatchJson;
import dev.precast.jsonapi.blog.Person;
import dev.precast.jsonapi.blog.PersonJson;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Requests that are built in code, and Atomic Operations. */
class RequestTest {
  private static final String FETCHED =
      """
      {'data':{'type':'articles','id':'1','lid':'a','links':{'self':'/1'},'meta':null,'x':1,
        'attributes':{'title':'T','subtitle':'S'},
        'relationships':{'author':{'links':{'self':'/a'},'data':{'type':'people','id':'9'}},
                         'comments':{'links':{'related':'/c'}}}}}
      """;

  private final Article article = ArticleJson.ONE.read(json(FETCHED)).data();
  private final Person unsaved = PersonJson.builder().lid("p").fullName("Ada").build();
  private final ToMany<Resource> comments =
      ToMany.ofIdentifiers(List.of(ResourceIdentifier.of("comments", "5")));

  private static <T> void assertRequest(
      JsonCodec<T> codec, T document, DocumentKind kind, String expected) {
    assertWrites(codec, document, expected);
    assertValid(codec.toValue(document), kind);
  }

  @Test
  void createsAResourceThatRefersToAnotherByItsLid() {
    assertRequest(
        ArticleJson.ONE,
        Document.create(ArticleJson.builder().lid("a").title("T").author(unsaved).build()),
        CREATE,
        "{'data':{'type':'articles','lid':'a','attributes':{'title':'T'},"
            + "'relationships':{'author':{'data':{'type':'people','lid':'p'}}}}}");
  }

  @Test
  void anUpdateLeavesOutWhatOnlyAServerMaySend() {
    String expected =
        "{'data':{'type':'articles','id':'1','attributes':{'title':'T','subtitle':'S'},"
            + "'relationships':{'author':{'data':{'type':'people','id':'9'}}}}}";
    var untyped = Document.update(JsonApi.UNTYPED.read(json(FETCHED)).data().get(0));

    assertRequest(ArticleJson.ONE, Document.update(article), UPDATE, expected);
    assertRequest(JsonApi.UNTYPED_ONE, untyped, UPDATE, expected);
  }

  @Test
  void anUpdateSendsOnlyTheNamedFieldsAndClearsThoseThatAreNull() {
    Article edited =
        ArticleJson.builder(article)
            .subtitle(null)
            .author(ToOne.empty())
            .comments(List.of())
            .build();
    assertRequest(
        ArticleJson.ONE,
        Document.update(edited, "subtitle", "author", "comments"),
        UPDATE,
        "{'data':{'type':'articles','id':'1','attributes':{'subtitle':null},"
            + "'relationships':{'author':{'data':null},'comments':{'data':[]}}}}");
  }

  @Test
  void aRequestHasTheProperFormOfLinkageWhateverWasRead() {
    String person = "{'data':{'type':'people','id':'1','relationships':{%s}}}";
    String odd = person.formatted("'articles':{'data':null},'best-friend':{'data':[]}");
    assertRequest(
        PersonJson.ONE,
        Document.update(PersonJson.ONE.read(json(odd)).data()),
        UPDATE,
        person.formatted("'articles':{'data':[]},'best-friend':{'data':null}"));
  }

  @Test
  void patchAttributesTellAbsentFromNull() {
    ArticlePatch patch = ArticlePatchJson.builder().id("1").subtitle(Patch.ofNull()).build();
    String expected = "{'data':{'type':'articles','id':'1','attributes':{'subtitle':null}}}";
    ArticlePatch received = ArticlePatchJson.ONE.read(json(expected)).data();

    assertRequest(ArticlePatchJson.ONE, Document.update(patch), UPDATE, expected);
    assertRequest(ArticlePatchJson.ONE, Document.update(patch, "title,subtitle"), UPDATE, expected);
    assertThat(received.title().isAbsent()).isTrue();
    assertThat(received.subtitle().isNull()).isTrue();
  }

  @Test
  void refusesRequestsThatCouldNotDoWhatWasMeant() {
    assertThatThrownBy(() -> Document.update(unsaved)).hasMessageContaining("needs the id");
    assertThatThrownBy(() -> ArticleJson.ONE.toJson(Document.update(article, "titel")))
        .hasMessageContaining("no attribute or relationship \"titel\"");
    assertThatThrownBy(() -> Document.relationship(article.comments()))
        .hasMessageContaining("use empty()");
    assertThatThrownBy(() -> ToOne.of(PersonJson.builder().build()))
        .hasMessageContaining("needs a type and an id or a lid");
  }

  @Test
  void setsAndClearsRelationshipsAtTheirOwnUrls() {
    assertRequest(
        JsonApi.TO_ONE,
        Document.relationship(article.author()),
        RELATIONSHIP,
        "{'data':{'type':'people','id':'9'}}");
    assertRequest(
        JsonApi.TO_ONE, Document.relationship(ToOne.empty()), RELATIONSHIP, "{'data':null}");
    assertRequest(
        JsonApi.TO_MANY, Document.relationship(ToMany.empty()), RELATIONSHIP, "{'data':[]}");
    assertRequest(
        JsonApi.TO_MANY,
        Document.relationship(comments),
        RELATIONSHIP,
        "{'data':[{'type':'comments','id':'5'}]}");
  }

  @Test
  void writesEveryAtomicOperationAndReadsItBack() {
    ResourceIdentifier owner = article.identifier();
    List<Operation> operations =
        List.of(
            Operation.add(unsaved).withHref("/people").withMeta(Map.of("n", JsonValue.TRUE)),
            Operation.update(unsaved),
            Operation.update(article, "title"),
            Operation.replace(owner, "author", ToOne.of(unsaved)),
            Operation.replace(owner, "author", ToOne.empty()),
            Operation.addTo(owner, "comments", comments),
            Operation.removeFrom(owner, "comments", comments),
            Operation.remove(owner));
    String ada = "'data':{'type':'people','lid':'p','attributes':{'full-name':'Ada'}}";
    String expected =
        """
        {'atomic:operations':[
          {'op':'add','href':'/people',ADA,'meta':{'n':true}},
          {'op':'update','ref':{'type':'people','lid':'p'},ADA},
          {'op':'update','ref':{OWNER},'data':{OWNER,'attributes':{'title':'T'}}},
          {'op':'update','ref':{OWNER,'relationship':'author'},'data':{'type':'people','lid':'p'}},
          {'op':'update','ref':{OWNER,'relationship':'author'},'data':null},
          {'op':'add','ref':{OWNER,'relationship':'comments'},'data':[{'type':'comments','id':'5'}]},
          {'op':'remove','ref':{OWNER,'relationship':'comments'},'data':[{'type':'comments','id':'5'}]},
          {'op':'remove','ref':{OWNER}}]}
        """
            .replace("ADA", ada)
            .replace("OWNER", "'type':'articles','id':'1'");
    List<Operation> read = JsonApi.UNTYPED.read(json(expected)).operations();

    assertRequest(JsonApi.UNTYPED, Document.ofOperations(operations), OPERATIONS, expected);
    assertThat(read).isEqualTo(operations);
    assertThat(read.get(0).href()).isEqualTo("/people");
    assertThat(read.get(0).resource(PersonJson.CODEC)).isEqualTo(unsaved);
    assertThat(read.get(6).op()).isEqualTo("remove");
    assertThat(read.get(6).ref()).isEqualTo(owner);
    assertThat(read.get(6).relationship()).isEqualTo("comments");
    assertThat(read.get(6).identifiers()).isEqualTo(comments.identifiers());
  }

  @Test
  void writesTheResultsOfOperationsAndReadsThemBack() {
    Person saved = PersonJson.builder(unsaved).id("9").build();
    JsonValue written =
        JsonApi.UNTYPED.toValue(
            Document.ofResults(List.of(OperationResult.of(saved), OperationResult.EMPTY)));
    List<OperationResult> results = PersonJson.ONE.fromValue(written).results();

    assertThat(violations(written, DocumentKind.RESPONSE, Rules.SPECIFICATION)).isEmpty();
    assertThat(results.get(0).identifier().lid()).isEqualTo("p");
    assertThat(results.get(0).resource(PersonJson.CODEC)).isEqualTo(saved);
    assertThat(results.get(1).identifier()).isNull();
    assertThatThrownBy(() -> results.get(1).resource(PersonJson.CODEC))
        .hasMessage("The result has no data");
  }
}
