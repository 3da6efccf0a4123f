package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.ResourceParts;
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

  /** Whether {@code data} was made from a resource that has redacted attributes. */
  final boolean hasSecrets;

  JsonView(JsonValue json) {
    this(json, false);
  }

  JsonView(JsonValue json, boolean hasSecrets) {
    this.json = json;
    this.hasSecrets = hasSecrets;
  }

  static boolean hasSecrets(Resource resource) {
    ResourceParts parts = ResourceParts.of(resource);
    return parts != null && parts.hasSecrets();
  }

  /** Returns an operation or a result as {@code toString} shows it if it has secrets. */
  private static JsonValue redacted(JsonValue json) {
    String attributes = "/data/attributes";
    return json.at(attributes) == null ? json : json.with(attributes, JsonValue.of("<redacted>"));
  }

  /** Makes a view of a value, given where that stands in its document. */
  interface Factory<V> {
    V create(JsonValue json, String pointer);
  }

  /** Returns views of the items in a member of a document. */
  static <V> List<V> list(JsonValue document, String member, Factory<V> factory) {
    JsonValue array = document.get(member);
    boolean isArray = array != null && array.kind() == JsonValue.Kind.ARRAY;
    List<V> views = new ArrayList<>();
    for (JsonValue item : Trees.items(array)) {
      views.add(factory.create(item, "/" + member + (isArray ? "/" + views.size() : "")));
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

  /** Reads the meta as a model, as in {@code metaAs(TotalsJson.CODEC)}. */
  public final <T> T metaAs(JsonCodec<T> codec) {
    return Trees.bind(JsonValue.object(meta()), codec, "/meta");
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
  @SuppressWarnings("EqualsGetClass") // Every subclass is final and adds nothing to compare.
  public final boolean equals(@Nullable Object other) {
    return other != null && other.getClass() == getClass() && json.equals(((JsonView) other).json);
  }

  @Override
  public final int hashCode() {
    return json.hashCode();
  }

  @Override
  public final String toString() {
    return (hasSecrets ? redacted(json) : json).toString();
  }
}
