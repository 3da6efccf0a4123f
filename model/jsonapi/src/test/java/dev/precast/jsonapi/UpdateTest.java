package dev.precast.jsonapi;

import static dev.precast.jsonapi.DocumentKind.UPDATE;
import static dev.precast.jsonapi.Json.assertValid;
import static dev.precast.jsonapi.Json.assertWrites;
import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.roundTrip;
import static dev.precast.jsonapi.Json.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.Patch;
import dev.precast.jsonapi.blog.Comment;
import dev.precast.jsonapi.blog.CommentJson;
import dev.precast.jsonapi.blog.Feed;
import dev.precast.jsonapi.blog.Feed_OtherJson;
import dev.precast.jsonapi.blog.Person;
import dev.precast.jsonapi.blog.Post;
import dev.precast.jsonapi.blog.PostJson;
import dev.precast.jsonapi.blog.Post_OriginJson;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a PATCH sends: the fields that are named, or those that have changed. */
class UpdateTest {
  private static final String FETCHED =
      """
      {'data':{'type':'posts','id':'1','meta':{'n':1},'links':{'self':'/1'},
        'attributes':{'title':'T','summary':'S','tags':['a'],'published':false,'note':'N','city':'Bern','zip':'3000','street':'X'},
        'relationships':{'author':{'data':{'type':'people','id':'9'},'meta':{'since':1}},
                         'comments':{'data':[{'type':'comments','id':'5'}],'links':{%s}}}}}
      """;

  private final Post bare = PostJson.builder().id("1").title("T").build();
  private final Post post = fetch("'related':'/c','next':null");
  private final Post paged = fetch("'related':'/c','next':'/c?page=2'");
  private final Comment comment = CommentJson.builder().id("6").body("B").build();

  private static Post fetch(String linksOfComments) {
    return PostJson.ONE.read(json(FETCHED.formatted(linksOfComments))).data();
  }

  private static void assertSends(Document<Post> request, String members) {
    assertWrites(
        PostJson.ONE,
        request,
        "{'data':{'type':'posts','id':'1'" + (members.isEmpty() ? "" : ",") + members + "}}");
    assertValid(PostJson.ONE.toValue(request), UPDATE);
  }

  private static void assertRefuses(Document<Post> request, String reason) {
    assertThatThrownBy(() -> PostJson.ONE.toJson(request))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining(reason);
  }

  private Document<Post> edit(UnaryOperator<PostJson.Builder> change) {
    return Document.changes(post, change.apply(PostJson.builder(post)).build());
  }

  @Test
  void aNamedAttributeIsSentAsItsAccessorGivesIt() {
    Post nulls =
        PostJson.CODEC.read(
            json(
                "{'type':'posts','id':'1','attributes':{'title':'T','tags':null,'published':null}}"));
    String expected =
        "'attributes':{'published':true,'tags':[],'votes':{},'summary':null,'city':null}";

    for (Post each : List.of(bare, nulls)) {
      assertSends(
          Document.update(each, "published", "tags,votes", "summary", "note", "city", "street"),
          expected);
    }
    assertSends(Document.update(bare).fields("posts", "tags"), "'attributes':{'tags':[]}");
  }

  @Test
  void aNamedRelationshipWithoutLinkageIsRefused() {
    Post linked =
        PostJson.builder(bare)
            .author(ToOne.<Person>absent().withLinks(Links.of("related", "/a")))
            .build();

    assertRefuses(Document.update(bare, "author"), "\"author\" has no linkage");
    assertRefuses(Document.update(linked, "title", "author"), "\"author\" has no linkage");
  }

  @Test
  void aNameThatWouldSendNothingIsRefused() {
    var untyped = JsonApi.UNTYPED_ONE.read(json(FETCHED.formatted(""))).data();

    assertRefuses(Document.update(post, "teaser"), "no attribute or relationship \"teaser\"");
    assertRefuses(Document.update(post, "postcode"), "no attribute or relationship \"postcode\"");
    assertThatThrownBy(() -> JsonApi.UNTYPED_ONE.toJson(Document.update(untyped, "titel")))
        .hasMessageContaining("\"titel\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"'next':'/2'", "'prev':{'href':'/1'},'next':null", "'first':'/1','last':'/9'"})
  void onePageOfARelationshipIsNeverSentAsAllOfIt(String links) {
    Post page = fetch(links);

    assertThat(PostJson.ONE.toValue(Document.update(page)).at("/data/relationships").asObject())
        .containsOnlyKeys("author");
    assertRefuses(
        Document.update(page, "comments"), "Only one page of the relationship \"comments\"");
    assertThatThrownBy(() -> Operation.update(page, "comments"))
        .hasMessageContaining("Only one page");
    assertThatThrownBy(() -> Operation.replace(page.identifier(), "comments", page.comments()))
        .hasMessageContaining("Only one page");
    assertThat(Operation.removeFrom(page.identifier(), "comments", page.comments()).identifiers())
        .hasSize(1);
  }

  @Test
  void theOnlyPageOfARelationshipIsAllOfIt() {
    assertSends(
        Document.update(fetch("'first':'/1','last':'/1','prev':null,'next':null"), "comments"),
        "'relationships':{'comments':{'data':[{'type':'comments','id':'5'}]}},'meta':{'n':1}");
  }

  @Test
  void identifiersInRequestsLoseWhatOnlyAServerAdds() {
    Post read =
        PostJson.CODEC.read(
            json(
                """
            {'type':'posts','id':'1','attributes':{'title':'T'},'relationships':{'author':{'data':
              {'type':'people','id':9,'lid':'a','links':{'self':'/9'},'meta':{'n':1},'@x':1}}}}
            """));
    String clean = "{'type':'people','id':'9','meta':{'n':1},'@x':1}";
    ResourceIdentifier author = read.author().identifier();

    assertSends(
        Document.update(read, "author"), "'relationships':{'author':{'data':" + clean + "}}");
    assertWrites(JsonApi.TO_ONE, Document.relationship(read.author()), "{'data':" + clean + "}");
    assertValid(
        JsonApi.UNTYPED.toValue(Document.ofOperations(List.of(Operation.remove(author)))),
        DocumentKind.OPERATIONS);
    assertThat(PostJson.CODEC.toValue(read).at("/relationships/author/data/links")).isNotNull();
  }

  @Test
  void aRelationshipThatWouldBeAnEmptyObjectIsLeftOut() {
    Post built =
        PostJson.builder(bare)
            .author(ToOne.<Person>absent().withLinks(Links.EMPTY))
            .comments(ToMany.<Comment>absent().withMeta(Map.of()))
            .build();

    assertThat(built).isEqualTo(bare);
    assertWrites(PostJson.CODEC, built, "{'type':'posts','id':'1','attributes':{'title':'T'}}");
    roundTrip(
        PostJson.CODEC,
        "{'type':'posts','attributes':{'title':'T'},'relationships':{'author':{}}}");
  }

  @Test
  void aRequestFollowsTheCodecsOptions() {
    Post cheap = PostJson.builder(bare).price(new BigDecimal("1E-8")).build();
    var plain = PostJson.ONE.with(JsonOptions.DEFAULT.withPlainDecimals(true));

    assertThat(plain.toJson(Document.update(cheap, "price"))).contains("0.00000001");
  }

  @Test
  void noChangeSendsNoField() {
    assertSends(edit(same -> same), "");
    assertSends(
        edit(
            same ->
                same.title("T").author(ToOne.ofIdentifier(ResourceIdentifier.of("people", "9")))),
        "");
  }

  @Test
  void settingWhatASparseReadLeftOutIsAChange() {
    assertSends(
        Document.changes(bare, PostJson.builder(bare).tags().published(true).build()),
        "'attributes':{'tags':[],'published':true}");
  }

  @Test
  void aFlattenedModelsAttributesAreAsItsAccessorsGiveThem() {
    Post placed =
        PostJson.builder(bare).origin(Post_OriginJson.builder().city("Bern").build()).build();
    String expected = "'attributes':{'zip':null,'lines':[],'default':'CH'}";

    assertSends(Document.update(placed, "zip", "lines", "default", "street"), expected);
    assertSends(Document.of(placed).fields("posts", "zip,lines,default,street"), expected);
  }

  @Test
  void aNewResourceNeedNotHaveARelationshipThatIsNamed() {
    assertSends(
        Document.create(bare).fields("posts", "title,author"), "'attributes':{'title':'T'}");
  }

  @Test
  void changesSendsWhatDiffersAndNullForWhatWasCleared() {
    assertSends(
        edit(it -> it.title("U").summary(null).tags()),
        "'attributes':{'title':'U','summary':null,'tags':[]}");
    assertSends(edit(it -> it.note(Patch.ofNull())), "'attributes':{'note':null}");
    assertSends(
        edit(it -> it.origin(null)),
        "'attributes':{'city':null,'zip':null,'lines':null,'default':null}");
    assertSends(edit(it -> it.meta(Map.of("n", JsonValue.of(2)))), "'meta':{'n':2}");
    assertSends(
        edit(it -> it.author(ToOne.empty()).comments(comment)),
        "'relationships':{'author':{'data':null},'comments':{'data':[{'type':'comments','id':'6'}]}}");
  }

  @Test
  void anEditThatWasBuiltAfreshResetsAttributesButLeavesWhatIsAbsent() {
    assertSends(
        Document.changes(post, bare),
        "'attributes':{'summary':null,'tags':[],'published':true,'city':null,'zip':null,'lines':null,'default':null}");
  }

  @Test
  void changesCanBeNarrowedToSomeFields() {
    assertSends(
        Document.changes(post, bare).fields("posts", "title,tags,author"),
        "'attributes':{'tags':[]}");
  }

  @Test
  void changesClearsAnExtraThatWasTakenOut() {
    Feed.Other before =
        Feed_OtherJson.CODEC.read(
            json("{'type':'ads','id':'1','attributes':{'a':1,'b':2,'@c':3}}"));
    Feed.Other after = Feed_OtherJson.builder(before).extras(Map.of("b", JsonValue.of(2))).build();

    assertWrites(
        Feed_OtherJson.ONE,
        Document.changes(before, after),
        "{'data':{'type':'ads','id':'1','attributes':{'a':null}}}");
  }

  @Test
  void changesLeavesAPagedRelationshipAloneAndRefusesToEditIt() {
    assertSends(
        Document.changes(paged, PostJson.builder(paged).title("U").build()),
        "'attributes':{'title':'U'}");
    assertRefuses(
        Document.changes(paged, PostJson.builder(paged).comments(comment).build()),
        "Only one page");
  }

  @Test
  void changesNeedsTwoVersionsOfOneResource() {
    assertThatThrownBy(() -> Document.changes(post, PostJson.builder(post).id("2").build()))
        .hasMessage("posts/2 is no edited copy of posts/1");
  }

  @Test
  void anOperationCanSendOnlyWhatChanged() {
    assertThat(Operation.changes(post, PostJson.builder(post).summary(null).build()).toValue())
        .isEqualTo(
            value(
                "{'op':'update','ref':{'type':'posts','id':'1'},'data':{'type':'posts','id':'1','attributes':{'summary':null}}}"));
  }

  @Test
  void anAtomicDocumentCannotBeEmpty() {
    assertThatThrownBy(() -> Document.ofOperations(List.of()))
        .hasMessage("atomic:operations cannot be empty");
    assertThatThrownBy(() -> Document.ofResults(List.of()))
        .hasMessage("atomic:results cannot be empty");
  }

  @Test
  void aResponseCanShowWhatWasCleared() {
    assertWrites(
        PostJson.ONE,
        Document.of(bare).withAllAttributes(),
        "{'data':{'type':'posts','id':'1','attributes':{'title':'T','summary':null,'tags':[],'votes':{},'published':true,'price':null}}}");
    assertWrites(
        PostJson.ONE,
        Document.of(bare).fields("posts", "published,tags,author"),
        "{'data':{'type':'posts','id':'1','attributes':{'tags':[],'published':true}}}");
  }
}
