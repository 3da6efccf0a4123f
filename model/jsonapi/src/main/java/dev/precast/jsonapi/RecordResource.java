package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.model.ResourceParts;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets a record, a Kotlin data class or another class be a resource. It implements one method:
 *
 * <pre><code>
 * &#64;JsonApiResource("articles")
 * record Article(&#64;Nullable String id, String title, ToOne&lt;Person&gt; author)
 *     implements RecordResource {
 *   public JsonCodec&lt;Article&gt; resourceCodec() {
 *     return ArticleJson.CODEC;
 *   }
 * }
 * </code></pre>
 *
 * <p>The constructor takes {@code id}, and may take {@code lid}, {@code links} and {@code meta}.
 * Those that it does not take are empty, and are not kept when a document is read.
 */
public interface RecordResource extends Resource {
  /**
   * Returns this type's generated {@code CODEC}, which could otherwise be found only by reflection.
   */
  JsonCodec<? extends Resource> resourceCodec();

  @Override
  default @Nullable String id() {
    return ResourceParts.ofRecord(this).id();
  }

  @Override
  default @Nullable String lid() {
    return ResourceParts.ofRecord(this).lid();
  }

  @Override
  default ResourceIdentifier identifier() {
    return ResourceParts.ofRecord(this).identifier();
  }

  @Override
  default Links links() {
    return ResourceParts.ofRecord(this).links();
  }

  @Override
  default Map<String, JsonValue> meta() {
    return ResourceParts.ofRecord(this).meta();
  }
}
