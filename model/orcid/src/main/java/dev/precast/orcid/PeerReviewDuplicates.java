package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;

/** The versions of one review: the inner of the two groups of {@link PeerReviews}. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface PeerReviewDuplicates extends SummaryGroup<PeerReviewSummary> {
  /** Returns the same as {@link #summaries()}. */
  @OneOrMany
  List<PeerReviewSummary> peerReviewSummary();

  @Override
  default List<PeerReviewSummary> summaries() {
    return peerReviewSummary();
  }
}
