package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** The part that a contributor had. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ContributorAttributes extends Extensible {
  /** Returns whether this is the first author. ORCID takes none for a funding. */
  @Nullable ContributorSequence contributorSequence();

  /** Returns what the contributor did. */
  @Nullable ContributorRole contributorRole();
}
