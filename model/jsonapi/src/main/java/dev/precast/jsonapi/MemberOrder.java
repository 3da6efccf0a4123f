package dev.precast.jsonapi;

import dev.precast.internal.Input;
import dev.precast.internal.Name;
import dev.precast.internal.Names;
import java.io.IOException;

/**
 * Walks objects of one kind, and expects each member to follow the one that it followed last time.
 * Servers differ in their order, but each keeps to its own.
 */
final class MemberOrder {
  private final Input in;
  private final Name[] names;
  private final Names all;

  /** For each name, and then for the opening brace, the position of the next. */
  private final int[] successors;

  private int last;

  /** Takes at least one name. At first it expects them in the order of the list. */
  MemberOrder(Input in, Name[] names, Names all) {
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

  /** Like {@link Envelopes#next}. */
  int next() throws IOException {
    int index = successors[last];
    if (!in.at(names[index])) {
      index = Envelopes.next(in, all);
      if (index < 0) {
        return index;
      }
      successors[last] = index;
    }
    last = index;
    return index;
  }
}
