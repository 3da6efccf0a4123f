package dev.precast.blog;

import dev.precast.annotation.JsonApiResource;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToOne;
import org.jspecify.annotations.Nullable;

@JsonApiResource("articles")
interface Article extends Resource {
  String title();

  @Nullable String subtitle();

  ToOne<Person> author();
}
