package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** Where an organization is. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrganizationAddress extends Extensible {
  /** Returns the city. */
  @Nullable String city();

  /** Returns the state, province or other region. */
  @Nullable String region();

  /** Returns the ISO 3166 code of the country. */
  @Nullable String country();
}
