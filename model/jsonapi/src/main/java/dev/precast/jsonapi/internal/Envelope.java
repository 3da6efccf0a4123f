package dev.precast.jsonapi.internal;

import dev.precast.JsonValue;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.Relationship;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All of a resource but its attributes. A builder fills one and gives each resource a copy. */
public interface Envelope extends Resource {
  <R extends Resource> ToOne<R> toOne(int index);

  <R extends Resource> ToMany<R> toMany(int index);

  void setId(@Nullable String id);

  void setLid(@Nullable String lid);

  void setLinks(Links links);

  void setMeta(Map<String, JsonValue> meta);

  void setRelationship(int index, Relationship<?> relationship);

  /** Returns a copy, or throws if it lacks what the model requires. */
  Envelope build();
}
