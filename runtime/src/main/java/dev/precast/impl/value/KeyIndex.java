package dev.precast.impl.value;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys of a map, or the elements of a set, by hash. When keys are made to collide it
 * sorts them if it can; Android's own HashMap does that only from API 24.
 *
 * <p>It holds only numbers. Its owner passes in the entries: an array of each key and then its
 * value, whose length is a power of two.
 */
public final class KeyIndex {
  /** Far more than share a bucket by chance, even with the weak hashes of small tuples. */
  private static final int LONG_CHAIN = 256;

  /** For each bucket, the index plus one of its latest key. */
  private int[] buckets = {};

  /** For each key, its hash and then the index plus one of the next key in its bucket. */
  private int[] links = {};

  private int count;
  private int hashSum;

  /** The most keys in one bucket, and the most with one hash. Sorting makes them irrelevant. */
  private int longestChain;

  private int mostAlike;

  private @Nullable SortedKeys sorted;
  private boolean triedSorting;

  public KeyIndex() {}

  /** Returns the sum of the keys' hashes, which is the hash code of their set. */
  public int hashSum() {
    return hashSum;
  }

  /** Returns how many calls of {@code equals} it may take to find a key. */
  public int comparisons() {
    return sorted == null ? mostAlike : 1;
  }

  /**
   * Returns whether finding a key could take more than {@code limit} comparisons, even if the keys
   * are sorted.
   *
   * @param weight how many comparisons each call of {@code equals} counts as
   */
  public boolean exceeds(int limit, int weight, @Nullable Object[] entries) {
    if (!triedSorting && isCrowded(limit, weight)) {
      startSorting(entries);
    }
    return sorted == null && isCrowded(limit, weight);
  }

  private boolean isCrowded(int limit, int weight) {
    // Keys share a bucket by chance too, so a low limit does not apply to chains.
    return longestChain > Math.max(limit, LONG_CHAIN)
        || Math.min((long) mostAlike * weight, Integer.MAX_VALUE) > limit;
  }

  /** Returns the index of a key, or -1. */
  public int find(@Nullable Object[] entries, @Nullable Object key) {
    if (sorted != null && sorted.canFind(key)) {
      int index = sorted.find(key);
      return index >= 0 && Objects.equals(key, entries[2 * index]) ? index : -1;
    }
    int hash = Objects.hashCode(key);
    for (int i = count == 0 ? -1 : buckets[bucket(hash)] - 1; i >= 0; i = next(i)) {
      if (hash(i) == hash && Objects.equals(key, entries[2 * i])) {
        return i;
      }
    }
    return -1;
  }

  /** Takes in the keys that were added since the last call. */
  public void extend(@Nullable Object[] entries, int size) {
    if (links.length < entries.length) {
      links = Arrays.copyOf(links, entries.length);
      buckets = new int[entries.length / 2];
      for (int i = 0; i < count; i++) {
        link(i);
      }
    }
    for (; count < size; count++) {
      links[2 * count] = Objects.hashCode(entries[2 * count]);
      hashSum += hash(count);
      link(count);
    }
    if (sorted != null) {
      sort(sorted, entries);
    } else {
      measureChainOf(size - 1);
      if (longestChain > LONG_CHAIN && !triedSorting) {
        startSorting(entries);
      }
    }
  }

  private void measureChainOf(int latest) {
    int chain = 0;
    int alike = 0;
    for (int i = latest; i >= 0; i = next(i)) {
      chain++;
      alike += hash(i) == hash(latest) ? 1 : 0;
    }
    longestChain = Math.max(longestChain, chain);
    mostAlike = Math.max(mostAlike, alike);
  }

  private void startSorting(@Nullable Object[] entries) {
    triedSorting = true;
    SortedKeys keys = new SortedKeys();
    if (addTo(keys, entries)) {
      sorted = keys;
    }
  }

  private void sort(SortedKeys keys, @Nullable Object[] entries) {
    if (!addTo(keys, entries)) {
      sorted = null;
      // The chains were not measured meanwhile, so assume the worst.
      longestChain = count;
      mostAlike = count;
    }
  }

  private boolean addTo(SortedKeys keys, @Nullable Object[] entries) {
    for (int i = keys.size(); i < count; i++) {
      if (!keys.add(entries[2 * i])) {
        return false;
      }
    }
    return true;
  }

  private int hash(int index) {
    return links[2 * index];
  }

  private int next(int index) {
    return links[2 * index + 1] - 1;
  }

  private int bucket(int hash) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(buckets.length - 1);
  }

  private void link(int index) {
    int bucket = bucket(hash(index));
    links[2 * index + 1] = buckets[bucket];
    buckets[bucket] = index + 1;
  }
}
