package dev.precast.impl.value;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable set whose elements have an order, and can be fetched by their index in it.
 *
 * @param <E> the type of the elements
 */
public abstract class IndexedSet<E extends @Nullable Object> extends AbstractSet<E> {
  protected IndexedSet() {}

  protected abstract E get(int index);

  @Override
  public abstract boolean contains(@Nullable Object element);

  @Override
  public final Iterator<E> iterator() {
    return new IndexIterator<E>(size()) {
      @Override
      E get(int index) {
        return IndexedSet.this.get(index);
      }
    };
  }

  /** A set's own says nothing of order. Only a platform that has streams ever calls this. */
  @Override
  public final Spliterator<E> spliterator() {
    return Spliterators.spliterator(
        this, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.IMMUTABLE);
  }
}
