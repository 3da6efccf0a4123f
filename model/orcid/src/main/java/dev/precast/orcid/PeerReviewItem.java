package dev.precast.orcid;

import dev.precast.annotation.JsonOptional;
import dev.precast.annotation.JsonWrapped;
import org.jspecify.annotations.Nullable;

/** The members that a {@link PeerReview} and its {@linkplain PeerReviewSummary summary} share. */
public interface PeerReviewItem extends ActivityItem {
  /** Returns the part that the researcher had. */
  @JsonOptional
  @Nullable ReviewerRole reviewerRole();

  /** Returns the address of the review. */
  @JsonWrapped(orBare = true)
  @JsonOptional
  @Nullable String reviewUrl();

  /** Returns what kind of review this is. */
  @JsonOptional
  @Nullable ReviewType reviewType();

  /** Returns the journal or other body that it was for, such as {@code "issn:1741-4857"}. */
  @JsonOptional
  @Nullable String reviewGroupId();

  /** Returns who asked for the review. */
  @JsonOptional
  @Nullable OrcidOrganization conveningOrganization();
}
