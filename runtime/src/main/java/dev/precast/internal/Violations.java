package dev.precast.internal;

import dev.precast.Violation;
import dev.precast.impl.text.Excerpts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Collects the findings of a ready format's validator.
 *
 * <p>Every violation below a very long path repeats that path, so listing them all would take more
 * than linear time. Those with long pointers are listed only until the pointers total a million
 * characters.
 */
public final class Violations {
  /** The length above which a pointer is long. */
  public static final int LONG_POINTER = 250;

  private static final int LONG_POINTERS_TOGETHER = 1_000_000;
  private static final int LONGEST_EXCERPT = 120;

  private final List<Violation> violations = new ArrayList<>();
  private long longPointers;

  public Violations() {}

  /** Returns whether to {@link #add} a violation. Ask before spelling its pointer out. */
  public boolean hasRoom(boolean isLong) {
    return !isLong || longPointers < LONG_POINTERS_TOGETHER;
  }

  public void add(boolean isLong, Violation violation) {
    longPointers += isLong ? violation.pointer().length() : 0;
    violations.add(violation);
  }

  public List<Violation> toList() {
    return Collections.unmodifiableList(violations);
  }

  /** Returns input as a format's messages show it: short, and on one line. */
  public static String excerpt(Object shown) {
    return Excerpts.shorten(shown.toString(), LONGEST_EXCERPT);
  }

  /** Returns the same in quotes. */
  public static String quote(String text) {
    return Excerpts.quote(text, LONGEST_EXCERPT);
  }
}
