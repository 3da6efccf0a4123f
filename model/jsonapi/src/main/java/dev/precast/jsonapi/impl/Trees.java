package dev.precast.jsonapi.impl;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.JsonValue.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lenient access to the members of a value: what has the wrong shape counts as absent. */
public final class Trees {
  public static final JsonValue NONE = JsonValue.object(Collections.emptyMap());

  private Trees() {}

  public static Map<String, JsonValue> of(@Nullable JsonValue value) {
    return value != null && value.kind() == Kind.OBJECT ? value.asObject() : Collections.emptyMap();
  }

  public static @Nullable String string(@Nullable JsonValue object, String name) {
    JsonValue member = of(object).get(name);
    return member != null && member.kind() == Kind.STRING ? member.asString() : null;
  }

  /** Returns a string, or the digits of a number that a server sent in place of one. */
  public static @Nullable String text(@Nullable JsonValue object, String name) {
    JsonValue member = of(object).get(name);
    return member != null && member.kind() == Kind.NUMBER
        ? member.toString()
        : string(object, name);
  }

  /** Returns the elements of an array, nothing for null, and any other value as it is. */
  public static List<JsonValue> items(@Nullable JsonValue value) {
    if (value == null || value.isNull()) {
      return Collections.emptyList();
    }
    return value.kind() == Kind.ARRAY ? value.asArray() : Collections.singletonList(value);
  }

  public static List<String> strings(JsonValue object, String name) {
    List<String> strings = new ArrayList<>();
    for (JsonValue item : items(object.get(name))) {
      if (item.kind() == Kind.STRING) {
        strings.add(item.asString());
      }
    }
    return Collections.unmodifiableList(strings);
  }

  public static JsonValue array(String[] strings) {
    List<JsonValue> items = new ArrayList<>();
    for (String string : strings) {
      items.add(JsonValue.of(string));
    }
    return JsonValue.array(items);
  }

  /** Returns a copy with a member set, or for null removed. */
  public static JsonValue with(@Nullable JsonValue object, String name, @Nullable JsonValue value) {
    Map<String, JsonValue> members = new LinkedHashMap<>(of(object));
    if (value == null) {
      members.remove(name);
    } else {
      members.put(name, value);
    }
    return JsonValue.object(members);
  }

  public static JsonValue with(@Nullable JsonValue object, String name, String value) {
    return with(object, name, JsonValue.of(value));
  }

  public static JsonValue without(@Nullable JsonValue object, String name) {
    return with(object, name, (JsonValue) null);
  }

  public static JsonValue withMeta(@Nullable JsonValue object, Map<String, JsonValue> meta) {
    return with(object, "meta", meta.isEmpty() ? null : JsonValue.object(meta));
  }

  /** Converts a part of a document. An error has the pointer to that part in front of its own. */
  public static <T> T bind(JsonValue part, JsonCodec<T> codec, String pointer) {
    try {
      return codec.fromValue(part);
    } catch (JsonException e) {
      throw below(pointer, e);
    }
  }

  /** Returns an error about a tree as one about the document in which that tree stands. */
  public static JsonException below(String pointer, JsonException error) {
    return new JsonException(error.reason(), pointer + error.pointer(), 0, 0, error.getCause());
  }
}
