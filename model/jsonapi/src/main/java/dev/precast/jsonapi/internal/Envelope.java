package dev.precast.jsonapi.internal;

import dev.precast.JsonValue;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.Relationship;
import dev.precast.jsonapi.Resource;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All of a resource but its attributes. A builder fills one and gives each resource a copy. Its
 * {@code toString} lists the members that it has, each followed by a comma and a space.
 */
public interface Envelope extends Resource {
  Relationship<?> relationship(int index);

  void setId(@Nullable String id);

  void setLid(@Nullable String lid);

  void setLinks(Links links);

  void setMeta(Map<String, JsonValue> meta);

  void setRelationship(int index, Relationship<?> relationship);

  /** Returns a copy, or throws if it lacks what the model requires. */
  Envelope build();
}
