package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;

/** The versions of one research resource. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ResearchResourceGroup extends SummaryGroup<ResearchResourceSummary> {
  /** Returns the same as {@link #summaries()}. */
  @OneOrMany
  List<ResearchResourceSummary> researchResourceSummary();

  @Override
  default List<ResearchResourceSummary> summaries() {
    return researchResourceSummary();
  }
}
