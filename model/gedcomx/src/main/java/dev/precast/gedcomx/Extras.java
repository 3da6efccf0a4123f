package dev.precast.gedcomx;

import dev.precast.JsonCodec;
import dev.precast.JsonCodecs;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonPointer;
import dev.precast.JsonValue;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives extension members their types, and leaves them in the extras. A member that is absent or
 * null gives null or an empty list. One of another shape gives a {@link JsonException}, whose
 * pointer starts at the member's owner.
 */
final class Extras {
  private Extras() {}

  static @Nullable String text(Node owner, String name) {
    JsonValue value = owner.extras().get(name);
    return value != null && value.kind() == JsonValue.Kind.STRING
        ? value.asString()
        : one(owner, name, JsonCodecs.STRING);
  }

  static @Nullable Boolean flag(Node owner, String name) {
    JsonValue value = owner.extras().get(name);
    if (value != null && value.kind() == JsonValue.Kind.BOOLEAN) {
      return value.asBoolean();
    }
    return one(owner, name, JsonCodecs.BOOLEAN);
  }

  static <T> @Nullable T one(Node owner, String name, JsonCodec<T> codec) {
    JsonValue value = owner.extras().get(name);
    try {
      return value == null || value.isNull() ? null : bind(value, codec);
    } catch (JsonException e) {
      throw inMember(name, e);
    }
  }

  static <T> List<T> list(Node owner, String name, JsonCodec<T> element) {
    try {
      return bindList(owner.extras().get(name), element);
    } catch (JsonException e) {
      throw inMember(name, e);
    }
  }

  /** Returns what an accessor gives, or null if its member is malformed. */
  static <T> @Nullable T orNull(Supplier<@Nullable T> accessor) {
    try {
      return accessor.get();
    } catch (JsonException e) {
      // The type of an extension is an offer: a vendor may mean something else by the name.
      return null;
    }
  }

  /** Binds a value, once. The pointer of an error starts at the value. */
  static <T> T bind(JsonValue value, JsonCodec<T> codec) {
    return BoundValues.get(value, codec, false, () -> roomy(codec, value).fromValue(value));
  }

  /** Binds an array or a lone element, once. The pointer of an error starts at the value. */
  static <T> List<T> bindList(@Nullable JsonValue value, JsonCodec<T> element) {
    if (value == null || value.isNull()) {
      return Collections.emptyList();
    }
    return BoundValues.get(value, element, true, () -> elements(value, roomy(element, value)));
  }

  static <T> List<T> elements(JsonValue value, JsonCodec<T> element) {
    return value.kind() == JsonValue.Kind.ARRAY
        ? element.list().fromValue(value)
        : Collections.singletonList(element.fromValue(value));
  }

  /**
   * The extras have passed the limits of whoever read them, which may be above the default. A
   * number in quotes has passed only as a string, so it gets no more room than the bare ones.
   */
  private static <T> JsonCodec<T> roomy(JsonCodec<T> codec, JsonValue value) {
    return codec.with(JsonOptions.UNLIMITED.withMaxNumberDigits(digitsFor(value)));
  }

  /** Returns the default limit of digits, or as much more as the numbers in a tree need. */
  private static int digitsFor(JsonValue tree) {
    int most = JsonOptions.DEFAULT.maxNumberDigits();
    if (tree.kind() == JsonValue.Kind.NUMBER) {
      return Math.max(most, tree.toString().length());
    }
    boolean isObject = tree.kind() == JsonValue.Kind.OBJECT;
    if (isObject || tree.kind() == JsonValue.Kind.ARRAY) {
      for (JsonValue inner : isObject ? tree.asObject().values() : tree.asArray()) {
        most = Math.max(most, digitsFor(inner));
      }
    }
    return most;
  }

  private static JsonException inMember(String name, JsonException e) {
    return new JsonException(
        e.reason(), JsonPointer.append("", name) + e.pointer(), 0, 0, e.getCause());
  }
}
