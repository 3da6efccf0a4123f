package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/**
 * What a list of research resources says of one. Its {@link #putCode()} fetches the whole {@link
 * ResearchResource}.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ResearchResourceSummary extends ActivityItem {
  /** Returns the proposal by which the researcher got access. */
  @Nullable ResourceProposal proposal();
}
