package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.vocabulary.FamilySearchTerm;
import org.jspecify.annotations.Nullable;

/** Where a match was found, and what became of it. */
@JsonModel
public interface MatchInfo extends Node {
  /** Returns the URI of the collection. */
  @Nullable String collection();

  /** Returns whether a user has accepted or rejected the match. */
  @Nullable FamilySearchTerm status();
}
