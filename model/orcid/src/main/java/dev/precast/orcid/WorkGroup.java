package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;

/** The versions of one work. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface WorkGroup extends SummaryGroup<WorkSummary> {
  /** Returns the same as {@link #summaries()}. */
  @OneOrMany
  List<WorkSummary> workSummary();

  @Override
  default List<WorkSummary> summaries() {
    return workSummary();
  }
}
