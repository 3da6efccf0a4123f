package dev.precast.orcid;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A typed view of one member of the extras, which is bound when it is first asked for.
 *
 * <p>An interface has no field to keep the result in, so it is kept here, under the identity of the
 * member's JSON. The JSON is held weakly, so an entry ends with its owner. The result is held
 * softly, so it does not take memory from others while its entry waits to be removed.
 */
final class BoundExtra<T> {
  static final BoundExtra<Activities> ACTIVITIES =
      new BoundExtra<>("activities-summary", ActivitiesJson.CODEC);
  static final BoundExtra<OrcidHistory> HISTORY =
      new BoundExtra<>("history", OrcidHistoryJson.CODEC);
  static final BoundExtra<OrcidPreferences> PREFERENCES =
      new BoundExtra<>("preferences", OrcidPreferencesJson.CODEC);

  private final String member;
  private final JsonCodec<T> codec;
  private final Map<Key, SoftReference<T>> bound = new ConcurrentHashMap<>();
  private final ReferenceQueue<JsonValue> collected = new ReferenceQueue<>();

  BoundExtra(String member, JsonCodec<T> codec) {
    this.member = member;
    // The JSON has already passed the limits that its reader chose, which may be above the
    // defaults.
    this.codec = codec.with(JsonOptions.UNLIMITED);
  }

  /** Returns null if the member is absent or null. */
  @Nullable T of(Extensible owner) {
    for (Reference<?> key = collected.poll(); key != null; key = collected.poll()) {
      bound.remove(key);
    }
    JsonValue json = owner.extras().get(member);
    if (json == null || json.isNull()) {
      return null;
    }
    SoftReference<T> known = bound.get(new Key(json, null));
    T value = known == null ? null : known.get();
    if (value == null) {
      value = bind(json);
      bound.put(new Key(json, collected), new SoftReference<>(value));
    }
    return value;
  }

  private T bind(JsonValue json) {
    try {
      return codec.fromValue(json);
    } catch (JsonException e) {
      throw new JsonException(e.reason(), "/" + member + e.pointer(), 0, 0, e.getCause());
    }
  }

  /**
   * Compares by identity, since a tree's own {@code equals} and {@code hashCode} walk all of it.
   */
  private static final class Key extends WeakReference<JsonValue> {
    private final int hash;

    Key(JsonValue json, @Nullable ReferenceQueue<JsonValue> queue) {
      super(json, queue);
      this.hash = System.identityHashCode(json);
    }

    @SuppressWarnings("ReferenceEquality")
    @Override
    public boolean equals(@Nullable Object other) {
      JsonValue json = get();
      return other == this || (json != null && other instanceof Key && json == ((Key) other).get());
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
