package dev.precast.internal;

import dev.precast.impl.read.NameOrder;
import dev.precast.impl.read.NameTable;

/** The names that one reader knows, each with its index in the list. */
public final class Names {
  private final NameTable table;
  private final NameOrder order;

  private Names(Name[] names) {
    this.table = new NameTable(names);
    this.order = new NameOrder(table);
  }

  public static Names of(Name... names) {
    return new Names(names);
  }

  public static Names ofTexts(String... texts) {
    Name[] names = new Name[texts.length];
    for (int i = 0; i < texts.length; i++) {
      names[i] = Name.of(texts[i]);
    }
    return new Names(names);
  }

  /** Returns the index of a name, or -1. */
  public int find(String text) {
    return table.find(text);
  }

  NameTable table() {
    return table;
  }

  NameOrder order() {
    return order;
  }
}
