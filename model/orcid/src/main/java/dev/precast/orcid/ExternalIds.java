package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The identifiers of an activity in other systems. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ExternalIds extends Extensible {
  /** Returns the identifiers. */
  @OneOrMany
  List<ExternalId> externalId();

  /**
   * Returns the first well-formed DOI that names the activity itself, or null if there is none. A
   * DOI with another relationship than {@code self}, such as that of the book which a chapter is
   * part of, does not count. One without a relationship does.
   */
  default @Nullable Doi doi() {
    for (ExternalId id : externalId()) {
      ExternalIdRelationship relationship = id.externalIdRelationship();
      boolean own = relationship == null || relationship.equals(ExternalIdRelationship.SELF);
      Doi doi = own ? id.doi() : null;
      if (doi != null) {
        return doi;
      }
    }
    return null;
  }
}
