package dev.precast.orcid;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** Someone who contributed to a work or a funding. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrcidContributor extends Extensible {
  /** Returns the contributor's iD. All its members can be null. */
  @Nullable OrcidIdentifier contributorOrcid();

  /** Returns the name under which the contributor is credited. */
  @JsonWrapped(orBare = true)
  @Nullable String creditName();

  /** Returns the e-mail address. */
  @JsonWrapped(orBare = true)
  @Nullable String contributorEmail();

  /** Returns the role and the place among the contributors. */
  @JsonDefault
  default ContributorAttributes contributorAttributes() {
    return ContributorAttributesJson.builder().build();
  }
}
