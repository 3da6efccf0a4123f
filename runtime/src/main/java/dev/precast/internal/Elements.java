package dev.precast.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The unmodifiable list of models and trees. Whoever makes one fills it before anyone sees it. Up
 * to two elements need no array.
 *
 * @param <E> the type of the elements
 */
public final class Elements<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess {
  private static final Elements<?> EMPTY = new Elements<>();
  private static final @Nullable Object[] NO_MORE = {};

  /** In place of more elements: the only one stood in the JSON without an array. */
  private static final @Nullable Object[] LONE = {};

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
    Elements<E> list = new Elements<>();
    list.append(element);
    list.more = LONE;
    return list;
  }

  public static boolean isLone(List<?> list) {
    return list instanceof Elements && ((Elements<?>) list).more == LONE;
  }

  /** Returns an unmodifiable copy, in which no element may be null. */
  public static <E> List<E> copyOf(Collection<? extends E> elements, String member) {
    Elements<E> copy = new Elements<>();
    for (E element : Values.nonNull(elements, member)) {
      copy.append(Values.nonNull(element, member));
    }
    return copy.like(elements);
  }

  /** Makes this copy lone if its original is, and returns it. */
  public List<E> like(Collection<?> original) {
    if (original instanceof Elements && ((Elements<?>) original).more == LONE) {
      more = LONE;
    }
    return this;
  }

  public void append(E element) {
    int index = size++;
    if (index == 0) {
      first = element;
    } else if (index == 1) {
      second = element;
    } else {
      if (index - 2 == more.length) {
        more =
            index == 2
                ? new Object[4]
                : Arrays.copyOf(more, index < 64 ? index * 2 : index + (index >> 1));
      }
      more[index - 2] = element;
    }
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Only append stores, and it takes an E.
  public E get(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException("Index " + index + " of " + size);
    }
    return (E) (index == 0 ? first : index == 1 ? second : more[index - 2]);
  }

  @Override
  public int size() {
    return size;
  }
}
