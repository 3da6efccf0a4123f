package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Attribution;
import dev.precast.gedcomx.Node;
import org.jspecify.annotations.Nullable;

/** A reference to a discussion. */
@JsonModel
public interface DiscussionReference extends Node {
  /** Returns the URI of the {@link Discussion}. */
  @Nullable String resource();

  /** Returns the id of that discussion. */
  @Nullable String resourceId();

  /** Returns who contributed this, and when. */
  @Nullable Attribution attribution();
}
