package dev.precast.impl.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keys of one class, sorted so that finding one stays quick however they collide. */
final class SortedKeys implements Comparator<@Nullable Object> {
  /**
   * A user's {@code compareTo} is never called, since it may throw, or part keys that are equal.
   */
  private static final List<Class<?>> SORTABLE =
      Arrays.asList(
          String.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class,
          UUID.class);

  private final TreeMap<@Nullable Object, Integer> indexes = new TreeMap<>(this);

  /** The class of every key that is not null. */
  private @Nullable Class<?> type;

  int size() {
    return indexes.size();
  }

  /** Adds the next key, or returns false if the keys' own order cannot tell it from the others. */
  boolean add(@Nullable Object key) {
    if (type == null && key != null && SORTABLE.contains(key.getClass())) {
      type = key.getClass();
    }
    return canFind(key) && indexes.put(key, size()) == null;
  }

  boolean canFind(@Nullable Object key) {
    return key == null || key.getClass() == type;
  }

  /** Returns the index of the only key that could equal this one, or -1. */
  int find(@Nullable Object key) {
    Integer index = indexes.get(key);
    return index == null ? -1 : index;
  }

  /** Orders by hash first, since values such as 1.0 and 1.00 compare alike but are not equal. */
  @Override
  @SuppressWarnings("unchecked") // Both are of one Comparable class.
  public int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    }
    int byHash = Integer.compare(a.hashCode(), b.hashCode());
    return byHash != 0 ? byHash : ((Comparable<Object>) a).compareTo(b);
  }
}
