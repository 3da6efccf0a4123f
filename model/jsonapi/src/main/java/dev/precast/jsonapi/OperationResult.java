package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.codec.DocumentCodec;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The outcome of the {@link Operation} at the same position in the request. */
public final class OperationResult extends JsonView {
  /** The result of an operation that has nothing to report. */
  public static final OperationResult EMPTY = new OperationResult(Trees.NONE, false, "");

  /** Where it stands in its document; empty if it was not taken from one. */
  private final String pointer;

  OperationResult(JsonValue json, boolean hasSecrets, String pointer) {
    super(json, hasSecrets);
    this.pointer = pointer;
  }

  /** Returns a result with a resource that was read or built. */
  public static OperationResult of(Resource resource) {
    return new OperationResult(
        Trees.with(null, "data", DocumentCodec.dataOf(Document.of(resource))),
        hasSecrets(resource),
        "");
  }

  /** Returns the identifier of the resource in {@code data}, or null if there is none. */
  public @Nullable ResourceIdentifier identifier() {
    JsonValue data = json.get("data");
    String type = Trees.string(data, "type");
    return type == null
        ? null
        : ResourceIdentifier.from(type, Trees.text(data, "id"), Trees.string(data, "lid"));
  }

  /**
   * Reads {@code data} as a resource, as in {@code result.resource(ArticleJson.CODEC)}. An error
   * has its pointer in the whole document.
   *
   * @throws JsonApiException if there is no data
   */
  public <R extends Resource> R resource(JsonCodec<R> codec) {
    return Trees.bind(data("result"), codec, pointer + "/data");
  }

  /** Returns a copy with this meta. */
  public OperationResult withMeta(Map<String, JsonValue> meta) {
    return new OperationResult(Trees.withMeta(json, meta), hasSecrets, pointer);
  }
}
