package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** One place in a {@link WorkBulk}, which holds a work or an error. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface WorkBulkItem extends Extensible {
  /** Returns the work, or null if this one failed. */
  @Nullable Work work();

  /** Returns why this one failed, or null if it did not. */
  @Nullable OrcidError error();
}
