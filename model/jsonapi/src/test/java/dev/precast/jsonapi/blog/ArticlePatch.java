package dev.precast.jsonapi.blog;

import dev.precast.Patch;
import dev.precast.annotation.JsonApiResource;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToOne;

@JsonApiResource("articles")
public interface ArticlePatch extends Resource {
  Patch<String> title();

  Patch<String> subtitle();

  ToOne<Resource> author();
}
