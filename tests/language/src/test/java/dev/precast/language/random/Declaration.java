package dev.precast.language.random;

import dev.precast.annotation.Tagging;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type that a random package declares, and that may be the subtype of a parent. */
abstract class Declaration {
  final String name;
  final @Nullable Parent parent;

  /** What its parent has it say, such as its tag. */
  final List<String> marks = new ArrayList<>();

  /** The model into which it is flattened. */
  @Nullable Model host;

  Declaration(String name, @Nullable Parent parent) {
    this.name = name;
    this.parent = parent;
  }

  /** Returns the text of each file that it needs. */
  abstract List<String> sources();

  /** Returns whether its members may decide which subtype of a union an object is. */
  final boolean isInUnion() {
    return (host != null && host.isInUnion())
        || (parent != null && (parent.tagging == Tagging.NONE || parent.isInUnion()));
  }

  final String head(String annotation) {
    return annotation + " " + String.join(" ", marks) + " ";
  }

  /** Returns the parent's name after a keyword or a comma, or nothing if there is no parent. */
  final String parentAfter(String separator) {
    return parent == null ? "" : separator + " " + parent.name;
  }

  /** Returns the modifier that an interface needs if it is not sealed itself. */
  final String unsealed() {
    return parent != null && parent.isSealed ? "non-sealed " : "";
  }
}
