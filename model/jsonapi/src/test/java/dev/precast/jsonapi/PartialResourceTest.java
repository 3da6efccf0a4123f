package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.jsonapi.blog.Account;
import dev.precast.jsonapi.blog.AccountJson;
import dev.precast.jsonapi.blog.Article;
import dev.precast.jsonapi.blog.ArticleJson;
import dev.precast.jsonapi.blog.Comment;
import org.junit.jupiter.api.Test;

/** Included resources that do not fit their models. */
class PartialResourceTest {
  private static final String SPARSE =
      """
      {'data':{'type':'articles','id':'1','attributes':{'title':'T'},
         'relationships':{'comments':{'data':[{'type':'comments','id':'5'},{'type':'comments','id':'6'}]}}},
       'included':[
         {'type':'comments','id':'5','attributes':{'body':'B'},'relationships':{'author':{'data':{'type':'people','id':'9'}}}},
         {'type':'comments','id':'6','attributes':{'x':1},'relationships':{'author':{'data':{'type':'people','id':'9'}}}},
         {'type':'people','id':'9'},{'type':'tags','id':'1'}]}
      """;
  private static final JsonCodec<Document<Article>> PARTIAL = JsonApi.allowPartial(ArticleJson.ONE);

  @Test
  void failTheDocumentUnlessTheyAreAllowed() {
    assertThatThrownBy(() -> ArticleJson.ONE.read(json(SPARSE)))
        .hasMessageContaining("/included/1/attributes");
  }

  @Test
  void stayUnresolvedTargetsThatSayWhyAndAreWrittenBack() {
    Document<Article> document = roundTrip(PARTIAL, SPARSE);
    ToMany<Comment> comments = document.data().comments();
    UntypedResource partial = (UntypedResource) document.included().get(1);

    assertThat(comments.state()).isEqualTo(Relationship.State.UNRESOLVED);
    assertThat(comments.whyUnresolved())
        .startsWith(
            "The relationship comments refers to comments/6, which does not fit its model: Missing the required member \"body\"")
        .endsWith("(at /included/1/attributes)")
        .endsWith(partial.whyUntyped());
    assertThatThrownBy(comments::get).hasMessage(comments.whyUnresolved());
    assertThat(comments.resolved().get(0).author().whyUnresolved()).isNull();
    assertThat(partial.toOne("author").get()).isSameAs(comments.resolved().get(0).author().get());
    assertThat(((UntypedResource) document.included().get(3)).whyUntyped()).isNull();
  }

  @Test
  void brokenJsonAndBadPrimaryDataStillFail() {
    assertThatThrownBy(() -> PARTIAL.read(json(SPARSE.replace("'title'", "'x'"))))
        .hasMessageContaining("/data/attributes");
    assertThatThrownBy(() -> PARTIAL.read(json(SPARSE.replace("'x':1", "'x':!"))))
        .hasMessageContaining("/included/1/attributes/x");
    assertThatThrownBy(() -> PARTIAL.read(json(SPARSE.replace("'type':'tags',", ""))))
        .hasMessageContaining("\"type\"")
        .hasMessageContaining("/included/3");
  }

  @Test
  void showNoSecret() {
    String document =
        "{'included':[{'type':'accounts','id':'1','attributes':{'pin':4711}},{'type':'accounts','id':'2','attributes':{'pin':'x4711'}}]}";
    Document<Account> read = roundTrip(JsonApi.allowPartial(AccountJson.ONE), document);

    assertThat(read.toString()).contains("<redacted>").doesNotContain("4711");
    assertThat(read.included(UntypedResource.class).get(1).whyUntyped())
        .contains("/pin")
        .doesNotContain("4711");
  }
}
