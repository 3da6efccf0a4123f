package dev.precast.orcid;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The seven kinds of {@link Affiliation}. They differ only in the endpoints that serve them. */
public enum AffiliationKind {
  /** An honour or a prize. */
  DISTINCTION,

  /** A period of study. */
  EDUCATION,

  /** A job. */
  EMPLOYMENT,

  /** A position without employment. */
  INVITED_POSITION,

  /** A membership of a society. */
  MEMBERSHIP,

  /** A professional qualification. */
  QUALIFICATION,

  /** Unpaid work for an organization. */
  SERVICE;

  /**
   * Returns the step of the path for one item, such as {@code "invited-position"}. Add an "s" for
   * the section's.
   */
  public String endpoint() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Affiliations section(Activities activities) {
    switch (this) {
      case DISTINCTION:
        return activities.distinctions();
      case EDUCATION:
        return activities.educations();
      case EMPLOYMENT:
        return activities.employments();
      case INVITED_POSITION:
        return activities.invitedPositions();
      case MEMBERSHIP:
        return activities.memberships();
      case QUALIFICATION:
        return activities.qualifications();
      case SERVICE:
        return activities.services();
    }
    throw new AssertionError(this);
  }

  @Nullable Affiliation summary(AffiliationEntry entry) {
    switch (this) {
      case DISTINCTION:
        return entry.distinctionSummary();
      case EDUCATION:
        return entry.educationSummary();
      case EMPLOYMENT:
        return entry.employmentSummary();
      case INVITED_POSITION:
        return entry.invitedPositionSummary();
      case MEMBERSHIP:
        return entry.membershipSummary();
      case QUALIFICATION:
        return entry.qualificationSummary();
      case SERVICE:
        return entry.serviceSummary();
    }
    throw new AssertionError(this);
  }
}
