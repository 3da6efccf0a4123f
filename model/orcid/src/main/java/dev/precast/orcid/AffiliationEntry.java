package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/**
 * A summary under the name of its kind, as a group lists it. One of the members is set. {@link
 * AffiliationGroup#summaries()} saves looking for it.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface AffiliationEntry extends Extensible {
  /** Returns the summary if its kind is {@link AffiliationKind#DISTINCTION}. */
  @Nullable Affiliation distinctionSummary();

  /** Returns the summary if its kind is {@link AffiliationKind#EDUCATION}. */
  @Nullable Affiliation educationSummary();

  /** Returns the summary if its kind is {@link AffiliationKind#EMPLOYMENT}. */
  @Nullable Affiliation employmentSummary();

  /** Returns the summary if its kind is {@link AffiliationKind#INVITED_POSITION}. */
  @Nullable Affiliation invitedPositionSummary();

  /** Returns the summary if its kind is {@link AffiliationKind#MEMBERSHIP}. */
  @Nullable Affiliation membershipSummary();

  /** Returns the summary if its kind is {@link AffiliationKind#QUALIFICATION}. */
  @Nullable Affiliation qualificationSummary();

  /** Returns the summary if its kind is {@link AffiliationKind#SERVICE}. */
  @Nullable Affiliation serviceSummary();

  /** Returns the kind, or null for one that is not known, whose summary is in the extras. */
  default @Nullable AffiliationKind kind() {
    for (AffiliationKind kind : AffiliationKind.values()) {
      if (kind.summary(this) != null) {
        return kind;
      }
    }
    return null;
  }

  /** Returns the summary, whichever known kind it has. */
  default @Nullable Affiliation summary() {
    AffiliationKind kind = kind();
    return kind == null ? null : kind.summary(this);
  }
}
