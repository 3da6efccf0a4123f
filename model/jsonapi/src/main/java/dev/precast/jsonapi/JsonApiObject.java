package dev.precast.jsonapi;

import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.Trees;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The top-level member {@code jsonapi}, which describes the server's implementation. */
public final class JsonApiObject extends JsonView {
  JsonApiObject(JsonValue json) {
    super(json);
  }

  /** Returns one that names the highest version supported, such as {@code "1.1"}. */
  public static JsonApiObject of(String version) {
    return new JsonApiObject(Trees.with(null, "version", version));
  }

  /** Returns the highest version supported. Without one, a server supports at least 1.0. */
  public @Nullable String version() {
    return Trees.text(json, "version");
  }

  /** Returns the URIs of the applied extensions. */
  public List<String> ext() {
    return Trees.strings(json, "ext");
  }

  /** Returns the URIs of the applied profiles. */
  public List<String> profile() {
    return Trees.strings(json, "profile");
  }

  /** Returns a copy with these extensions. */
  public JsonApiObject withExt(String... uris) {
    return new JsonApiObject(Trees.with(json, "ext", Trees.array(uris)));
  }

  /** Returns a copy with these profiles. */
  public JsonApiObject withProfile(String... uris) {
    return new JsonApiObject(Trees.with(json, "profile", Trees.array(uris)));
  }

  /** Returns a copy with this meta. */
  public JsonApiObject withMeta(Map<String, JsonValue> meta) {
    return new JsonApiObject(Trees.withMeta(json, meta));
  }
}
