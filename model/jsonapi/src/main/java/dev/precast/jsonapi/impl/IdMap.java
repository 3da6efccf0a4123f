package dev.precast.jsonapi.impl;

import dev.precast.internal.IdTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Values by a type and an id.
 *
 * @param <V> the type of the values
 */
public final class IdMap<V> extends IdTable {
  /**
   * A key, and the place for its value.
   *
   * @param <V> the type of the value
   */
  public static final class Entry<V> {
    private final String type;
    private final String id;
    private final int hash;
    public @Nullable V value;

    Entry(String type, String id, int hash) {
      this.type = type;
      this.id = id;
      this.hash = hash;
    }
  }

  private static final int FIRST_CAPACITY = 16;

  /**
   * Entries are kept in pages of this size. G1 would make a much larger array of references in its
   * old generation, where each store costs a scan and even a dead array keeps its graph alive.
   */
  private static final int PAGE = 8 * 1024;

  /** The entries, in the order in which they were added. */
  private Entry<?>[][] pages = {new Entry<?>[FIRST_CAPACITY]};

  private int size;
  private int capacity = FIRST_CAPACITY;

  public IdMap() {
    super(FIRST_CAPACITY);
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public @Nullable V get(String type, String id) {
    int number = find(hash(type, id), type, id);
    return number < 0 ? null : at(number).value;
  }

  /** Gives a key its value and returns null, or returns the value that it has. */
  public @Nullable V putIfAbsent(String type, String id, V value) {
    Entry<V> entry = entry(type, id);
    V before = entry.value;
    if (before == null) {
      entry.value = value;
    }
    return before;
  }

  /** Returns the entry of a key. A new key is added, without a value. */
  public Entry<V> entry(String type, String id) {
    if (size == capacity) {
      grow();
    }
    int hash = hash(type, id);
    int number = findOrAdd(hash, type, id, size);
    if (number < size) {
      return at(number);
    }
    Entry<V> entry = new Entry<>(type, id, hash);
    pages[size / PAGE][size % PAGE] = entry;
    size++;
    return entry;
  }

  @Override
  protected boolean matches(int number, String type, String id) {
    Entry<V> entry = at(number);
    return entry.id.equals(id) && entry.type.equals(type);
  }

  private void grow() {
    capacity *= capacity < 1024 ? 8 : 2;
    if (capacity <= PAGE) {
      pages[0] = Arrays.copyOf(pages[0], capacity);
    } else {
      pages = Arrays.copyOf(pages, capacity / PAGE);
      for (int page = size / PAGE; page < pages.length; page++) {
        pages[page] = new Entry<?>[PAGE];
      }
    }
    clear(capacity);
    for (int number = 0; number < size; number++) {
      Entry<V> entry = at(number);
      findOrAdd(entry.hash, entry.type, entry.id, number);
    }
  }

  @SuppressWarnings("unchecked") // Only entry stores, and it makes an Entry<V>.
  private Entry<V> at(int number) {
    return (Entry<V>) pages[number / PAGE][number % PAGE];
  }
}
