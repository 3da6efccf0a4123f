package dev.precast.internal;

import dev.precast.impl.value.ImmutableList;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the elements of a list, for {@link #toList}. It is a list itself because code that
 * release 0.1.0 generated hands it out as one.
 *
 * @param <E> the type of the elements
 */
@SuppressWarnings("serial") // Like any collection, it serializes if its elements do.
public final class Elements<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1L;

  static final @Nullable Object[] NO_MORE = {};
  private static final List<?> EMPTY = new ImmutableList<>(null, null, NO_MORE, 0);

  private @Nullable Object first;
  private @Nullable Object second;
  private @Nullable Object[] more = NO_MORE;
  private int size;

  public Elements() {}

  @SuppressWarnings("unchecked") // It holds no E.
  public static <E extends @Nullable Object> List<E> empty() {
    return (List<E>) EMPTY;
  }

  /** Returns a list of one element that is written without an array where the model allows it. */
  public static <E extends @Nullable Object> List<E> lone(E element) {
    return ImmutableList.lone(element);
  }

  public static boolean isLone(List<?> list) {
    return list instanceof ImmutableList && ((ImmutableList<?>) list).isLone();
  }

  /** Returns an immutable copy, in which no element may be null. */
  public static <E> List<E> copyOf(Collection<? extends E> elements, String member) {
    Elements<E> copy = new Elements<>();
    for (E element : Values.nonNull(elements, member)) {
      copy.append(Values.nonNull(element, member));
    }
    return copy.like(elements);
  }

  public void append(E element) {
    int index = size++;
    if (index == 0) {
      first = element;
    } else if (index == 1) {
      second = element;
    } else {
      more = store(more, index - 2, element);
    }
  }

  /** Stores an element, and returns the array or a larger copy of it. */
  static @Nullable Object[] store(@Nullable Object[] array, int index, @Nullable Object element) {
    @Nullable Object[] roomy = index == array.length ? grown(array) : array;
    roomy[index] = element;
    return roomy;
  }

  private static @Nullable Object[] grown(@Nullable Object[] full) {
    int count = full.length + 2;
    return Arrays.copyOf(full, count < 64 ? count * 2 : count + (count >> 1));
  }

  /** Returns the elements so far as an immutable list. */
  public List<E> toList() {
    return new ImmutableList<>(first, second, more, size);
  }

  /** Like {@link #toList}, for a copy that is to be {@link #lone} if its original is. */
  public List<E> like(Collection<?> original) {
    return original instanceof List && isLone((List<?>) original) ? lone(get(0)) : toList();
  }

  @Override
  public E get(int index) {
    return toList().get(index);
  }

  @Override
  public int size() {
    return size;
  }
}
