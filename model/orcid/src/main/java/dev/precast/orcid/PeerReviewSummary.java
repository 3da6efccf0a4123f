package dev.precast.orcid;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/**
 * What a list of peer reviews says of one. Its {@link #putCode()} fetches the whole {@link
 * PeerReview}.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface PeerReviewSummary extends PeerReviewItem {
  /** Returns the identifiers, which are empty if the JSON has none. */
  @JsonDefault
  default ExternalIds externalIds() {
    return ExternalIdsJson.builder().build();
  }

  /** Returns when the review was finished. */
  @JsonUsing(PartialDate.Codec.class)
  @Nullable PartialDate completionDate();
}
