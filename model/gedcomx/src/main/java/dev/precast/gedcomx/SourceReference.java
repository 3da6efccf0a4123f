package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.familysearch.SourceTag;
import dev.precast.gedcomx.familysearch.SourceTagJson;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reference to a source. */
@JsonModel
public interface SourceReference extends Node {
  /** Returns who contributed this, and when. */
  @Nullable Attribution attribution();

  /** Returns the URI of a {@link SourceDescription}. Required. */
  @Nullable String description();

  /** Returns the id of that description. */
  @Nullable String descriptionId();

  /** Returns what narrows the reference, such as a region of an image. */
  List<Qualifier> qualifiers();

  /** Returns a reference to the description at a URI, such as {@code "#S1"}. */
  static SourceReference to(String description) {
    return SourceReferenceJson.builder().description(description).build();
  }

  /**
   * Returns what FamilySearch's users took the source as evidence of. An {@linkplain Node#extras
   * extension}.
   */
  default List<SourceTag> tags() {
    return Extras.list(this, "tags", SourceTagJson.CODEC);
  }
}
