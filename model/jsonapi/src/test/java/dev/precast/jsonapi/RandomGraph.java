package dev.precast.jsonapi;

import dev.precast.JsonValue;
import dev.precast.jsonapi.blog.Article;
import dev.precast.jsonapi.blog.ArticleJson;
import dev.precast.jsonapi.blog.Comment;
import dev.precast.jsonapi.blog.CommentJson;
import dev.precast.jsonapi.blog.Person;
import dev.precast.jsonapi.blog.PersonJson;
import dev.precast.jsonapi.blog.Post;
import dev.precast.jsonapi.blog.PostJson;
import dev.precast.jsonapi.blog.Post_OriginJson;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A seeded graph of posts, people, articles and comments, with cycles and missing targets. */
final class RandomGraph {
  /** The type that each relationship leads to, by the type that has it. */
  static final Map<String, Map<String, String>> SCHEMA =
      Map.of(
          "posts", Map.of("author", "people", "comments", "comments"),
          "articles", Map.of("author", "people", "comments", "comments"),
          "people", Map.of("articles", "articles", "best-friend", "people"),
          "comments", Map.of("author", "people"));

  private static final int IDS = 6;

  final Random random;
  final Map<ResourceIdentifier, Resource> all = new LinkedHashMap<>();

  RandomGraph(long seed) {
    random = new Random(seed);
    for (int i = 0; i < IDS - 1; i++) {
      String id = String.valueOf(i);
      add(
          PersonJson.builder()
              .id(id)
              .fullName(maybe("N"))
              .articles(toMany("articles", Article.class))
              .bestFriend(toOne("people", Person.class))
              .build());
      add(CommentJson.builder().id(id).body("B").author(toOne("people", Person.class)).build());
      add(
          ArticleJson.builder()
              .id(id)
              .title("T")
              .author(toOne("people", Person.class))
              .comments(toMany("comments", Comment.class))
              .build());
    }
  }

  private void add(Resource resource) {
    all.put(resource.identifier(), resource);
  }

  <T> @Nullable T maybe(T value) {
    return random.nextBoolean() ? value : null;
  }

  <T> T any(Collection<T> choices) {
    return choices.stream()
        .sorted(Comparator.comparing(Object::toString))
        .skip(random.nextInt(choices.size()))
        .findFirst()
        .orElseThrow();
  }

  <T> List<T> some(Collection<T> choices) {
    return choices.stream().filter(each -> random.nextBoolean()).toList();
  }

  Post post(String id) {
    PostJson.Builder post =
        PostJson.builder()
            .id(id)
            .title(any(List.of("A", "B")))
            .summary(maybe("S"))
            .price(maybe(BigDecimal.TEN))
            .origin(
                maybe(
                    Post_OriginJson.builder().city(any(List.of("A", "B"))).zip(maybe("1")).build()))
            .links(links())
            .author(toOne("people", Person.class))
            .comments(toMany("comments", Comment.class));
    if (random.nextBoolean()) {
      post.tags(some(List.of("a", "b"))).published(random.nextBoolean());
    }
    return post.build();
  }

  String path() {
    List<String> steps = new ArrayList<>();
    String type = "posts";
    for (int i = random.nextInt(5); i >= 0; i--) {
      String step = any(SCHEMA.get(type).keySet());
      steps.add(step);
      type = SCHEMA.get(type).get(step);
    }
    return String.join(".", steps);
  }

  private Links links() {
    return random.nextBoolean() ? Links.EMPTY : Links.of("self", "urn:self");
  }

  private ResourceIdentifier identifier(String type) {
    ResourceIdentifier identifier =
        ResourceIdentifier.of(type, String.valueOf(random.nextInt(IDS)));
    return random.nextInt(4) == 0 ? identifier.withMeta(Map.of("n", JsonValue.TRUE)) : identifier;
  }

  private <R extends Resource> ToOne<R> toOne(String type, Class<R> model) {
    ResourceIdentifier target = identifier(type);
    ToOne<R> relationship =
        switch (random.nextInt(6)) {
          case 0 -> ToOne.absent();
          case 1 -> ToOne.empty();
          case 2 -> ToOne.ofIdentifier(target);
          default ->
              all.containsKey(target)
                  ? ToOne.of(model.cast(all.get(target)))
                  : ToOne.ofIdentifier(target);
        };
    return relationship.withLinks(links());
  }

  private <R extends Resource> ToMany<R> toMany(String type, Class<R> model) {
    List<ResourceIdentifier> targets =
        Stream.generate(() -> identifier(type)).limit(random.nextInt(4)).distinct().toList();
    ToMany<R> relationship =
        switch (random.nextInt(5)) {
          case 0 -> ToMany.absent();
          case 1, 2 -> ToMany.ofIdentifiers(targets);
          default ->
              ToMany.of(
                  targets.stream()
                      .filter(all::containsKey)
                      .map(all::get)
                      .map(model::cast)
                      .toList());
        };
    return relationship.withLinks(links());
  }
}
