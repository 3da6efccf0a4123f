package dev.precast.jsonapi;

import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A small object of JSON:API that keeps its JSON as it came, so that nothing is lost however a
 * server bends it. Its accessors take a member of the wrong shape for an absent one. Views are
 * equal when their class and their JSON are.
 */
public abstract class JsonView {
  final JsonValue json;

  JsonView(JsonValue json) {
    this.json = json;
  }

  /** Makes a view of a value. */
  interface Factory<V> {
    V create(JsonValue json);
  }

  static <V> List<V> list(@Nullable JsonValue array, Factory<V> factory) {
    List<V> views = new ArrayList<>();
    for (JsonValue item : Trees.items(array)) {
      views.add(factory.create(item));
    }
    return Collections.unmodifiableList(views);
  }

  static JsonValue array(Iterable<? extends JsonView> views) {
    List<JsonValue> items = new ArrayList<>();
    for (JsonView view : views) {
      items.add(view.json);
    }
    return JsonValue.array(items);
  }

  /** Returns the member {@code meta}, which is empty if there is none. */
  public final Map<String, JsonValue> meta() {
    return Trees.of(json.get("meta"));
  }

  /** Returns the whole JSON, with the members that have no accessor. */
  public final JsonValue toValue() {
    return json;
  }

  final JsonValue data(String owner) {
    JsonValue data = json.get("data");
    if (data == null || data.isNull()) {
      throw new JsonApiException("The " + owner + " has no data");
    }
    return data;
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // Every subclass is final and adds no state.
  public final boolean equals(@Nullable Object other) {
    return other != null && other.getClass() == getClass() && json.equals(((JsonView) other).json);
  }

  @Override
  public final int hashCode() {
    return json.hashCode();
  }

  @Override
  public final String toString() {
    return json.toString();
  }
}
