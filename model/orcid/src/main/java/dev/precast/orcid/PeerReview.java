package dev.precast.orcid;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** A review that the researcher did: the body of {@code /peer-review}, to read or to send. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface PeerReview extends PeerReviewItem {
  /** Returns the identifiers of the review, which a summary calls its external ids. */
  @JsonDefault
  default ExternalIds reviewIdentifiers() {
    return ExternalIdsJson.builder().build();
  }

  /** Returns when the review was finished. */
  @JsonUsing(PartialDate.Codec.class)
  @Nullable PartialDate reviewCompletionDate();

  /** Returns the identifier of what was reviewed. */
  @Nullable ExternalId subjectExternalIdentifier();

  /** Returns the journal, conference or panel that it belongs to. */
  @JsonWrapped(orBare = true)
  @Nullable String subjectContainerName();

  /**
   * Returns what kind of thing was reviewed. Beside the kinds of work, it can be a kind of funding
   * or {@code research-resource-proposal}.
   */
  @Nullable WorkType subjectType();

  /** Returns the title of what was reviewed. */
  @Nullable ActivityTitle subjectName();

  /** Returns the address of what was reviewed. */
  @JsonWrapped(orBare = true)
  @Nullable String subjectUrl();
}
