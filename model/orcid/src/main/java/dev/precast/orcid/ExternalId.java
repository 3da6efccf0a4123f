package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** An identifier of an activity in another system, such as a DOI or a grant number. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ExternalId extends Extensible {
  /** Returns the system, such as {@code "doi"} or {@code "grant_number"}. */
  @Nullable String externalIdType();

  /** Returns the identifier as its source typed it. */
  @Nullable String externalIdValue();

  /** Returns ORCID's normal form of the identifier. */
  @Nullable ExternalIdNormalized externalIdNormalized();

  /** Returns why ORCID has no normal form. */
  @Nullable ExternalIdError externalIdNormalizedError();

  /** Returns the address that the identifier leads to; it is often empty. */
  @JsonWrapped(orBare = true)
  @Nullable String externalIdUrl();

  /** Returns how the identifier relates to the activity. */
  @Nullable ExternalIdRelationship externalIdRelationship();

  /**
   * Returns the DOI, or null if the type is not {@code doi} or the value is none. If the value does
   * not parse, ORCID's normal form of it is tried.
   */
  default @Nullable Doi doi() {
    if (!"doi".equalsIgnoreCase(externalIdType())) {
      return null;
    }
    Doi doi = Doi.orNull(externalIdValue());
    ExternalIdNormalized normalized = externalIdNormalized();
    return doi != null || normalized == null ? doi : Doi.orNull(normalized.value());
  }
}
