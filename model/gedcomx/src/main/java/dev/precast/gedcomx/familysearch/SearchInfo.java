package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import org.jspecify.annotations.Nullable;

/** The counts of a search. */
@JsonModel
public interface SearchInfo extends Node {
  /** Returns the number of hits. */
  @Nullable Long totalHits();

  /** Returns the number of those that match closely. */
  @Nullable Long closeHits();
}
