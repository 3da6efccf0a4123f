package dev.precast.input.model;

import org.jspecify.annotations.Nullable;

/** The base of a recursive scalar. A record's own methods would need more stack than its codec. */
public abstract class Holder<T> {
  private final T value;

  Holder(T value) {
    this.value = value;
  }

  /** Returns what is written. */
  public T value() {
    return value;
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // Every subclass is final and adds no state.
  public final boolean equals(@Nullable Object other) {
    return other != null
        && other.getClass() == getClass()
        && value.equals(((Holder<?>) other).value);
  }

  @Override
  public final int hashCode() {
    return value.hashCode();
  }

  @Override
  public final String toString() {
    return value.toString();
  }
}
