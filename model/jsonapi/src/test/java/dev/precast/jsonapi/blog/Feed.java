package dev.precast.jsonapi.blog;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parent whose unknown types have a fallback. */
@JsonSubtypes({Feed.Story.class, Feed.Other.class})
public interface Feed extends Resource {
  @JsonApiResource("stories")
  interface Story extends Feed {
    ToMany<Feed> related();

    ToMany<Resource> anything();

    ToOne<Person> writer();

    ToOne<Account> account();
  }

  @JsonFallback
  @JsonApiResource("others")
  interface Other extends Feed {
    @Nullable Integer rank();

    ToOne<Feed> source();

    @JsonExtras
    Map<String, JsonValue> extras();
  }
}
