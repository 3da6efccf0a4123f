package dev.precast.orcid;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reviews for one journal or other body: the outer of the two groups of {@link PeerReviews}.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface PeerReviewGroup extends OrcidBody {
  /** Returns when one of the reviews was last changed. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant lastModifiedDate();

  /** Returns the identifier of that body, whose value is the reviews' group id. */
  @JsonDefault
  default ExternalIds externalIds() {
    return ExternalIdsJson.builder().build();
  }

  /** Returns an inner group for each review. */
  @OneOrMany
  List<PeerReviewDuplicates> peerReviewGroup();

  /** Returns the reviews of API 2.x, which has no inner groups. */
  @OneOrMany
  List<PeerReviewSummary> peerReviewSummary();

  /** Returns each review once, as its preferred summary. */
  default List<PeerReviewSummary> preferredSummaries() {
    return Lists.join(Arrays.asList(Lists.preferred(peerReviewGroup()), peerReviewSummary()));
  }
}
