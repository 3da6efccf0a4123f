package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;

/** A {@code /research-resources} response: the facilities that a researcher was allowed to use. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ResearchResources extends ActivitySection<ResearchResourceSummary> {
  /** Returns a group for each resource. */
  @OneOrMany
  List<ResearchResourceGroup> group();

  @Override
  default List<ResearchResourceSummary> preferredSummaries() {
    return Lists.preferred(group());
  }
}
