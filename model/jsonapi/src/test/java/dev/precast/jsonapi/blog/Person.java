package dev.precast.jsonapi.blog;

import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.Naming;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import org.jspecify.annotations.Nullable;

@JsonApiResource(value = "people", naming = Naming.KEBAB_CASE)
public interface Person extends Resource {
  @Nullable String fullName();

  ToMany<Article> articles();

  ToOne<Person> bestFriend();
}
