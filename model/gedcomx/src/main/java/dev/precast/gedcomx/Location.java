package dev.precast.gedcomx;

import dev.precast.JsonPointer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A position in a document. Few are ever reported, so its pointer is only spelled on demand. */
class Location {
  static final Location ROOT = new Location(null, null, 0);

  private final @Nullable Location parent;
  private final @Nullable String name;
  private final int index;

  private Location(@Nullable Location parent, @Nullable String name, int index) {
    this.parent = parent;
    this.name = name;
    this.index = index;
  }

  final Location member(String name) {
    return new Location(this, name, 0);
  }

  final Location element(int index) {
    return new Location(this, null, index);
  }

  /** Returns the place of a list's only element, which may be written without its array. */
  final Location onlyElement(BooleanSupplier writtenLone) {
    return new Location(this, null, 0) {
      @Override
      boolean isWritten() {
        return !writtenLone.getAsBoolean();
      }
    };
  }

  /** Returns whether this step appears in the JSON text. */
  boolean isWritten() {
    return true;
  }

  final String pointer() {
    Deque<String> steps = new ArrayDeque<>();
    for (Location at = this; at.parent != null; at = at.parent) {
      if (at.isWritten()) {
        steps.push(at.name == null ? "/" + at.index : JsonPointer.append("", at.name));
      }
    }
    return String.join("", steps);
  }
}
