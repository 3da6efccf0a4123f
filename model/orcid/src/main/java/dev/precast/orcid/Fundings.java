package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;

/** A {@code /fundings} response: summaries of a researcher's grants, awards and contracts. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Fundings extends ActivitySection<FundingSummary> {
  /** Returns a group for each funding. */
  @OneOrMany
  List<FundingGroup> group();

  @Override
  default List<FundingSummary> preferredSummaries() {
    return Lists.preferred(group());
  }
}
