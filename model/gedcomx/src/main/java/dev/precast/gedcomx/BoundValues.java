package dev.precast.gedcomx;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what each extension member was bound to, so that an accessor in a loop binds it once.
 * The accessors are default methods, which have no field to keep it in.
 *
 * <p>A result is found by the identity of its {@link JsonValue}, which is held weakly, so no
 * document is kept alive. The result itself is held softly, because an entry outlives its document
 * until the next call here removes it.
 */
final class BoundValues {
  private static final Map<Key, SoftReference<Object>> RESULTS = new ConcurrentHashMap<>();
  private static final ReferenceQueue<JsonValue> COLLECTED = new ReferenceQueue<>();

  private BoundValues() {}

  /** Returns what binding gave for this very value and codec, or else binds it now. */
  @SuppressWarnings("unchecked") // The codec and the flag, which are in the key, decide the type.
  static <T> T get(JsonValue value, JsonCodec<?> codec, boolean asList, Supplier<T> binding) {
    for (Reference<?> dead = COLLECTED.poll(); dead != null; dead = COLLECTED.poll()) {
      RESULTS.remove(dead);
    }
    SoftReference<Object> known = RESULTS.get(new Key(value, codec, asList, null));
    T result = known == null ? null : (T) known.get();
    if (result == null) {
      result = binding.get();
      RESULTS.put(new Key(value, codec, asList, COLLECTED), new SoftReference<>(result));
    }
    return result;
  }

  private static final class Key extends WeakReference<JsonValue> {
    private final JsonCodec<?> codec;
    private final boolean asList;
    private final int hash;

    Key(
        JsonValue value,
        JsonCodec<?> codec,
        boolean asList,
        @Nullable ReferenceQueue<JsonValue> queue) {
      super(value, queue);
      this.codec = codec;
      this.asList = asList;
      this.hash = System.identityHashCode(value);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Comparing trees would cost as much as binding them.
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Key)) {
        return false;
      }
      Key that = (Key) other;
      JsonValue value = get();
      return this == that
          || (value != null && value == that.get() && codec == that.codec && asList == that.asList);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
