package dev.precast.jsonapi;

import static dev.precast.jsonapi.DocumentKind.CREATE;
import static dev.precast.jsonapi.DocumentKind.OPERATIONS;
import static dev.precast.jsonapi.DocumentKind.RELATIONSHIP;
import static dev.precast.jsonapi.DocumentKind.RESPONSE;
import static dev.precast.jsonapi.DocumentKind.UPDATE;
import static dev.precast.jsonapi.Json.assertValid;
import static dev.precast.jsonapi.Json.violations;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonValue;
import dev.precast.jsonapi.blog.Post;
import dev.precast.jsonapi.blog.PostJson;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is written from a random graph is valid, and holds what was asked for. */
class RandomDocumentTest {
  private static final JsonApiQueryParser PARSER = JsonApiQueryParser.of(PostJson.CODEC);

  private static void forEachGraph(Consumer<RandomGraph> test) {
    for (int seed = 0; seed < 300; seed++) {
      try {
        test.accept(new RandomGraph(seed));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("With the seed " + seed, e);
      }
    }
  }

  private static List<String> paths(RandomGraph graph) {
    return Stream.generate(graph::path).limit(graph.random.nextInt(5)).toList();
  }

  private static JsonApiQuery including(List<String> paths) {
    return JsonApiQuery.EMPTY.withInclude(paths.toArray(String[]::new));
  }

  private static List<ResourceIdentifier> included(JsonValue document) {
    return JsonApi.UNTYPED.fromValue(document).included().stream()
        .map(Resource::identifier)
        .toList();
  }

  /** Follows the paths through the JSON of each resource, without the writer's code. */
  private static Set<ResourceIdentifier> reached(
      RandomGraph graph, List<Post> posts, List<String> paths) {
    Set<ResourceIdentifier> reached = new HashSet<>();
    for (String path : paths) {
      List<? extends Resource> owners = posts;
      for (String step : path.split("\\.", -1)) {
        List<ResourceIdentifier> targets =
            owners.stream()
                .flatMap(owner -> untyped(owner).toMany(step).identifiers().stream())
                .distinct()
                .filter(graph.all::containsKey)
                .toList();
        reached.addAll(targets);
        owners = targets.stream().map(graph.all::get).toList();
      }
    }
    return reached;
  }

  private static UntypedResource untyped(Resource resource) {
    return JsonApi.UNTYPED_ONE.fromValue(OperationResult.of(resource).toValue()).data();
  }

  @Test
  void aResponseToAQueryIncludesExactlyWhatItsPathsReach() {
    forEachGraph(
        graph -> {
          List<Post> posts = List.of(graph.post("1"), graph.post("2"));
          List<String> paths = paths(graph);
          JsonApiQuery query = PARSER.parse(including(paths).toString());
          Document<List<Post>> response =
              Document.of(posts).withIncluded(graph.all.values()).forQuery(query);
          JsonValue written =
              PostJson.MANY.toValue(
                  graph.random.nextBoolean() ? response : response.withAllAttributes());

          assertValid(written, RESPONSE);
          assertThat(included(written))
              .containsExactlyInAnyOrderElementsOf(reached(graph, posts, paths));
          assertThat(PostJson.MANY.fromValue(written).data()).isEqualTo(posts);
        });
  }

  @Test
  void whatIsIncludedDoesNotDependOnTheOrderOfThePaths() {
    forEachGraph(
        graph -> {
          Document<Post> document = Document.of(graph.post("1"));
          List<String> paths = new ArrayList<>(paths(graph));
          JsonValue written = PostJson.ONE.toValue(document.include(paths.toArray(String[]::new)));
          Collections.reverse(paths);

          assertValid(written, RESPONSE);
          assertValid(PostJson.ONE.toValue(document.includeAll()), RESPONSE);
          assertThat(included(PostJson.ONE.toValue(document.include(paths.toArray(String[]::new)))))
              .containsExactlyInAnyOrderElementsOf(included(written));
        });
  }

  @Test
  void aSparseFieldsetHasNoOtherFieldAndBreaksOnlyFullLinkage() {
    forEachGraph(
        graph -> {
          List<String> fields =
              graph.some(List.of("title", "summary", "tags", "published", "author", "comments"));
          JsonApiQuery query =
              PARSER.check(
                  including(paths(graph)).withFields("posts", fields.toArray(String[]::new)));
          JsonValue written = PostJson.ONE.toValue(Document.of(graph.post("1")).forQuery(query));
          UntypedResource post = JsonApi.UNTYPED_ONE.fromValue(written).data();
          boolean hidesLinkage =
              query.include().stream().anyMatch(path -> !fields.contains(path.split("\\.", -1)[0]));

          assertThat(post.attributes().keySet())
              .containsExactlyInAnyOrderElementsOf(
                  fields.stream()
                      .filter(name -> !RandomGraph.SCHEMA.get("posts").containsKey(name))
                      .toList());
          assertThat(fields).containsAll(post.relationships().keySet());
          assertThat(violations(written, RESPONSE, Rules.SCHEMA)).isEmpty();
          assertThat(violations(written, RESPONSE, Rules.SPECIFICATION))
              .allMatch(found -> hidesLinkage && found.startsWith("unlinked-resource"));
        });
  }

  @Test
  void theDocumentsOfARelationshipAreValid() {
    forEachGraph(
        graph -> {
          Post post = graph.post("1");
          List<String> paths =
              paths(graph).stream().filter(path -> path.startsWith("comments")).toList();
          if (hasLinkage(post.comments())) {
            var document = Document.relationship(post.comments());
            JsonValue response =
                JsonApi.TO_MANY.toValue(
                    document.withIncluded(graph.all.values()).forQuery(including(paths)));

            assertValid(JsonApi.TO_MANY.toValue(document), RELATIONSHIP);
            assertValid(response, RESPONSE);
            assertThat(included(response))
                .containsExactlyInAnyOrderElementsOf(reached(graph, List.of(post), paths));
          }
        });
  }

  private static boolean hasLinkage(Relationship<?> relationship) {
    return relationship.state() != Relationship.State.ABSENT
        && relationship.state() != Relationship.State.NO_LINKAGE;
  }

  @Test
  void requestsAreValid() {
    forEachGraph(
        graph -> {
          Post post = graph.post("1");
          Post unsaved = PostJson.builder(graph.post("2")).id(null).lid("new").build();
          String[] fields =
              graph
                  .some(List.of("title", "summary", "tags", "published", "city", "zip"))
                  .toArray(String[]::new);
          List<Operation> operations =
              List.of(
                  Operation.add(unsaved),
                  Operation.update(unsaved, fields),
                  Operation.changes(post, graph.post("1")),
                  Operation.replace(
                      unsaved.identifier(),
                      "author",
                      ToOne.ofIdentifier(ResourceIdentifier.of("people", "1"))),
                  Operation.remove(post.identifier()));

          assertValid(PostJson.ONE.toValue(Document.create(unsaved)), CREATE);
          assertValid(PostJson.ONE.toValue(Document.update(post)), UPDATE);
          assertValid(PostJson.ONE.toValue(Document.update(post, fields)), UPDATE);
          assertValid(JsonApi.UNTYPED.toValue(Document.ofOperations(operations)), OPERATIONS);
        });
  }

  @Test
  void applyingTheChangesToTheOriginalGivesTheEditedFields() {
    forEachGraph(
        graph -> {
          Post original = graph.post("1");
          Post edited = graph.post("1");
          JsonValue patch = PostJson.ONE.toValue(Document.changes(original, edited));
          Post applied = JsonApi.request(PostJson.CODEC).fromValue(patch).applyTo(original);

          assertValid(patch, UPDATE);
          assertThat(
                  PostJson.builder(applied)
                      .links(edited.links())
                      .author(edited.author())
                      .comments(edited.comments())
                      .build())
              .isEqualTo(edited);
          assertThat(applied.author().identifiers())
              .isEqualTo((hasLinkage(edited.author()) ? edited : original).author().identifiers());
          assertThat(applied.comments().identifiers())
              .isEqualTo(
                  (hasLinkage(edited.comments()) ? edited : original).comments().identifiers());
          assertThat(PostJson.ONE.toValue(Document.changes(applied, edited)).get("data").asObject())
              .containsOnlyKeys("type", "id");
        });
  }
}
