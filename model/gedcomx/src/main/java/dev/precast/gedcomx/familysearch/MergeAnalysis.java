package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.ResourceReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What merging two subjects would involve. */
@JsonModel
public interface MergeAnalysis extends Node {
  /** Returns the subject that would remain. */
  @Nullable ResourceReference survivor();

  /** Returns the subject that would be merged into it. */
  @Nullable ResourceReference duplicate();

  /** Returns the survivor's conclusions to keep. */
  List<ResourceReference> survivorResources();

  /** Returns the duplicate's conclusions to keep. */
  List<ResourceReference> duplicateResources();

  /** Returns the pairs of which only one can be kept. */
  List<MergeConflict> conflictingResources();
}
