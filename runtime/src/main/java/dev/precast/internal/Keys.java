package dev.precast.internal;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the elements of a set, in order, for {@link #toSet}. It is a set itself because code that
 * release 0.1.0 generated hands it out as one.
 *
 * @param <E> the type of the elements
 */
public final class Keys<E extends @Nullable Object> extends AbstractSet<E> implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final Set<?> EMPTY = new Keys<>().toSet();

  /** Even a small set has an index, so that only elements with equal hashes are ever compared. */
  private final Members<E, Boolean> members = Members.indexed();

  public Keys() {}

  @SuppressWarnings("unchecked") // It holds no E.
  public static <E extends @Nullable Object> Set<E> empty() {
    return (Set<E>) EMPTY;
  }

  /** Returns an immutable copy, in which no element may be null. */
  public static <E> Set<E> copyOf(Collection<? extends E> elements, String member) {
    Keys<E> copy = new Keys<>();
    for (E element : Values.nonNull(elements, member)) {
      copy.append(Values.nonNull(element, member));
    }
    return copy.toSet();
  }

  public void append(E element) {
    members.add(element, true);
  }

  /** Returns the immutable set. Nothing may be appended afterwards. */
  public Set<E> toSet() {
    return Collections.unmodifiableSet(this);
  }

  Members<E, Boolean> members() {
    return members;
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return members.containsKey(element);
  }

  @Override
  public Iterator<E> iterator() {
    return members.keySet().iterator();
  }

  @Override
  public Spliterator<E> spliterator() {
    return members.keySet().spliterator();
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Set && other.hashCode() == hashCode() && super.equals(other);
  }

  /** The index keeps the sum, or sets nested deep would be hashed once for each level. */
  @Override
  public int hashCode() {
    return members.hashOfKeys();
  }

  /** Gives a set that was deserialized its index again. */
  private Object readResolve() {
    Keys<E> indexed = new Keys<>();
    for (E element : this) {
      indexed.append(element);
    }
    return indexed;
  }
}
