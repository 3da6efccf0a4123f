package dev.precast.jsonapi.blog;

import dev.precast.annotation.JsonApiResource;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToMany;

@JsonApiResource("albums")
public interface Album extends Resource {
  ToMany<Media> items();

  ToMany<Resource> anything();
}
