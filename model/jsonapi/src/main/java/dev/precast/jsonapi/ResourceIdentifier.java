package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.Trees;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A type with an id or a local id. Identifiers are equal when they name the same resource: meta
 * plays no part, nor does a local id beside an id.
 *
 * <p>One that was read may be malformed. It is then written back as it came, names no resource, and
 * is not {@linkplain #isComplete() complete}.
 */
public final class ResourceIdentifier {
  private final @Nullable String type;
  private final @Nullable String id;
  private final @Nullable String lid;

  /** The whole JSON, unless that is just a type and an id. */
  final @Nullable JsonValue json;

  private ResourceIdentifier(
      @Nullable String type, @Nullable String id, @Nullable String lid, @Nullable JsonValue json) {
    this.type = type;
    this.id = id;
    this.lid = lid;
    this.json = json;
  }

  /** Returns the identifier of a resource that exists. */
  public static ResourceIdentifier of(String type, String id) {
    return new ResourceIdentifier(
        Objects.requireNonNull(type), Objects.requireNonNull(id), null, null);
  }

  /** Returns the identifier of a resource that the same request creates. */
  public static ResourceIdentifier local(String type, String lid) {
    return from(type, null, Objects.requireNonNull(lid));
  }

  static ResourceIdentifier from(String type, @Nullable String id, @Nullable String lid) {
    if (id != null && lid == null) {
      return of(type, id);
    }
    Map<String, JsonValue> members = new LinkedHashMap<>();
    members.put("type", JsonValue.of(type));
    if (id != null) {
      members.put("id", JsonValue.of(id));
    }
    if (lid != null) {
      members.put("lid", JsonValue.of(lid));
    }
    return new ResourceIdentifier(type, id, lid, JsonValue.object(members));
  }

  /** Takes any value, however malformed. */
  static ResourceIdentifier from(JsonValue json) {
    return new ResourceIdentifier(
        Trees.string(json, "type"), Trees.text(json, "id"), Trees.string(json, "lid"), json);
  }

  /** Returns the type, or an empty string if a malformed identifier has none. */
  public String type() {
    return type == null ? "" : type;
  }

  /** Returns the id. */
  public @Nullable String id() {
    return id;
  }

  /** Returns the local id. */
  public @Nullable String lid() {
    return lid;
  }

  /** Returns whether there is a type, and an id or a local id. */
  public boolean isComplete() {
    return type != null && (id != null || lid != null);
  }

  /** Returns the meta, which is empty if there is none. */
  public Map<String, JsonValue> meta() {
    return Trees.of(Trees.of(json).get("meta"));
  }

  /** Reads the meta as a model, as in {@code metaAs(TotalsJson.CODEC)}. */
  public <T> T metaAs(JsonCodec<T> codec) {
    return Trees.bind(JsonValue.object(meta()), codec, "/meta");
  }

  /** Returns a copy with this meta. */
  public ResourceIdentifier withMeta(Map<String, JsonValue> meta) {
    return new ResourceIdentifier(type, id, lid, Trees.withMeta(toValue(), meta));
  }

  /** Returns the whole JSON, with the members that have no accessor. */
  public JsonValue toValue() {
    return json != null
        ? json
        : Trees.with(Trees.with(null, "type", type()), "id", Objects.requireNonNull(id));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof ResourceIdentifier)) {
      return false;
    }
    ResourceIdentifier that = (ResourceIdentifier) other;
    return Objects.equals(type, that.type)
        && Objects.equals(id, that.id)
        && (id != null || Objects.equals(lid, that.lid));
  }

  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(type) + Objects.hashCode(id != null ? id : lid);
  }

  /** Returns {@code people/9}, {@code people/lid:a}, or the JSON of an incomplete identifier. */
  @Override
  public String toString() {
    return isComplete() ? type + "/" + (id != null ? id : "lid:" + lid) : toValue().toString();
  }
}
