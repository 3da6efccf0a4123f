package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;

/** The people who contributed to a work or a funding. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrcidContributors extends Extensible {
  /** Returns the contributors in the order that the source gave. */
  @OneOrMany
  List<OrcidContributor> contributor();
}
