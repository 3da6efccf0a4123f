package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonOptional;
import dev.precast.jsonapi.impl.Trees;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What every resource has. An interface that extends this one and is annotated with
 * {@code @JsonApiResource} adds the attributes and relationships of one type. A record or a class
 * implements {@link RecordResource}.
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

  /** Reads the meta as a model, as in {@code metaAs(TotalsJson.CODEC)}. */
  default <T> T metaAs(JsonCodec<T> codec) {
    return Trees.bind(JsonValue.object(meta()), codec, "/meta");
  }
}
