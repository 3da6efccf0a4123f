package dev.precast.internal;

import dev.precast.JsonCodec;
import dev.precast.impl.value.ImmutableList;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes the two commonest kinds of list, so that each model need not have the code. */
public final class Lists {
  private Lists() {}

  public static List<String> readStrings(Input in) throws IOException {
    if (!in.beginArray()) {
      return Elements.empty();
    }
    Elements<String> list = new Elements<>();
    do {
      list.append(in.nextString());
    } while (in.nextElement());
    return list.toList();
  }

  /** Reads a list through the generated codec of its elements. */
  public static <T> List<T> readModels(Input in, JsonCodec<T> generated) throws IOException {
    if (!in.beginArray()) {
      return Elements.empty();
    }
    // With a call in the loop, JDK 17 would not optimise an Elements away.
    T first = null;
    T second = null;
    @Nullable Object[] more = Elements.NO_MORE;
    int size = 0;
    do {
      T element = ((DirectCodec<T>) generated).decode(in);
      if (size == 0) {
        first = element;
      } else if (size == 1) {
        second = element;
      } else {
        more = Elements.store(more, size - 2, element);
      }
      size++;
    } while (in.nextElement());
    return new ImmutableList<>(first, second, more, size);
  }

  public static void writeStrings(Output out, List<? extends String> list) throws IOException {
    if (list.isEmpty()) {
      out.emptyArray();
      return;
    }
    out.beginArray();
    for (String element : list) {
      out.element().value(element);
    }
    out.endArray();
  }

  /** Writes a list through the generated codec of its elements. */
  public static <T> void writeModels(Output out, JsonCodec<T> generated, List<? extends T> list)
      throws IOException {
    if (list.isEmpty()) {
      out.emptyArray();
      return;
    }
    out.beginArray();
    for (T element : list) {
      out.element().writeModel(generated, element);
    }
    out.endArray();
  }
}
