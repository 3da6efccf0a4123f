package dev.precast.jsonapi.impl.read;

import dev.precast.internal.Input;
import dev.precast.internal.Name;
import dev.precast.internal.Names;
import java.io.IOException;

/**
 * Walks objects of one kind, and expects each member to follow the one that it followed last time
 * in this document. Unlike {@link Input#nextMember(Names, int)} it changes its mind at once, which
 * suits the relationships of resources that come in runs of one type.
 */
final class RelationshipOrder {
  private final Input in;
  private final Name[] names;
  private final Names all;

  /** For each name, and then for the opening brace, the position of the next, or the end. */
  private final int[] successors;

  private int last;

  /** Takes at least one name. At first it expects them in the order of the list. */
  RelationshipOrder(Input in, Name[] names, Names all) {
    this.in = in;
    this.names = names;
    this.all = all;
    this.successors = new int[names.length + 1];
    for (int i = 0; i < names.length - 1; i++) {
      successors[i] = i + 1;
    }
  }

  void beginObject() throws IOException {
    in.beginObject();
    last = names.length;
  }

  /** Like {@link Input#select}. */
  int next() throws IOException {
    int expected = successors[last];
    int index = expected >= 0 && in.at(names[expected]) ? expected : in.select(all);
    if (index != Input.UNKNOWN) {
      successors[last] = index;
    }
    if (index >= 0) {
      last = index;
    }
    return index;
  }
}
