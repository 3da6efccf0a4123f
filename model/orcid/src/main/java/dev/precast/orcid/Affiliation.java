package dev.precast.orcid;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/**
 * A tie to an organization, of any {@linkplain AffiliationKind kind}: the body of {@code
 * /employment}, {@code /education} and the others, to read or to send. A summary has the same
 * members, and so it is the same type. ORCID takes one only if it has an organization.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Affiliation extends ActivityItem {
  /** Returns the department. */
  @Nullable String departmentName();

  /** Returns the job title, degree, role or name of the prize. */
  @Nullable String roleTitle();

  /** Returns when it began. */
  @JsonUsing(PartialDate.Codec.class)
  @Nullable PartialDate startDate();

  /** Returns when it ended, or null if it goes on or the end is not known. */
  @JsonUsing(PartialDate.Codec.class)
  @Nullable PartialDate endDate();

  /** Returns the organization. */
  @Nullable OrcidOrganization organization();

  /** Returns the address of a page about it. */
  @JsonWrapped(orBare = true)
  @Nullable String url();

  /** Returns the identifiers, which are empty if the JSON has none. */
  @JsonDefault
  default ExternalIds externalIds() {
    return ExternalIdsJson.builder().build();
  }
}
