package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** An employer, a school, a funder, a publisher or a host of a resource. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrcidOrganization extends Extensible {
  /** Returns the name. */
  @Nullable String name();

  /** Returns where it is. */
  @Nullable OrganizationAddress address();

  /** Returns its entry in a register, which ORCID asks of every new item. */
  @Nullable DisambiguatedOrganization disambiguatedOrganization();
}
