package dev.precast.jsonapi;

import dev.precast.JsonValue;
import dev.precast.JsonValue.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lenient access to the members of a value: what has the wrong shape counts as absent. */
final class Trees {
  static final JsonValue NONE = JsonValue.object(Collections.emptyMap());

  private Trees() {}

  static Map<String, JsonValue> of(@Nullable JsonValue value) {
    return value != null && value.kind() == Kind.OBJECT ? value.asObject() : Collections.emptyMap();
  }

  static @Nullable String string(@Nullable JsonValue object, String name) {
    JsonValue member = of(object).get(name);
    return member != null && member.kind() == Kind.STRING ? member.asString() : null;
  }

  /** Returns a string, or the digits of a number that a server sent in place of one. */
  static @Nullable String text(@Nullable JsonValue object, String name) {
    JsonValue member = of(object).get(name);
    return member != null && member.kind() == Kind.NUMBER
        ? member.toString()
        : string(object, name);
  }

  /** Returns the elements of an array, nothing for null, and any other value as it is. */
  static List<JsonValue> items(@Nullable JsonValue value) {
    if (value == null || value.isNull()) {
      return Collections.emptyList();
    }
    return value.kind() == Kind.ARRAY ? value.asArray() : Collections.singletonList(value);
  }

  static List<String> strings(JsonValue object, String name) {
    List<String> strings = new ArrayList<>();
    for (JsonValue item : items(object.get(name))) {
      if (item.kind() == Kind.STRING) {
        strings.add(item.asString());
      }
    }
    return Collections.unmodifiableList(strings);
  }

  static JsonValue array(String[] strings) {
    List<JsonValue> items = new ArrayList<>();
    for (String string : strings) {
      items.add(JsonValue.of(string));
    }
    return JsonValue.array(items);
  }

  /** Returns a copy with a member set, or for null removed. */
  static JsonValue with(@Nullable JsonValue object, String name, @Nullable JsonValue value) {
    Map<String, JsonValue> members = new LinkedHashMap<>(of(object));
    if (value == null) {
      members.remove(name);
    } else {
      members.put(name, value);
    }
    return JsonValue.object(members);
  }

  static JsonValue with(@Nullable JsonValue object, String name, String value) {
    return with(object, name, JsonValue.of(value));
  }

  static JsonValue without(@Nullable JsonValue object, String name) {
    return with(object, name, (JsonValue) null);
  }

  static JsonValue withMeta(@Nullable JsonValue object, Map<String, JsonValue> meta) {
    return with(object, "meta", meta.isEmpty() ? null : JsonValue.object(meta));
  }
}
