package dev.precast;

import java.io.Serializable;

/** What stands for a {@link JsonValue} object or array in Java serialization. */
final class SavedTree implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final JsonCodec<JsonValue> CODEC = JsonValue.CODEC.with(JsonOptions.UNLIMITED);

  private final byte[] json;

  SavedTree(JsonValue tree) {
    this.json = CODEC.toBytes(tree);
  }

  private Object readResolve() {
    return CODEC.read(json);
  }
}
