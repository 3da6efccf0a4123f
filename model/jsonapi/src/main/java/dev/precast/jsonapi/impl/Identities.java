package dev.precast.jsonapi.impl;

import org.jspecify.annotations.Nullable;

/**
 * Values by the identity of a resource: its type with its id, and its type with its local id. The
 * first value for either stays.
 */
public final class Identities<V> {
  private final IdMap<V> byId = new IdMap<>();
  private final IdMap<V> byLid = new IdMap<>();

  /** Adds a value, and returns the one that had its id before, or else its local id. */
  public @Nullable V add(String type, @Nullable String id, @Nullable String lid, V value) {
    V ofId = id == null ? null : byId.putIfAbsent(type, id, value);
    V ofLid = lid == null ? null : byLid.putIfAbsent(type, lid, value);
    return ofId != null ? ofId : ofLid;
  }

  /** Returns the value for the id, or else for the local id. */
  public @Nullable V find(String type, @Nullable String id, @Nullable String lid) {
    V value = id == null ? null : byId.get(type, id);
    return value != null || lid == null ? value : byLid.get(type, lid);
  }
}
