package dev.precast.benchmarks;

import java.util.List;
import java.util.Locale;

/** What is timed. */
public enum Operation {
  READ,
  WRITE,
  REORDERED,
  THIRD,
  INDENTED,
  SHUFFLED,
  SKIPPING,
  STREAM;

  /** The reads of the unchanged document that the targets are set for. */
  static final List<Operation> MAIN_READS = List.of(READ, REORDERED, THIRD);

  Layout layout() {
    return switch (this) {
      case REORDERED -> Layout.REORDERED;
      case THIRD -> Layout.THIRD;
      case SKIPPING -> Layout.HALF;
      case READ, WRITE, INDENTED, SHUFFLED, STREAM -> Layout.SAME;
    };
  }

  /** Tells whether this is one of the variants of the plain read. */
  boolean isVariant() {
    return this != READ && this != WRITE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
