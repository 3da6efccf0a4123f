package dev.precast.jsonapi.blog;

import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.Unknown;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToOne;
import org.jspecify.annotations.Nullable;

@JsonApiResource(value = "strict", unknown = Unknown.REJECT)
public interface Strict extends Resource {
  @Nullable String name();

  ToOne<Strict> parent();
}
