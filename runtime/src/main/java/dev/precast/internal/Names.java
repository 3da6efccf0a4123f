package dev.precast.internal;

import dev.precast.impl.read.NameTable;

/** The names that one reader knows, each with its index in the list. */
public final class Names {
  private final NameTable table;

  private Names(Name[] names) {
    this.table = new NameTable(names);
  }

  public static Names of(Name... names) {
    return new Names(names);
  }

  /** Returns the index of a name, or -1. */
  public int find(String text) {
    return table.find(text);
  }

  NameTable table() {
    return table;
  }
}
