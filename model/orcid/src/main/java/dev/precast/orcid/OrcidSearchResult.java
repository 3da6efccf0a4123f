package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;

/** A record that {@code /search} found. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrcidSearchResult extends Extensible {
  /** Returns the researcher's iD. */
  OrcidIdentifier orcidIdentifier();
}
