package dev.precast;

import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Members;
import dev.precast.internal.Output;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object whose members are all another codec's values. */
final class MapCodec<T extends @Nullable Object> extends DirectCodec<Map<String, T>> {
  private final JsonCodec<T> values;

  MapCodec(JsonCodec<T> values) {
    this.values = values;
  }

  @Override
  protected Map<String, T> decode(Input in) throws IOException {
    Members<String, T> map = new Members<>();
    if (in.beginMap()) {
      for (String name; (name = in.nextName()) != null; ) {
        in.put(map, name, in.read(values));
      }
    }
    return map.toMap();
  }

  @Override
  protected void encode(Map<String, T> map, Output out) throws IOException {
    out.beginObject();
    for (Map.Entry<String, T> entry : map.entrySet()) {
      out.name(entry.getKey()).write(values, entry.getValue());
    }
    out.endObject();
  }
}
