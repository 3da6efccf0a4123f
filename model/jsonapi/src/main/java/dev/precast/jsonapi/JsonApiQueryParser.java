package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.http.QueryRules;
import dev.precast.jsonapi.impl.model.ResourceModel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Parses the queries of one endpoint, and refuses what the endpoint does not support.
 *
 * <pre>{@code
 * JsonApiQueryParser parser = JsonApiQueryParser.of(ArticleJson.CODEC).withSortFields("title");
 * JsonApiQuery query = parser.parse(uri.getRawQuery());
 * }</pre>
 *
 * <p>At first it takes the include paths, fieldsets and sort fields that the model has, and any
 * {@code page} or {@code filter}. The specification demands a 400 for what a server would ignore,
 * so narrow it to what yours does.
 */
public final class JsonApiQueryParser {
  private final QueryRules rules;

  private JsonApiQueryParser(QueryRules rules) {
    this.rules = rules;
  }

  /**
   * Returns the parser for a URL whose data is a resource or a collection.
   *
   * @param resource the {@code CODEC} of the primary data
   */
  public static JsonApiQueryParser of(JsonCodec<? extends Resource> resource) {
    return new JsonApiQueryParser(new QueryRules(ResourceModel.of(resource), null));
  }

  /**
   * Returns the parser for a relationship's own URL. There an include path starts with the name of
   * the relationship, and the sort fields are those of its targets.
   *
   * @param owner the {@code CODEC} of the resource that has the relationship
   * @throws IllegalArgumentException if it has no such relationship
   */
  public static JsonApiQueryParser ofRelationship(
      JsonCodec<? extends Resource> owner, String name) {
    return new JsonApiQueryParser(new QueryRules(ResourceModel.of(owner), name));
  }

  /**
   * Returns a copy that includes only along these paths and their beginnings. With none, it refuses
   * {@code include}.
   *
   * @throws IllegalArgumentException if the model lacks a path
   */
  public JsonApiQueryParser withIncludePaths(String... paths) {
    return new JsonApiQueryParser(rules.withIncludePaths(Syntax.splitLists(Arrays.asList(paths))));
  }

  /**
   * Returns a copy that sorts only by these fields, which need not be the model's. With none, it
   * refuses {@code sort}.
   */
  public JsonApiQueryParser withSortFields(String... names) {
    return new JsonApiQueryParser(rules.withSortFields(Syntax.splitLists(Arrays.asList(names))));
  }

  /**
   * Returns a copy that takes only these parameters besides {@code include}, {@code fields} and
   * {@code sort}, as in {@code withParameters("page[size]", "filter[title]", "withCount")}.
   *
   * @throws IllegalArgumentException for a name that the specification reserves. That is one of
   *     only lower-case letters, apart from {@code page} and {@code filter}.
   */
  public JsonApiQueryParser withParameters(String... names) {
    return new JsonApiQueryParser(rules.withParameters(Arrays.asList(names)));
  }

  /**
   * Returns a copy with other limits. They hold for {@code include} and for {@code sort}.
   *
   * @param maxPaths how many paths one parameter may list; 20 at first
   * @param maxDepth how many relationships one path may follow; 5 at first
   */
  public JsonApiQueryParser withLimits(int maxPaths, int maxDepth) {
    return new JsonApiQueryParser(rules.withLimits(maxPaths, maxDepth));
  }

  /**
   * Decodes and checks a request's query.
   *
   * @param rawQuery the query with its escapes, as {@code URI.getRawQuery()} gives it; null for
   *     none
   * @throws JsonApiRequestException with a 400 that names the parameter at fault
   */
  public JsonApiQuery parse(@Nullable String rawQuery) {
    return check(JsonApiQuery.parse(rawQuery));
  }

  /**
   * Does the same for a query that was built, so that a client finds a misspelt name, and returns
   * it.
   */
  public JsonApiQuery check(JsonApiQuery query) {
    rules.check(query);
    return query;
  }
}
