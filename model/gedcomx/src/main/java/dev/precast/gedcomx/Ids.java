package dev.precast.gedcomx;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds where an id first stands in a list.
 *
 * <p>Its cost for each id stays level where a {@code HashMap}'s does not: the table is one array of
 * numbers, which never grows and which no collector has to scan. Ids that are made to collide are
 * sorted, also on Android before API 24.
 */
final class Ids {
  private static final int MOST_PROBES = 32;

  private final List<String> ids;

  /**
   * Open-addressed. A slot is 0, or has a position plus one and above it the low bits of a hash.
   */
  private final int[] slots;

  /** The positions of the ids that found no slot near their own. */
  private final Map<String, Integer> crowded = new TreeMap<>();

  /** The positions at which an earlier id stands again. */
  final BitSet repeats = new BitSet();

  Ids(List<String> ids) {
    this.ids = ids;
    slots = new int[4 * Integer.highestOneBit(ids.size() + 1)];
    // With the hashes ready the next loop is short, and its misses of the cache overlap.
    int[] hashes = new int[ids.size()];
    for (int position = 0; position < hashes.length; position++) {
      hashes[position] = hash(ids.get(position));
    }
    for (int position = 0; position < hashes.length; position++) {
      if (!add(hashes[position], position)) {
        repeats.set(position);
      }
    }
  }

  /** Returns the first position of an id, or -1. */
  int find(String id) {
    int slot = slot(hash(id), id);
    return slot < 0 ? crowded.getOrDefault(id, -1) : (slots[slot] & (slots.length - 1)) - 1;
  }

  private boolean add(int hash, int position) {
    String id = ids.get(position);
    int slot = slot(hash, id);
    if (slot < 0) {
      return crowded.putIfAbsent(id, position) == null;
    }
    if (slots[slot] != 0) {
      return false;
    }
    slots[slot] = hash * slots.length + position + 1;
    return true;
  }

  private static int hash(String id) {
    return id.hashCode() * 0x9E3779B9;
  }

  /** Returns the slot that has an id or is free for it, or -1 if there is none nearby. */
  private int slot(int hash, String id) {
    int mask = slots.length - 1;
    int tag = hash * slots.length;
    int slot = hash >>> Integer.numberOfLeadingZeros(mask);
    for (int step = 0; step < MOST_PROBES; step++) {
      slot = (slot + step) & mask;
      int entry = slots[slot];
      if (entry == 0 || ((entry & ~mask) == tag && ids.get((entry & mask) - 1).equals(id))) {
        return slot;
      }
    }
    return -1;
  }
}
