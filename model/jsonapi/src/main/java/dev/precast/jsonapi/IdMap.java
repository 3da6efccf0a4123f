package dev.precast.jsonapi;

import java.util.Arrays;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Values by a type and an id.
 *
 * <p>Its cost for each key stays level where a {@code HashMap}'s does not: a search reads one array
 * of numbers and follows no reference until the hash agrees, and keys that are made to collide are
 * sorted, also on Android before API 24.
 */
final class IdMap<V> {
  static final class Entry<V> {
    private final String type;
    private final String id;
    private final int hash;
    @Nullable V value;

    private Entry(String type, String id) {
      this.type = type;
      this.id = id;
      this.hash = hash(type, id);
    }
  }

  private static final int MOST_PROBES = 32;

  /**
   * G1 would make a much larger array of references in its old generation, where each store costs a
   * scan and even a dead array keeps its graph alive.
   */
  private static final int PAGE_BITS = 13;

  private static final int PAGE = 1 << PAGE_BITS;

  /** The entries, in the order of their coming. */
  private Entry<?>[][] pages = {new Entry<?>[16]};

  private int size;

  /** Open-addressed. A slot is 0, or has an entry's position plus one below its hash's low bits. */
  private int[] slots = new int[32];

  /** The entries that found no slot near their own. */
  private @Nullable TreeMap<String, Entry<V>> crowded;

  boolean isEmpty() {
    return size == 0;
  }

  @Nullable V get(String type, String id) {
    Entry<V> entry = find(type, id);
    return entry == null ? null : entry.value;
  }

  /** Gives a key its value and returns null, or returns the value that it has. */
  @Nullable V putIfAbsent(String type, String id, V value) {
    Entry<V> entry = entry(type, id);
    V before = entry.value;
    if (before == null) {
      entry.value = value;
    }
    return before;
  }

  /** Returns the entry of a key. A new key is added, without a value. */
  Entry<V> entry(String type, String id) {
    Entry<V> entry = find(type, id);
    return entry != null ? entry : append(new Entry<>(type, id));
  }

  private static int hash(String type, String id) {
    return (type.hashCode() + id.hashCode()) * 0x9E3779B9;
  }

  private @Nullable Entry<V> find(String type, String id) {
    int hash = hash(type, id);
    int mask = slots.length - 1;
    int slot = hash >>> Integer.numberOfLeadingZeros(mask);
    for (int step = 0; step < MOST_PROBES; step++) {
      slot = (slot + step) & mask;
      int filed = slots[slot];
      if (filed == 0) {
        return null;
      }
      if ((filed & ~mask) == hash * slots.length) {
        Entry<V> entry = at((filed & mask) - 1);
        if (entry.id.equals(id) && entry.type.equals(type)) {
          return entry;
        }
      }
    }
    return crowded == null ? null : crowded.get(joined(type, id));
  }

  private Entry<V> append(Entry<V> entry) {
    if (size == slots.length / 2) {
      grow();
    }
    pages[size >>> PAGE_BITS][size & (PAGE - 1)] = entry;
    file(entry, size++);
    return entry;
  }

  private void file(Entry<V> entry, int position) {
    int mask = slots.length - 1;
    int slot = entry.hash >>> Integer.numberOfLeadingZeros(mask);
    for (int step = 0; step < MOST_PROBES; step++) {
      slot = (slot + step) & mask;
      if (slots[slot] == 0) {
        slots[slot] = entry.hash * slots.length + position + 1;
        return;
      }
    }
    if (crowded == null) {
      crowded = new TreeMap<>();
    }
    crowded.put(joined(entry.type, entry.id), entry);
  }

  private static String joined(String type, String id) {
    return type.length() + ":" + type + id;
  }

  private void grow() {
    int capacity = size * (size < 1024 ? 8 : 2);
    if (capacity <= PAGE) {
      pages[0] = Arrays.copyOf(pages[0], capacity);
    } else {
      pages = Arrays.copyOf(pages, capacity / PAGE);
      for (int page = size / PAGE; page < pages.length; page++) {
        pages[page] = new Entry<?>[PAGE];
      }
    }
    slots = new int[2 * capacity];
    crowded = null;
    for (int position = 0; position < size; position++) {
      file(at(position), position);
    }
  }

  @SuppressWarnings("unchecked") // Only append stores, and it takes an Entry<V>.
  private Entry<V> at(int position) {
    return (Entry<V>) pages[position >>> PAGE_BITS][position & (PAGE - 1)];
  }
}
