package dev.precast.jsonapi.blog;

import dev.precast.annotation.JsonApiResource;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToOne;

@JsonApiResource("comments")
public interface Comment extends Resource {
  String body();

  ToOne<Person> author();
}
