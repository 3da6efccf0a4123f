package dev.precast.saved.first;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.Naming;
import dev.precast.jsonapi.ApiError;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import dev.precast.saved.Saved;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A compound JSON:API document with a relationship in each state, and a document of errors. */
final class JsonApiValues {
  @JsonApiResource("articles")
  interface Article extends Resource {
    String title();

    @Nullable String subtitle();

    ToOne<Author> author();

    ToMany<Author> reviewers();
  }

  @JsonApiResource(value = "people", naming = Naming.KEBAB_CASE)
  interface Author extends Resource {
    String fullName();

    ToMany<Article> articles();
  }

  private JsonApiValues() {}

  static Stream<Saved<?>> files() {
    Author author =
        JsonApiValues_AuthorJson.builder()
            .id("9")
            .fullName("Ines Ørsted")
            .articles(ToMany.<Article>absent().withLinks(Links.of("related", "/people/9/articles")))
            .build();
    Article tides =
        JsonApiValues_ArticleJson.builder()
            .id("1")
            .title("Tides")
            .subtitle("High and low")
            .author(author)
            .reviewers(ToMany.ofIdentifiers(List.of(ResourceIdentifier.of("people", "10"))))
            .links(Links.of("self", "/articles/1"))
            .meta(Map.of("views", JsonValue.of(3)))
            .build();
    Article draft =
        JsonApiValues_ArticleJson.builder().lid("a").title("Looms").author(ToOne.empty()).build();
    Document<List<Article>> articles =
        Document.<Article>of(List.of(tides, draft))
            .withIncluded(List.of(author))
            .withLinks(Links.of("self", "/articles").with("next", null))
            .withMeta(Map.of("total", JsonValue.of(2)));
    Document<List<Article>> errors = Document.ofErrors(List.of(ApiError.of(404, "Not found")));
    return Saved.inEachLayout("jsonapi", JsonApiValues_ArticleJson.MANY, articles, errors);
  }
}
