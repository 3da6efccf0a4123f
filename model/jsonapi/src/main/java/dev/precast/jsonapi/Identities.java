package dev.precast.jsonapi;

import org.jspecify.annotations.Nullable;

/**
 * Values by the identity of a resource: its type with its id, and its type with its local id. The
 * first value for either stays.
 */
final class Identities<V> {
  private final IdMap<V> byId = new IdMap<>();
  private final IdMap<V> byLid = new IdMap<>();

  /** Adds a value, and returns the one that had its id before, or else its local id. */
  @Nullable V add(String type, @Nullable String id, @Nullable String lid, V value) {
    V ofId = id == null ? null : byId.putIfAbsent(type, id, value);
    V ofLid = lid == null ? null : byLid.putIfAbsent(type, lid, value);
    return ofId != null ? ofId : ofLid;
  }

  /** Returns the small number that stands for the id, or else for the local id, or -1. */
  int find(String type, @Nullable String id, @Nullable String lid) {
    int position = id == null ? -1 : byId.find(type, id);
    if (position >= 0) {
      return 2 * position;
    }
    position = lid == null ? -1 : byLid.find(type, lid);
    return position < 0 ? -1 : 2 * position + 1;
  }

  /** Returns the value for what {@link #find} returned. */
  @Nullable V valueOf(int number) {
    return number < 0 ? null : (number % 2 == 0 ? byId : byLid).valueAt(number / 2);
  }
}
