package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.ResourceReference;
import java.util.List;

/** A request to merge a duplicate into the subject that survives it. */
@JsonModel
public interface Merge extends Node {
  /** Returns the survivor's conclusions to delete. */
  List<ResourceReference> resourcesToDelete();

  /** Returns the duplicate's conclusions to copy. */
  List<ResourceReference> resourcesToCopy();
}
