package dev.precast;

import dev.precast.impl.text.Excerpts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes changed copies of a {@link JsonValue}. What does not change is shared. */
final class TreeEdits {
  private TreeEdits() {}

  /** Returns a tree that has a value, or for null none, where the steps from {@code index} lead. */
  static JsonValue edit(JsonValue tree, String[] steps, int index, @Nullable JsonValue value) {
    String step = steps[index];
    JsonValue child = value;
    if (index + 1 < steps.length) {
      JsonValue old = tree.step(step);
      if (old == null) {
        old =
            steps[index + 1].equals("-")
                ? JsonValue.array(new ArrayList<>())
                : JsonValue.object(members(null));
      }
      child = edit(old, steps, index + 1, value);
    }
    if (tree.kind() == JsonValue.Kind.OBJECT) {
      Map<String, JsonValue> members = members(tree);
      put(members, step, child);
      return JsonValue.object(members);
    }
    if (tree.kind() == JsonValue.Kind.ARRAY) {
      List<JsonValue> elements = new ArrayList<>(tree.asArray());
      int at = step.equals("-") ? elements.size() : JsonPointer.index(step);
      if (at >= 0 && at <= elements.size()) {
        if (at < elements.size()) {
          elements.remove(at);
        }
        if (child != null) {
          elements.add(at, child);
        }
        return JsonValue.array(elements);
      }
    }
    throw new IllegalArgumentException(
        "Cannot set " + Excerpts.quote(step) + " in this " + tree.kind());
  }

  static JsonValue mergePatch(@Nullable JsonValue target, JsonValue patch) {
    if (patch.kind() != JsonValue.Kind.OBJECT) {
      return patch;
    }
    Map<String, JsonValue> members = members(target);
    for (Map.Entry<String, JsonValue> entry : patch.asObject().entrySet()) {
      String name = entry.getKey();
      JsonValue change = entry.getValue();
      put(members, name, change.isNull() ? null : mergePatch(members.get(name), change));
    }
    return JsonValue.object(members);
  }

  /** Returns a copy of an object's members, and none for any other value. */
  private static Map<String, JsonValue> members(@Nullable JsonValue tree) {
    return tree != null && tree.kind() == JsonValue.Kind.OBJECT
        ? new LinkedHashMap<>(tree.asObject())
        : new LinkedHashMap<>();
  }

  private static void put(Map<String, JsonValue> members, String name, @Nullable JsonValue value) {
    if (value == null) {
      members.remove(name);
    } else {
      members.put(name, value);
    }
  }
}
