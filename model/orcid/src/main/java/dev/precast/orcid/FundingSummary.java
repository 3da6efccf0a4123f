package dev.precast.orcid;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/**
 * What a list of fundings says of one. Its {@link #putCode()} fetches the whole {@link Funding}.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface FundingSummary extends ActivityItem {
  /** Returns the title of the funded project. */
  @Nullable ActivityTitle title();

  /** Returns the identifiers, which are empty if the JSON has none. */
  @JsonDefault
  default ExternalIds externalIds() {
    return ExternalIdsJson.builder().build();
  }

  /** Returns the address of a page about it. */
  @JsonWrapped(orBare = true)
  @Nullable String url();

  /** Returns what kind of funding this is. */
  @Nullable FundingType type();

  /** Returns when it began. */
  @JsonUsing(PartialDate.Codec.class)
  @Nullable PartialDate startDate();

  /** Returns when it ends. */
  @JsonUsing(PartialDate.Codec.class)
  @Nullable PartialDate endDate();

  /** Returns the funder. */
  @Nullable OrcidOrganization organization();
}
