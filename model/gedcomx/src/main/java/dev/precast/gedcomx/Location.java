package dev.precast.gedcomx;

import dev.precast.JsonPointer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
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
      private @Nullable Boolean isLone;

      @Override
      boolean isWritten() {
        if (isLone == null) {
          isLone = writtenLone.getAsBoolean();
        }
        return !isLone;
      }
    };
  }

  /** Returns whether this step appears in the JSON text. */
  boolean isWritten() {
    return true;
  }

  /** Returns whether the pointer is longer, going by its names and one digit for each index. */
  final boolean isLongerThan(int most) {
    long length = 0;
    for (Location at = this; at.parent != null && length <= most; at = at.parent) {
      length += 1 + (at.name == null ? 1 : at.name.length());
    }
    return length > most;
  }

  final String pointer() {
    return pointer(Integer.MAX_VALUE, name -> name);
  }

  /** Returns at most so many of the pointer's last steps, with each name as it is to be shown. */
  final String pointer(int mostSteps, UnaryOperator<String> shown) {
    Deque<String> steps = new ArrayDeque<>();
    for (Location at = this; at.parent != null; at = at.parent) {
      if (steps.size() == mostSteps) {
        steps.push("...");
        break;
      }
      if (at.isWritten()) {
        steps.push(at.name == null ? "/" + at.index : JsonPointer.append("", shown.apply(at.name)));
      }
    }
    return String.join("", steps);
  }
}
