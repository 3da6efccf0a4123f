package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;

/** A {@code /works} response: summaries of all of a researcher's works. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Works extends ActivitySection<WorkSummary> {
  /** Returns a group for each work. */
  @OneOrMany
  List<WorkGroup> group();

  @Override
  default List<WorkSummary> preferredSummaries() {
    return Lists.preferred(group());
  }
}
