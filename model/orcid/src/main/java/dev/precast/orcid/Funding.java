package dev.precast.orcid;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/**
 * A grant, award or contract: the body of {@code /funding}, to read or to send. ORCID takes one
 * only if it has a type, a title, an identifier and an organization.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Funding extends FundingSummary {
  /** Returns the funder's own name for this kind of funding. */
  @JsonWrapped(orBare = true)
  @Nullable String organizationDefinedType();

  /** Returns the description. */
  @Nullable String shortDescription();

  /** Returns how much was given. */
  @Nullable FundingAmount amount();

  /** Returns the people who were funded. */
  @JsonDefault
  default OrcidContributors contributors() {
    return OrcidContributorsJson.builder().build();
  }
}
