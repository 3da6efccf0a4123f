package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.ResourceReference;
import org.jspecify.annotations.Nullable;

/** Two conclusions of which a merge can keep only one. */
@JsonModel
public interface MergeConflict extends Node {
  /** Returns the survivor's conclusion. */
  @Nullable ResourceReference survivorResource();

  /** Returns the duplicate's conclusion. */
  @Nullable ResourceReference duplicateResource();
}
