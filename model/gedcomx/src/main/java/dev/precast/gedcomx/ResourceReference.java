package dev.precast.gedcomx;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonShorthand;
import org.jspecify.annotations.Nullable;

/**
 * A link by URI. It also reads from a bare string, as real documents have under {@code rights}, and
 * is written back in the form it came in.
 */
@JsonModel
public interface ResourceReference extends Node {
  /** Returns the URI. {@link GedcomxIndex} resolves those within the document. */
  @JsonShorthand
  @Nullable String resource();

  /** Returns a link to a URI, such as {@code "#P1"}. */
  static ResourceReference to(String resource) {
    return ResourceReferenceJson.builder().resource(resource).build();
  }

  /**
   * Returns a link that is written as a bare string. That departs from the specification, but is
   * the only form in which FamilySearch's Java library reads {@code rights} and {@code authors}.
   */
  static ResourceReference bare(String resource) {
    return ResourceReferenceJson.CODEC.fromValue(JsonValue.of(resource));
  }

  /** Returns the target's id in its service. An {@linkplain Node#extras extension}. */
  default @Nullable String resourceId() {
    return Extras.text(this, "resourceId");
  }
}
