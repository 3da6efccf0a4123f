package dev.precast.internal;

import dev.precast.impl.value.IndexedSet;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The map in models and trees. It hides its {@link Members}, so that nobody can add to them, and
 * its final field makes them safe to hand to another thread.
 */
final class MapView<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Members<K, V> members;

  MapView(Members<K, V> members) {
    this.members = members;
  }

  Members<K, V> members() {
    return members;
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return members.containsKey(key);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return members.get(key);
  }

  @Override
  public Set<K> keySet() {
    return members.keySet();
  }

  @Override
  public Collection<V> values() {
    return members.values();
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return members.entrySet();
  }

  static final class KeySet<K extends @Nullable Object> extends IndexedSet<K> {
    private final Members<K, ?> members;

    KeySet(Members<K, ?> members) {
      this.members = members;
    }

    @Override
    protected K get(int index) {
      return members.keyAt(index);
    }

    @Override
    public boolean contains(@Nullable Object key) {
      return members.containsKey(key);
    }

    @Override
    public int size() {
      return members.size();
    }
  }

  /** A list, because its streams keep the order. */
  static final class ValueList<V extends @Nullable Object> extends AbstractList<V>
      implements RandomAccess {
    private final Members<?, V> members;

    ValueList(Members<?, V> members) {
      this.members = members;
    }

    @Override
    public V get(int index) {
      if (index < 0 || index >= size()) {
        throw new IndexOutOfBoundsException("Index " + index + " of " + size());
      }
      return members.valueAt(index);
    }

    @Override
    public int size() {
      return members.size();
    }
  }

  static final class EntrySet<K extends @Nullable Object, V extends @Nullable Object>
      extends IndexedSet<Map.Entry<K, V>> {
    private final Members<K, V> members;

    EntrySet(Members<K, V> members) {
      this.members = members;
    }

    @Override
    protected Map.Entry<K, V> get(int index) {
      return new SimpleImmutableEntry<>(members.keyAt(index), members.valueAt(index));
    }

    @Override
    public boolean contains(@Nullable Object candidate) {
      if (!(candidate instanceof Map.Entry)) {
        return false;
      }
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) candidate;
      return members.containsKey(entry.getKey())
          && Objects.equals(entry.getValue(), members.get(entry.getKey()));
    }

    @Override
    public int size() {
      return members.size();
    }
  }
}
