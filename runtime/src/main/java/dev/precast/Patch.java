package dev.precast;

import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A member of a PATCH body: absent (leave it alone), null (clear it) or a value (set it).
 *
 * @param <T> the type of the value
 */
@SuppressWarnings("ReferenceEquality") // The two patches without a value differ only by identity.
public final class Patch<T> {
  private static final Patch<?> ABSENT = new Patch<>(null);
  private static final Patch<?> NULL = new Patch<>(null);

  private final @Nullable T value;

  private Patch(@Nullable T value) {
    this.value = value;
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
    return new Patch<>(Objects.requireNonNull(value, "Use Patch.ofNull() to clear a member"));
  }

  /** Returns the patch that sets a value, or clears it for null. */
  public static <T> Patch<T> ofNullable(@Nullable T value) {
    return value == null ? ofNull() : new Patch<>(value);
  }

  /** Returns whether the member is left out. */
  public boolean isAbsent() {
    return this == ABSENT;
  }

  /** Returns whether the member is {@code null}. */
  public boolean isNull() {
    return this == NULL;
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

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (value != null && other instanceof Patch && value.equals(((Patch<?>) other).value));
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
