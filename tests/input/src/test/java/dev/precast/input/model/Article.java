package dev.precast.input.model;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonExtras;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON:API resource that links to its own kind. */
@JsonApiResource("articles")
public interface Article extends Resource {
  String title();

  @Nullable Integer words();

  ToOne<Article> sequel();

  ToMany<Article> related();

  @JsonExtras
  Map<String, JsonValue> extras();
}
