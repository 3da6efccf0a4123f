package dev.precast.gedcomx;

import dev.precast.internal.IdTable;
import java.util.BitSet;
import java.util.List;

/** Finds where an id first stands in a list. */
final class Ids extends IdTable {
  /** In GEDCOM X an id is unique among objects of all types. */
  private static final String ANY_TYPE = "";

  private final List<String> ids;

  /** The positions at which an earlier id stands again. */
  final BitSet repeats = new BitSet();

  Ids(List<String> ids) {
    super(ids.size());
    this.ids = ids;
    // With the hashes ready the next loop is short, so the processor overlaps its cache misses.
    int[] hashes = new int[ids.size()];
    for (int position = 0; position < hashes.length; position++) {
      hashes[position] = hash(ANY_TYPE, ids.get(position));
    }
    for (int position = 0; position < hashes.length; position++) {
      if (findOrAdd(hashes[position], ANY_TYPE, ids.get(position), position) != position) {
        repeats.set(position);
      }
    }
  }

  /** Returns the first position of an id, or -1. */
  int find(String id) {
    return find(hash(ANY_TYPE, id), ANY_TYPE, id);
  }

  @Override
  protected boolean matches(int position, String type, String id) {
    return ids.get(position).equals(id);
  }
}
