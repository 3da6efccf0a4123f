package dev.precast.impl.value;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The list in models and trees. Up to two elements need no array.
 *
 * @param <E> the type of the elements
 */
@SuppressWarnings("serial") // Like any collection, it serializes if its elements do.
public final class ImmutableList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable Object first;
  private final @Nullable Object second;

  /** The elements from the third on, and perhaps spare room. It is null in a lone list. */
  private final @Nullable Object @Nullable [] more;

  private final int size;

  /** Takes the array over. Nobody may change the part of it that is in use. */
  public ImmutableList(
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object @Nullable [] more,
      int size) {
    this.first = first;
    this.second = second;
    this.more = more;
    this.size = size;
  }

  /** Returns a list whose only element stands in JSON without an array. */
  public static <E extends @Nullable Object> ImmutableList<E> lone(E element) {
    return new ImmutableList<>(element, null, null, 1);
  }

  public boolean isLone() {
    return more == null;
  }

  @Override
  public E get(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException("Index " + index + " of " + size);
    }
    return elementAt(index);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Those who make one store nothing but Es.
  E elementAt(int index) {
    return (E) (index == 0 ? first : index == 1 ? second : more[index - 2]);
  }

  /** The inherited one checks for changes at each step, which slows every writer of a list. */
  @Override
  public Iterator<E> iterator() {
    return new IndexIterator<E>(size) {
      @Override
      E get(int index) {
        return elementAt(index);
      }
    };
  }

  @Override
  public int size() {
    return size;
  }
}
