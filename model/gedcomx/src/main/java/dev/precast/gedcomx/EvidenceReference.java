package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import org.jspecify.annotations.Nullable;

/** A reference to a subject that serves as evidence for another. */
@JsonModel
public interface EvidenceReference extends Node {
  /** Returns the URI of the supporting {@link Subject}. Required. */
  @Nullable String resource();

  /** Returns who contributed this, and when. */
  @Nullable Attribution attribution();

  /** Returns a reference to the subject at a URI, such as {@code "#P1"}. */
  static EvidenceReference to(String resource) {
    return EvidenceReferenceJson.builder().resource(resource).build();
  }

  /** Returns the target's id in its service. An {@linkplain Node#extras extension}. */
  default @Nullable String resourceId() {
    return Extras.text(this, "resourceId");
  }
}
