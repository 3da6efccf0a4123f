package dev.precast.internal;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The unmodifiable set of models, in the order of its elements. Whoever makes one fills it before
 * anyone sees it.
 *
 * @param <E> the type of the elements
 */
public final class Keys<E extends @Nullable Object> extends AbstractSet<E> {
  private static final Keys<?> EMPTY = new Keys<>();

  private final Members<E, Boolean> members = new Members<>();

  /** Kept up as elements come, or sets nested deep would be hashed once for each level. */
  private int hash;

  /** Even a small set has one, so that only elements with equal hashes are ever compared. */
  final KeyIndex index = new KeyIndex();

  public Keys() {
    members.index = index;
  }

  @SuppressWarnings("unchecked") // It holds no E.
  public static <E extends @Nullable Object> Set<E> empty() {
    return (Set<E>) EMPTY;
  }

  /** Returns an unmodifiable copy, in which no element may be null. */
  public static <E> Set<E> copyOf(Collection<? extends E> elements, String member) {
    Keys<E> copy = new Keys<>();
    for (E element : Values.nonNull(elements, member)) {
      copy.append(Values.nonNull(element, member));
    }
    return copy;
  }

  public void append(E element) {
    if (members.add(element, true) < 0) {
      hash += index.latestHash();
    }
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
  public int size() {
    return members.size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return (!(other instanceof Keys) || ((Keys<?>) other).hash == hash) && super.equals(other);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
