package dev.precast.internal;

import dev.precast.impl.value.KeyIndex;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the entries of a map, in order, for {@link #toMap}. A small one is only an array. It is a
 * map itself because code that release 0.1.0 generated hands it out as one.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
@SuppressWarnings("serial") // Like any map, it serializes if its keys and values do.
public final class Members<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MOST_WITHOUT_INDEX = 8;
  private static final @Nullable Object[] NONE = {};
  private static final Map<?, ?> EMPTY = new Members<>().toMap();

  /** Each key, and behind it its value. */
  private @Nullable Object[] entries = NONE;

  private int size;

  /**
   * Not serialized, since another JVM may have other hash codes. Everything works without it, only
   * more slowly, so a shrinker that drops {@link #readResolve} does no harm.
   */
  private transient @Nullable KeyIndex index;

  public Members() {}

  /** Returns one that has an index from the start. */
  static <K extends @Nullable Object, V> Members<K, V> indexed() {
    Members<K, V> members = new Members<>();
    members.index = new KeyIndex();
    return members;
  }

  /** Returns a new one each time, since whoever has it can add to it. */
  public static <K, V extends @Nullable Object> Members<K, V> empty() {
    return new Members<>();
  }

  /** Returns the immutable map that has no entries. */
  @SuppressWarnings("unchecked") // It holds no K or V.
  public static <K, V extends @Nullable Object> Map<K, V> emptyMap() {
    return (Map<K, V>) EMPTY;
  }

  /** Returns a copy, in which no key or value may be null. Nothing may be added to it. */
  @SuppressWarnings("unchecked") // Nothing is put into it.
  public static <K, V> Members<K, V> copyOf(Map<? extends K, ? extends V> map, String member) {
    Map<?, ?> content = map instanceof MapView ? ((MapView<?, ?>) map).members() : map;
    // An empty one is copied, since all empty maps share theirs.
    if (content instanceof Members && !content.isEmpty() && !((Members<?, ?>) content).hasNull()) {
      return (Members<K, V>) content;
    }
    Members<K, V> copy = new Members<>();
    for (Map.Entry<? extends K, ? extends V> entry : Values.nonNull(map, member).entrySet()) {
      copy.add(Values.nonNull(entry.getKey(), member), Values.nonNull(entry.getValue(), member));
    }
    return copy;
  }

  /** Returns an immutable copy, in which no key or value may be null. */
  public static <K, V> Map<K, V> immutableCopyOf(Map<? extends K, ? extends V> map, String member) {
    return Members.<K, V>copyOf(map, member).toMap();
  }

  private boolean hasNull() {
    for (int i = 0; i < size; i++) {
      if (entries[2 * i + 1] == null) {
        return true;
      }
    }
    return false;
  }

  /** Adds an entry and returns -1, or returns the position of the entry that has this key. */
  public int add(K key, V value) {
    int known = indexOf(key);
    if (known >= 0) {
      return known;
    }
    if (2 * size == entries.length) {
      entries = size == 0 ? new Object[4] : Arrays.copyOf(entries, 4 * size);
    }
    entries[2 * size] = key;
    entries[2 * size + 1] = value;
    if (++size > MOST_WITHOUT_INDEX || index != null) {
      if (index == null) {
        index = new KeyIndex();
      }
      index.extend(entries, size);
    }
    return -1;
  }

  /** Returns the immutable map. Nothing may be added afterwards. */
  public Map<K, V> toMap() {
    return new MapView<>(this);
  }

  void replaceAt(int position, V value) {
    entries[2 * position + 1] = value;
  }

  /** See {@link KeyIndex#exceeds}. */
  boolean collidesMoreThan(int limit, int weight) {
    return index != null && index.exceeds(limit, weight, entries);
  }

  /** See {@link KeyIndex#comparisons}. */
  int comparisons() {
    return index == null ? size : index.comparisons();
  }

  int hashOfKeys() {
    return index == null ? keySet().hashCode() : index.hashSum();
  }

  private int indexOf(@Nullable Object key) {
    if (index != null) {
      return index.find(entries, key);
    }
    for (int i = 0; i < size; i++) {
      Object other = entries[2 * i];
      if (key instanceof String ? ((String) key).equals(other) : Objects.equals(key, other)) {
        return i;
      }
    }
    return -1;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only add stores, and it takes a K.
  public K keyAt(int position) {
    return (K) entries[2 * position];
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only a V is ever stored there.
  public V valueAt(int position) {
    return (V) entries[2 * position + 1];
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return indexOf(key) >= 0;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    int position = indexOf(key);
    return position < 0 ? null : valueAt(position);
  }

  @Override
  public Set<K> keySet() {
    return new MapView.KeySet<>(this);
  }

  @Override
  public Collection<V> values() {
    return new MapView.ValueList<>(this);
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new MapView.EntrySet<>(this);
  }

  /** Gives a large map that was deserialized its index again. */
  private Object readResolve() {
    Members<K, V> indexed = new Members<>();
    for (int i = 0; i < size; i++) {
      indexed.add(keyAt(i), valueAt(i));
    }
    return indexed;
  }
}
