package dev.precast.gedcomx.vocabulary;

import org.jspecify.annotations.Nullable;

/**
 * A value of an open vocabulary. Terms are equal when they are of one vocabulary and have the same
 * text, letter case included.
 */
public abstract class Term {
  private final String value;

  Term(String value) {
    this.value = value;
  }

  /** Returns the text that stands in JSON, usually a URI. */
  public final String value() {
    return value;
  }

  // Every subclass is final, and is a vocabulary of its own.
  @SuppressWarnings("EqualsGetClass")
  @Override
  public final boolean equals(@Nullable Object other) {
    return other != null && getClass() == other.getClass() && value.equals(((Term) other).value);
  }

  @Override
  public final int hashCode() {
    return value.hashCode();
  }

  /** Returns {@link #value()}. */
  @Override
  public final String toString() {
    return value;
  }
}
