package dev.precast;

import java.io.Serializable;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A member of a PATCH body: absent (leave it alone), null (clear it) or a value (set it).
 *
 * @param <T> the type of the value
 */
public final class Patch<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final Patch<?> ABSENT = new Patch<>(null, true);
  private static final Patch<?> NULL = new Patch<>(null, false);

  @SuppressWarnings("serial") // Like a collection, it serializes if its value does.
  private final @Nullable T value;

  private final boolean absent;

  private Patch(@Nullable T value, boolean absent) {
    this.value = value;
    this.absent = absent;
  }

  /** Returns the patch that is left out of the document. */
  @SuppressWarnings("unchecked") // It holds no T.
  public static <T> Patch<T> absent() {
    return (Patch<T>) ABSENT;
  }

  /** Returns the patch that is written as {@code null}. */
  @SuppressWarnings("unchecked") // It holds no T.
  public static <T> Patch<T> ofNull() {
    return (Patch<T>) NULL;
  }

  /** Returns the patch that sets a value, which must not be null. */
  public static <T> Patch<T> of(T value) {
    return new Patch<>(
        Objects.requireNonNull(value, "Use Patch.ofNull() to clear a member"), false);
  }

  /** Returns the patch that sets a value, or clears it for null. */
  public static <T> Patch<T> ofNullable(@Nullable T value) {
    return value == null ? ofNull() : new Patch<>(value, false);
  }

  /** Returns whether the member is left out. */
  public boolean isAbsent() {
    return absent;
  }

  /** Returns whether the member is {@code null}. */
  public boolean isNull() {
    return !absent && value == null;
  }

  /** Returns whether the member has a value. */
  public boolean hasValue() {
    return value != null;
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if the patch is absent or null
   */
  public T get() {
    if (value == null) {
      throw new NoSuchElementException(this + " has no value");
    }
    return value;
  }

  /** Returns the value, or null if the patch is absent or null. */
  public @Nullable T orNull() {
    return value;
  }

  /** Returns what {@code current} becomes: itself, null or the value. */
  public @Nullable T applyTo(@Nullable T current) {
    return isAbsent() ? current : value;
  }

  /** Makes a deserialized patch without a value the constant again. */
  private Object readResolve() {
    return absent ? ABSENT : value == null ? NULL : this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Patch)) {
      return false;
    }
    Patch<?> that = (Patch<?>) other;
    return absent == that.absent && (value == null ? that.value == null : value.equals(that.value));
  }

  @Override
  public int hashCode() {
    return isAbsent() ? -1 : Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return isAbsent() ? "Patch.absent" : "Patch[" + value + "]";
  }
}
