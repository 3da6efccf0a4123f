package dev.precast;

import dev.precast.internal.DirectCodec;
import dev.precast.internal.Elements;
import dev.precast.internal.Input;
import dev.precast.internal.Output;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of another codec's values. */
final class ListCodec<T extends @Nullable Object> extends DirectCodec<List<T>> {
  private final JsonCodec<T> element;

  ListCodec(JsonCodec<T> element) {
    this.element = element;
  }

  @Override
  protected List<T> decode(Input in) throws IOException {
    if (!in.beginArray()) {
      return Elements.empty();
    }
    Elements<T> list = new Elements<>();
    do {
      list.append(in.read(element));
    } while (in.nextElement());
    return list.toList();
  }

  @Override
  protected void encode(List<T> list, Output out) throws IOException {
    out.beginArray();
    for (T value : list) {
      out.element().write(element, value);
    }
    out.endArray();
  }
}
