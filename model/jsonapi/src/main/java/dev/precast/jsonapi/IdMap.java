package dev.precast.jsonapi;

import java.util.Arrays;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Values by a type and an id, at positions that count from 0 in the order of the keys.
 *
 * <p>Its cost for each key stays level where a {@code HashMap}'s does not: a search reads one array
 * of numbers and follows no reference until the hash agrees, and keys that are made to collide are
 * sorted, also on Android before API 24.
 */
final class IdMap<V> {
  private static final int MOST_PROBES = 32;

  /**
   * Entries in a page. G1 would make a much larger array of references in its old generation, where
   * each store costs a scan and even a dead array keeps its graph alive.
   */
  private static final int PAGE = 1 << 12;

  // The parts of an entry.
  private static final int TYPE = 0;
  private static final int ID = 1;
  private static final int VALUE = 2;
  private static final int WIDTH = 3;

  /**
   * Open-addressed. A slot is 0, or has a position plus one and above it the low bits of a hash.
   */
  private int[] slots = new int[16];

  private int[] hashes = new int[8];
  private @Nullable Object[][] pages = {new Object[8 * WIDTH]};
  private int size;

  /** The positions of the keys that found no slot near their own. */
  private @Nullable TreeMap<String, Integer> crowded;

  int size() {
    return size;
  }

  /** Returns the position of a key, or -1. */
  int find(String type, String id) {
    return position(slot(hash(type, id), type, id), type, id);
  }

  /** Returns the position of a key. A new key is added, without a value. */
  int add(String type, String id) {
    if (size == hashes.length) {
      grow();
    }
    int hash = hash(type, id);
    int slot = slot(hash, type, id);
    int known = position(slot, type, id);
    if (known >= 0) {
      return known;
    }
    int position = size++;
    hashes[position] = hash;
    set(position, TYPE, type);
    set(position, ID, id);
    file(slot, position);
    return position;
  }

  @Nullable V get(String type, String id) {
    int position = find(type, id);
    return position < 0 ? null : valueAt(position);
  }

  /** Gives a key its value and returns null, or returns the value that it has. */
  @Nullable V putIfAbsent(String type, String id, V value) {
    int position = add(type, id);
    V before = valueAt(position);
    if (before == null) {
      setValueAt(position, value);
    }
    return before;
  }

  @SuppressWarnings("unchecked") // Only setValueAt stores there.
  @Nullable V valueAt(int position) {
    return (V) at(position, VALUE);
  }

  void setValueAt(int position, V value) {
    set(position, VALUE, value);
  }

  /** Scatters all but the low four bits, so that ids which count up share a line of the cache. */
  private static int hash(String type, String id) {
    int sum = type.hashCode() + id.hashCode();
    return (sum & ~15) * 0x9E3779B + (sum & 15);
  }

  /** Returns the slot that has a key or is free for it, or -1 if there is none nearby. */
  private int slot(int hash, @Nullable String type, @Nullable String id) {
    int mask = slots.length - 1;
    int tag = hash * slots.length;
    int slot = (hash >>> Integer.numberOfLeadingZeros(mask)) + (hash & 15);
    for (int step = 0; step < MOST_PROBES; step++) {
      slot = (slot + step) & mask;
      int entry = slots[slot];
      if (entry == 0 || ((entry & ~mask) == tag && isAt((entry & mask) - 1, type, id))) {
        return slot;
      }
    }
    return -1;
  }

  private boolean isAt(int position, @Nullable String type, @Nullable String id) {
    return text(position, ID).equals(id) && text(position, TYPE).equals(type);
  }

  private int position(int slot, String type, String id) {
    if (slot >= 0) {
      return (slots[slot] & (slots.length - 1)) - 1;
    }
    Integer sorted = crowded == null ? null : crowded.get(joined(type, id));
    return sorted == null ? -1 : sorted;
  }

  private void file(int slot, int position) {
    if (slot >= 0) {
      slots[slot] = hashes[position] * slots.length + position + 1;
      return;
    }
    if (crowded == null) {
      crowded = new TreeMap<>();
    }
    crowded.put(joined(text(position, TYPE), text(position, ID)), position);
  }

  private static String joined(String type, String id) {
    return type.length() + ":" + type + id;
  }

  private void grow() {
    int capacity = size * (size < 512 ? 8 : 2);
    if (capacity <= PAGE) {
      pages[0] = Arrays.copyOf(pages[0], capacity * WIDTH);
    } else {
      pages = Arrays.copyOf(pages, capacity / PAGE);
      for (int page = size / PAGE; page < pages.length; page++) {
        pages[page] = new Object[PAGE * WIDTH];
      }
    }
    hashes = Arrays.copyOf(hashes, capacity);
    slots = new int[2 * capacity];
    crowded = null;
    for (int position = 0; position < size; position++) {
      file(slot(hashes[position], null, null), position);
    }
  }

  private String text(int position, int part) {
    return (String) Objects.requireNonNull(at(position, part));
  }

  private @Nullable Object at(int position, int part) {
    return pages[position / PAGE][(position & (PAGE - 1)) * WIDTH + part];
  }

  private void set(int position, int part, Object value) {
    pages[position / PAGE][(position & (PAGE - 1)) * WIDTH + part] = value;
  }
}
