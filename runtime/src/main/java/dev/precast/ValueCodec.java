package dev.precast;

import dev.precast.impl.read.CheckedReader;
import dev.precast.impl.value.ImmutableList;
import dev.precast.internal.DirectCodec;
import dev.precast.internal.Elements;
import dev.precast.internal.Input;
import dev.precast.internal.Members;
import dev.precast.internal.Output;
import java.io.IOException;

/** The codec of {@link JsonValue}. */
final class ValueCodec extends DirectCodec<JsonValue> {
  @Override
  public JsonValue read(JsonReader reader) throws IOException {
    JsonValue tree = super.read(reader);
    ReadTrees.note((CheckedReader) reader, tree);
    return tree;
  }

  @Override
  protected JsonValue decode(Input in) throws IOException {
    switch (in.peek()) {
      case '"':
        return new JsonValue(in.nextString());
      case '{':
        Members<String, JsonValue> members = new Members<>();
        in.beginObject();
        for (String name; (name = in.nextName()) != null; ) {
          in.put(members, name, decode(in));
        }
        return new JsonValue(members);
      case '[':
        Elements<JsonValue> elements = new Elements<>();
        for (boolean more = in.beginArray(); more; more = in.nextElement()) {
          elements.append(decode(in));
        }
        return new JsonValue(elements.toList());
      case 't':
      case 'f':
        return JsonValue.of(in.nextBoolean());
      default:
        return in.skipNull() ? JsonValue.NULL : new JsonValue(in.nextNumber());
    }
  }

  @Override
  protected void encode(JsonValue value, Output out) throws IOException {
    Object content = value.content;
    if (content instanceof String) {
      out.value((String) content);
    } else if (content instanceof Members) {
      Members<?, ?> members = (Members<?, ?>) content;
      out.beginObject();
      for (int i = 0; i < members.size(); i++) {
        encode((JsonValue) members.valueAt(i), out.name((String) members.keyAt(i)));
      }
      out.endObject();
    } else if (content instanceof ImmutableList) {
      ImmutableList<?> elements = (ImmutableList<?>) content;
      out.beginArray();
      for (int i = 0; i < elements.size(); i++) {
        encode((JsonValue) elements.get(i), out.element());
      }
      out.endArray();
    } else if (content instanceof Long) {
      out.value((Long) content);
    } else if (content instanceof Boolean) {
      out.value((Boolean) content);
    } else if (content == null) {
      out.nullValue();
    } else {
      out.number(content.toString());
    }
  }
}
