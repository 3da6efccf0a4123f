package dev.precast.internal;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the number of an object by its type and id, for the ready formats. The subclass keeps the
 * objects, and numbers them from zero.
 *
 * <p>Its cost for each id stays level where a {@code HashMap}'s does not. It is one array of ints,
 * which no collector has to scan, and a search follows no reference until the hash agrees. Ids that
 * are made to collide are sorted, also on Android before API 24.
 */
public abstract class IdTable {
  private static final int MOST_PROBES = 32;

  /** Open-addressed. A slot is 0, or has a number plus one and above it the low bits of a hash. */
  private int[] slots;

  /** The numbers of the ids that found no free slot near their own. */
  private @Nullable Map<String, Integer> crowded;

  /** Makes a table for the numbers below {@code capacity}. */
  protected IdTable(int capacity) {
    slots = slotsFor(capacity);
  }

  /** Returns whether the object with a number has this type and id. */
  protected abstract boolean matches(int number, String type, String id);

  /** Returns the hash that the other methods take. */
  protected static int hash(String type, String id) {
    return (type.hashCode() + id.hashCode()) * 0x9E3779B9;
  }

  /** Empties the table, and makes it fit the numbers below {@code capacity}. */
  protected final void clear(int capacity) {
    slots = slotsFor(capacity);
    crowded = null;
  }

  /** Returns the number of an id, or -1. */
  protected final int find(int hash, String type, String id) {
    int slot = slot(hash, type, id);
    if (slot >= 0) {
      return numberIn(slot);
    }
    Integer number = crowded == null ? null : crowded.get(joined(type, id));
    return number == null ? -1 : number;
  }

  /** Returns the number of an id, after giving it this one if it had none. */
  protected final int findOrAdd(int hash, String type, String id, int number) {
    int slot = slot(hash, type, id);
    if (slot < 0) {
      return findOrAddCrowded(joined(type, id), number);
    }
    if (slots[slot] == 0) {
      slots[slot] = tag(hash) + number + 1;
    }
    return numberIn(slot);
  }

  private int findOrAddCrowded(String key, int number) {
    if (crowded == null) {
      crowded = new TreeMap<>();
    }
    Integer known = crowded.get(key);
    if (known != null) {
      return known;
    }
    crowded.put(key, number);
    return number;
  }

  /** Returns the slot that has an id or is free for it, or -1 if there is none nearby. */
  private int slot(int hash, String type, String id) {
    int mask = slots.length - 1;
    int slot = hash >>> Integer.numberOfLeadingZeros(mask);
    for (int step = 0; step < MOST_PROBES; step++) {
      slot = (slot + step) & mask;
      int entry = slots[slot];
      if (entry == 0 || ((entry & ~mask) == tag(hash) && matches((entry & mask) - 1, type, id))) {
        return slot;
      }
    }
    return -1;
  }

  /** Shifts a hash's low bits above a slot's number. Its high bits have chosen the slot. */
  private int tag(int hash) {
    return hash * slots.length;
  }

  private int numberIn(int slot) {
    return (slots[slot] & (slots.length - 1)) - 1;
  }

  /** The length is a power of two, and the table is at most half full. */
  private static int[] slotsFor(int capacity) {
    return new int[4 * Integer.highestOneBit(Math.max(capacity - 1, 1))];
  }

  private static String joined(String type, String id) {
    return type.length() + ":" + type + id;
  }
}
