package dev.precast.impl.value;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Goes through the elements of an immutable collection by their indexes. */
abstract class IndexIterator<E extends @Nullable Object> implements Iterator<E> {
  private final int size;
  private int index;

  IndexIterator(int size) {
    this.size = size;
  }

  abstract E get(int index);

  @Override
  public final boolean hasNext() {
    return index < size;
  }

  @Override
  public final E next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return get(index++);
  }

  // Before API 24 Android's Iterator has no default for it.
  @Override
  public final void remove() {
    throw new UnsupportedOperationException();
  }
}
