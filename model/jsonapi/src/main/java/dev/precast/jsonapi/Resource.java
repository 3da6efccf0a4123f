package dev.precast.jsonapi;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonOptional;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What every resource has. An interface that extends this one and is annotated with
 * {@code @JsonApiResource} adds the attributes and relationships of one type.
 */
public interface Resource {
  /** Returns the id, which only a resource that is yet to be created lacks. */
  @JsonOptional
  @Nullable String id();

  /** Returns the local id, by which a request refers to a resource that has no id yet. */
  @JsonOptional
  @Nullable String lid();

  /** Returns the type with the id and the local id. */
  ResourceIdentifier identifier();

  /** Returns the resource's links, which are empty if it has none. */
  Links links();

  /** Returns the resource's meta, which is empty if it has none. */
  Map<String, JsonValue> meta();
}
