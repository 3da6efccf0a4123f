package dev.precast.benchmarks;

import java.util.Locale;

/** What is timed. */
public enum Operation {
  READ,
  WRITE,
  INDENTED,
  SHUFFLED,
  SKIPPING,
  STREAM;

  /** Tells whether this is one of the variants of the plain read. */
  boolean isVariant() {
    return this != READ && this != WRITE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
