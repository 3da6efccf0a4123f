package dev.precast.input.fuzz;

import dev.precast.JsonValue;
import dev.precast.input.model.Article;
import dev.precast.input.model.ArticleJson;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.DocumentKind;
import dev.precast.jsonapi.JsonApi;
import dev.precast.jsonapi.JsonApiValidator;
import dev.precast.jsonapi.Relationship;
import dev.precast.jsonapi.Rules;
import dev.precast.jsonapi.UntypedResource;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Any bytes as a JSON:API document, typed and untyped, and for the validator. */
public final class JsonApiTarget {
  private JsonApiTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] json) {
    Checks.read(JsonApi.UNTYPED, json).ifPresent(JsonApiTarget::use);
    Checks.read(JsonApi.TO_MANY, json);
    Checks.read(ArticleJson.ONE, json);
    Checks.read(ArticleJson.MANY, json).ifPresent(JsonApiTarget::follow);
    Checks.tree(json).ifPresent(JsonApiTarget::validate);
  }

  private static void use(Document<List<UntypedResource>> document) {
    List<Object> parts =
        Arrays.asList(
            document.errors(),
            document.operations(),
            document.results(),
            document.links(),
            document.meta(),
            document.jsonapi(),
            document.extras());
    Checks.same(false, parts.toString().isEmpty(), "the parts");
    for (UntypedResource resource :
        Objects.requireNonNullElse(document.dataOrNull(), List.<UntypedResource>of())) {
      document.find(resource.identifier());
      resource.relationships().values().forEach(Relationship::identifiers);
    }
  }

  private static void follow(Document<List<Article>> document) {
    for (Article article : Objects.requireNonNullElse(document.dataOrNull(), List.<Article>of())) {
      Article sequel = article.sequel().orNull();
      if (sequel != null) {
        Checks.same(sequel, document.find(article.sequel().identifier()), "the target");
      }
      article.related().resolved().forEach(Article::title);
    }
  }

  private static void validate(JsonValue tree) {
    for (DocumentKind kind : DocumentKind.values()) {
      for (Rules rules : Rules.values()) {
        JsonApiValidator.validate(tree, kind, rules);
      }
    }
  }
}
