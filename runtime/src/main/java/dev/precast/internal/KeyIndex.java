package dev.precast.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys of a large {@link Members}, or the elements of a set, by hash. When keys are made
 * to collide it sorts them if it can; Android's own HashMap does that only from API 24.
 */
final class KeyIndex {
  /** Far more than share a bucket by chance, even with the weak hashes of small tuples. */
  static final int LONGEST_CHAIN = 256;

  /** For each bucket, the position plus one of its latest key. */
  private int[] buckets = {};

  /** For each key, its hash and then the position plus one of the next key in its bucket. */
  private int[] links = {};

  /** The most keys that have one hash. */
  int mostAlike;

  private int count;
  private boolean collided;
  private @Nullable TreeMap<Object, Integer> sorted;

  boolean hasCollided() {
    return collided;
  }

  boolean isFlooded() {
    return collided && sorted == null;
  }

  /** Returns the hash of the key that was added last. */
  int latestHash() {
    return links[2 * count - 2];
  }

  private int bucket(int hash) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(buckets.length - 1);
  }

  int find(@Nullable Object[] entries, @Nullable Object key) {
    if (sorted != null) {
      Integer position = isSortable(key, entries[0]) ? sorted.get(key) : null;
      return position == null ? -1 : position;
    }
    int hash = Objects.hashCode(key);
    for (int i = count == 0 ? -1 : buckets[bucket(hash)] - 1; i >= 0; i = links[2 * i + 1] - 1) {
      if (links[2 * i] == hash && Objects.equals(key, entries[2 * i])) {
        return i;
      }
    }
    return -1;
  }

  /** Takes in the keys that were added since the last call. */
  void extend(@Nullable Object[] entries, int size) {
    if (links.length < entries.length) {
      links = Arrays.copyOf(links, entries.length);
      buckets = new int[entries.length / 2];
      for (int i = 0; i < count; i++) {
        link(i);
      }
    }
    for (; count < size; count++) {
      links[2 * count] = Objects.hashCode(entries[2 * count]);
      link(count);
    }
    if (!collided) {
      int chain = 0;
      int alike = 0;
      for (int i = size; i > 0; i = links[2 * i - 1]) {
        chain++;
        alike += links[2 * i - 2] == links[2 * size - 2] ? 1 : 0;
      }
      mostAlike = Math.max(mostAlike, alike);
      collided = chain > LONGEST_CHAIN;
      sorted = collided ? new TreeMap<>() : null;
    }
    while (sorted != null && sorted.size() < size) {
      Object key = entries[2 * sorted.size()];
      if (isSortable(key, entries[0])) {
        sorted.put(key, sorted.size());
      } else {
        sorted = null;
      }
    }
  }

  private void link(int position) {
    int bucket = bucket(links[2 * position]);
    links[2 * position + 1] = buckets[bucket];
    buckets[bucket] = position + 1;
  }

  /** Returns whether two keys are of one type whose order agrees with its equality. */
  private static boolean isSortable(@Nullable Object a, @Nullable Object b) {
    return (a instanceof String && b instanceof String)
        || (a instanceof Long && b instanceof Long)
        || (a instanceof Integer && b instanceof Integer)
        || (a instanceof UUID && b instanceof UUID);
  }
}
