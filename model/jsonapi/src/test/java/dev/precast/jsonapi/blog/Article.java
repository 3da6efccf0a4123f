package dev.precast.jsonapi.blog;

import dev.precast.annotation.JsonApiResource;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import org.jspecify.annotations.Nullable;

@JsonApiResource("articles")
public interface Article extends Resource {
  String title();

  @Nullable String subtitle();

  ToOne<Person> author();

  ToMany<Comment> comments();
}
