package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;

/**
 * Access to collections, equipment, infrastructure or services: the body of {@code
 * /research-resource}, to read or to send.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ResearchResource extends ResearchResourceSummary {
  /** Returns what the researcher was allowed to use. */
  @OneOrMany
  List<ResourceItem> resourceItem();
}
