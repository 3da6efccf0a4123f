package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.assertValid;
import static dev.precast.jsonapi.Json.assertWrites;
import static dev.precast.jsonapi.Json.errorOf;
import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.jsonapi.blog.Article;
import dev.precast.jsonapi.blog.ArticleJson;
import dev.precast.jsonapi.blog.Comment;
import dev.precast.jsonapi.blog.CommentJson;
import dev.precast.jsonapi.blog.Person;
import dev.precast.jsonapi.blog.PersonJson;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which resources a response includes. */
class InclusionTest {
  private final Article other = ArticleJson.builder().id("2").title("Other").build();
  private final Person ada = PersonJson.builder().id("9").articles(other).build();
  private final Comment comment = CommentJson.builder().id("5").body("B").author(ada).build();
  private final Article article =
      ArticleJson.builder()
          .id("1")
          .title("T")
          .author(ToOne.ofIdentifier(ada.identifier()))
          .comments(comment)
          .build();

  private static <D> List<String> included(JsonCodec<Document<D>> codec, Document<D> document) {
    return JsonApi.UNTYPED.read(codec.toBytes(document)).included().stream()
        .map(resource -> resource.identifier().toString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"author.articles,comments.author", "comments.author,author.articles"})
  void theOrderOfThePathsDoesNotMatter(String paths) {
    assertThat(included(ArticleJson.ONE, Document.of(article).include(paths)))
        .containsExactly("comments/5", "people/9", "articles/2");
  }

  @Test
  void aQueryIncludesOnlyWhatItAsksFor() {
    Document<Article> document = Document.of(article).withIncluded(List.of(ada, comment));

    assertThat(included(ArticleJson.ONE, document.include("author")))
        .containsExactly("people/9", "comments/5");
    assertThat(
            included(
                ArticleJson.ONE,
                document.includeAll().forQuery(JsonApiQuery.parse("include=author"))))
        .containsExactly("people/9");
    assertThat(
            ArticleJson.ONE
                .toValue(document.forQuery(JsonApiQuery.parse("include=")))
                .get("included"))
        .isEqualTo(value("[]"));
    assertThat(ArticleJson.ONE.toValue(document.forQuery(JsonApiQuery.EMPTY)).get("included"))
        .isNull();
  }

  @Test
  void neitherAQueryNorTheServerCanWidenTheOthersFieldset() {
    assertWrites(
        ArticleJson.ONE,
        Document.of(article)
            .fields("articles", "title,subtitle")
            .forQuery(JsonApiQuery.parse("fields[articles]=title,author")),
        "{'data':{'type':'articles','id':'1','attributes':{'title':'T'}}}");
    assertWrites(
        ArticleJson.ONE,
        Document.of(article)
            .forQuery(JsonApiQuery.parse("fields[articles]=title,author"))
            .fields("articles", "title,subtitle"),
        "{'data':{'type':'articles','id':'1','attributes':{'title':'T'}}}");
  }

  @Test
  void aWrongPathIsTheParametersFault() {
    assertThat(
            errorOf(() -> ArticleJson.ONE.toJson(Document.of(article).include("comments.writer"))))
        .isEqualTo(
            "400 parameter include: Cannot include \"comments.writer\": \"writer\" is not among the relationships [author]");
  }

  @Test
  void aRelationshipsOwnUrlIncludesAlongPathsThatStartWithItsName() {
    for (ToMany<Comment> comments :
        List.of(article.comments(), ToMany.<Comment>of(List.of(comment)))) {
      var document = Document.relationship(comments);

      assertThat(included(JsonApi.TO_MANY, document.include("comments.author")))
          .containsExactly("comments/5", "people/9");
      assertThat(included(JsonApi.TO_MANY, document.includeAll()))
          .containsExactly("comments/5", "people/9", "articles/2");
      assertValid(
          JsonApi.TO_MANY.toValue(document.include("comments.author")), DocumentKind.RESPONSE);
      assertThat(errorOf(() -> JsonApi.TO_MANY.toJson(document.include("comments.writer"))))
          .startsWith("400 parameter include:")
          .contains("[author]");
      assertThat(errorOf(() -> JsonApi.TO_MANY.toJson(document.include("comments,author"))))
          .contains("starts with \"comments\"");
    }
    assertThat(
            included(
                JsonApi.TO_ONE, Document.relationship(comment.author()).include("author.articles")))
        .containsExactly("people/9", "articles/2");
  }

  @Test
  void aWrongPathFailsEvenForAnEmptyRelationship() {
    var ofOwner = Document.relationship(ArticleJson.builder(article).comments().build().comments());
    var alone = Document.relationship(ToMany.empty());

    assertThat(errorOf(() -> JsonApi.TO_MANY.toJson(ofOwner.include("author"))))
        .contains("starts with \"comments\"");
    assertThat(errorOf(() -> JsonApi.TO_MANY.toJson(ofOwner.include("comments.writer"))))
        .contains("[author]");
    assertThat(
            errorOf(
                () -> JsonApi.toMany(CommentJson.CODEC).toJson(alone.include("comments.writer"))))
        .contains("[author]");
    var typed = JsonApi.toMany(CommentJson.CODEC);
    assertWrites(
        typed,
        typed.read(json("{'data':[]}")).include("comments.author"),
        "{'data':[],'included':[]}");
    assertWrites(JsonApi.TO_MANY, ofOwner.include("comments.author"), "{'data':[],'included':[]}");
  }

  @Test
  void whatARelationshipsOwnUrlIncludesIsTyped() {
    byte[] many =
        JsonApi.TO_MANY.toBytes(
            Document.relationship(article.comments()).include("comments.author"));
    byte[] one = JsonApi.TO_ONE.toBytes(Document.relationship(comment.author()).include("author"));
    var comments = JsonApi.toMany(CommentJson.CODEC).read(many);
    var author = JsonApi.toOne(PersonJson.CODEC).read(one);

    assertThat(comments.find(comments.data().get(0), Comment.class).author().get()).isEqualTo(ada);
    assertThat(comments.find(comments.data().get(0), Person.class)).isNull();
    assertThat(author.included(Person.class)).containsExactly(ada);
    assertThat(included(JsonApi.TO_MANY, comments.forQuery(JsonApiQuery.parse("include=comments"))))
        .containsExactly("comments/5");
  }
}
