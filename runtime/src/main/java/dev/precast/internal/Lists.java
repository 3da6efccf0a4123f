package dev.precast.internal;

import dev.precast.JsonCodec;
import java.io.IOException;
import java.util.List;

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
    Elements<T> list = new Elements<>();
    do {
      list.append(((DirectCodec<T>) generated).decode(in));
    } while (in.nextElement());
    return list.toList();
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
