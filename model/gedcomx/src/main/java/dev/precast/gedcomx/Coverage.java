package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import org.jspecify.annotations.Nullable;

/** A place and a time that a source covers. */
@JsonModel
public interface Coverage extends Node {
  /** Returns the place. */
  @Nullable PlaceReference spatial();

  /** Returns the time. */
  @Nullable Date temporal();

  /**
   * Returns a URI for the kind of record that is covered. An {@linkplain Node#extras extension}.
   */
  default @Nullable String recordType() {
    return Extras.text(this, "recordType");
  }
}
