package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;

/** The versions of one funding. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface FundingGroup extends SummaryGroup<FundingSummary> {
  /** Returns the same as {@link #summaries()}. */
  @OneOrMany
  List<FundingSummary> fundingSummary();

  @Override
  default List<FundingSummary> summaries() {
    return fundingSummary();
  }
}
