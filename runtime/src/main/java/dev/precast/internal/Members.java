package dev.precast.internal;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The unmodifiable map of models and trees, in the order of its entries. Whoever makes one fills it
 * before anyone sees it. A small one is only an array.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class Members<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> {
  private static final int MOST_WITHOUT_INDEX = 8;
  private static final @Nullable Object[] NONE = {};
  private static final Members<?, ?> EMPTY = new Members<>();

  /** Each key, and behind it its value. */
  private @Nullable Object[] entries = NONE;

  private int size;
  @Nullable KeyIndex index;

  public Members() {}

  @SuppressWarnings("unchecked") // It holds no K or V.
  public static <K, V extends @Nullable Object> Members<K, V> empty() {
    return (Members<K, V>) EMPTY;
  }

  /** Returns an unmodifiable copy, in which no key or value may be null. */
  @SuppressWarnings("unchecked") // Nothing can be put into it.
  public static <K, V> Members<K, V> copyOf(Map<? extends K, ? extends V> map, String member) {
    if (map instanceof Members && !((Members<?, ?>) map).hasNull()) {
      return (Members<K, V>) map;
    }
    Members<K, V> copy = new Members<>();
    for (Map.Entry<? extends K, ? extends V> entry : Values.nonNull(map, member).entrySet()) {
      copy.add(Values.nonNull(entry.getKey(), member), Values.nonNull(entry.getValue(), member));
    }
    return copy;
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

  void replaceAt(int position, V value) {
    entries[2 * position + 1] = value;
  }

  /** Returns whether so many keys collide that adding more would take too long. */
  boolean isFlooded() {
    return index != null && index.isFlooded();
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
  public Set<Map.Entry<K, V>> entrySet() {
    return new Entries();
  }

  /** Serves as the set and, in a fresh instance, as its iterator, which saves the jar a class. */
  @SuppressWarnings("IterableAndIterator")
  private final class Entries extends AbstractSet<Map.Entry<K, V>>
      implements Iterator<Map.Entry<K, V>> {
    private int position;

    Entries() {}

    @Override
    public int size() {
      return Members.this.size();
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
      return new Entries();
    }

    @Override
    public boolean hasNext() {
      return position < size();
    }

    @Override
    public Map.Entry<K, V> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return new SimpleImmutableEntry<>(keyAt(position), valueAt(position++));
    }

    // Before API 24 Android's Iterator has no default for it.
    @Override
    public void remove() {
      throw new UnsupportedOperationException();
    }
  }
}
