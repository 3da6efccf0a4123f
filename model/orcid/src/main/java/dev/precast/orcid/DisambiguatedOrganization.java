package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** An organization's entry in a register. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface DisambiguatedOrganization extends Extensible {
  /** Returns the identifier in that register. */
  @Nullable String disambiguatedOrganizationIdentifier();

  /** Returns the register, such as {@code "ROR"}, {@code "RINGGOLD"} or {@code "FUNDREF"}. */
  @Nullable String disambiguationSource();
}
