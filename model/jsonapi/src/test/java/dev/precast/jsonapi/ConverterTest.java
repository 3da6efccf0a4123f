package dev.precast.jsonapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.github.jasminb.jsonapi.ResourceConverter;
import com.github.jasminb.jsonapi.annotations.Id;
import com.github.jasminb.jsonapi.annotations.Relationship;
import com.github.jasminb.jsonapi.annotations.Type;
import dev.precast.jsonapi.blog.Article;
import dev.precast.jsonapi.blog.ArticleJson;
import dev.precast.jsonapi.blog.CommentJson;
import dev.precast.jsonapi.blog.Person;
import dev.precast.jsonapi.blog.PersonJson;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Another library, jsonapi-converter, as the judge of our compound documents. */
class ConverterTest {
  @Type("articles")
  public static class TheirArticle {
    @Id public String id;
    public String title;

    @Relationship("author")
    public TheirPerson author;

    @Relationship("comments")
    public List<TheirComment> comments;
  }

  @Type("people")
  public static class TheirPerson {
    @Id public String id;

    @JsonProperty("full-name")
    public String fullName;

    @Relationship("articles")
    public List<TheirArticle> articles;
  }

  @Type("comments")
  public static class TheirComment {
    @Id public String id;
    public String body;

    @Relationship("author")
    public TheirPerson author;
  }

  @Test
  void readsOurCompoundDocumentWithItsCycle() {
    Person ada =
        PersonJson.builder()
            .id("9")
            .fullName("Ada")
            .articles(ToMany.ofIdentifiers(List.of(ResourceIdentifier.of("articles", "1"))))
            .build();
    Person eve = PersonJson.builder().id("2").fullName("Ève").build();
    Article notes =
        ArticleJson.builder()
            .id("1")
            .title("Notes")
            .author(ada)
            .comments(List.of(CommentJson.builder().id("5").body("First").author(eve).build()))
            .build();
    byte[] ours =
        ArticleJson.MANY.toBytes(Document.of(List.of(notes)).include("author,comments.author"));

    TheirArticle read =
        new ResourceConverter(TheirArticle.class, TheirPerson.class, TheirComment.class)
            .readDocumentCollection(ours, TheirArticle.class)
            .get()
            .get(0);

    assertThat(read.title).isEqualTo("Notes");
    assertThat(read.author.fullName).isEqualTo("Ada");
    assertThat(read.author.articles).containsExactly(read);
    assertThat(read.comments.get(0).body).isEqualTo("First");
    assertThat(read.comments.get(0).author.fullName).isEqualTo("Ève");
  }
}
