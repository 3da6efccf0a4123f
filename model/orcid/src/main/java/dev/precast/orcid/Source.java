package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** Who added an item: a researcher or a member's application, perhaps on behalf of another. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Source extends Extensible {
  /** Returns the researcher who added the item. */
  @Nullable OrcidIdentifier sourceOrcid();

  /** Returns the application that added the item. */
  @Nullable OrcidIdentifier sourceClientId();

  /** Returns the name of whoever added the item. */
  @JsonWrapped
  @Nullable String sourceName();

  /** Returns the researcher on whose behalf it was added. */
  @Nullable OrcidIdentifier assertionOriginOrcid();

  /** Returns the application on whose behalf it was added. */
  @Nullable OrcidIdentifier assertionOriginClientId();

  /** Returns the name of the one on whose behalf it was added. */
  @JsonWrapped
  @Nullable String assertionOriginName();
}
