package dev.precast.blog;

import dev.precast.annotation.JsonApiResource;
import dev.precast.jsonapi.Resource;

@JsonApiResource("people")
interface Person extends Resource {
  String name();
}
