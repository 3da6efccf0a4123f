package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;

/**
 * A {@code /peer-reviews} response. It groups twice: by the journal or other body, and within that
 * by the review.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface PeerReviews extends ActivitySection<PeerReviewSummary> {
  /** Returns a group for each journal or other body. */
  @OneOrMany
  List<PeerReviewGroup> group();

  @Override
  default List<PeerReviewSummary> preferredSummaries() {
    return Lists.join(Lists.present(group(), PeerReviewGroup::preferredSummaries));
  }
}
