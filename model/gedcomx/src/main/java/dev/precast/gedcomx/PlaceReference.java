package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place as a contributor named it, and a link to its description. */
@JsonModel
public interface PlaceReference extends Node {
  /** Returns the place in the contributor's words. */
  @Nullable String original();

  /** Returns the URI of a {@link PlaceDescription}. */
  @Nullable String description();

  /** Returns a place that is only named. */
  static PlaceReference of(String original) {
    return PlaceReferenceJson.builder().original(original).build();
  }

  /** Returns a named place with the URI of its description. */
  static PlaceReference of(String original, String description) {
    return PlaceReferenceJson.builder().original(original).description(description).build();
  }

  /**
   * Returns the standard names of the place, the preferred one first. An {@linkplain Node#extras
   * extension}.
   */
  default List<TextValue> normalized() {
    return Extras.list(this, "normalized", TextValueJson.CODEC);
  }
}
