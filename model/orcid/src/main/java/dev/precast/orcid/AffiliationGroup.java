package dev.precast.orcid;

import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;

/** The versions of one affiliation. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface AffiliationGroup extends SummaryGroup<Affiliation> {

  /** Returns the JSON's {@code summaries}, in which each summary comes with its kind. */
  @JsonMember("summaries")
  @OneOrMany
  List<AffiliationEntry> entries();

  @Override
  default List<Affiliation> summaries() {
    return Lists.present(entries(), AffiliationEntry::summary);
  }
}
