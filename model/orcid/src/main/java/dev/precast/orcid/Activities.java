package dev.precast.orcid;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An {@code /activities} response, or the {@code activities-summary} of a record. A section that
 * the JSON lacks is empty.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Activities extends OrcidBody {
  /** Returns when an activity was last changed. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant lastModifiedDate();

  /** Returns the honours and prizes. */
  @JsonDefault
  default Affiliations distinctions() {
    return AffiliationsJson.builder().build();
  }

  /** Returns the periods of study. */
  @JsonDefault
  default Affiliations educations() {
    return AffiliationsJson.builder().build();
  }

  /** Returns the jobs. */
  @JsonDefault
  default Affiliations employments() {
    return AffiliationsJson.builder().build();
  }

  /** Returns the grants, awards and contracts. */
  @JsonDefault
  default Fundings fundings() {
    return FundingsJson.builder().build();
  }

  /** Returns the positions without employment, such as a visiting fellow's. */
  @JsonDefault
  default Affiliations invitedPositions() {
    return AffiliationsJson.builder().build();
  }

  /** Returns the memberships of societies. */
  @JsonDefault
  default Affiliations memberships() {
    return AffiliationsJson.builder().build();
  }

  /** Returns the reviews that the researcher did. */
  @JsonDefault
  default PeerReviews peerReviews() {
    return PeerReviewsJson.builder().build();
  }

  /** Returns the professional qualifications. */
  @JsonDefault
  default Affiliations qualifications() {
    return AffiliationsJson.builder().build();
  }

  /** Returns the facilities that the researcher was allowed to use. */
  @JsonDefault
  default ResearchResources researchResources() {
    return ResearchResourcesJson.builder().build();
  }

  /** Returns the unpaid work for organizations. */
  @JsonDefault
  default Affiliations services() {
    return AffiliationsJson.builder().build();
  }

  /** Returns the publications and other outputs. */
  @JsonDefault
  default Works works() {
    return WorksJson.builder().build();
  }

  /** Returns where the API serves this, relative to its root. */
  @Nullable String path();

  /** Returns the section for one kind of affiliation. */
  default Affiliations affiliations(AffiliationKind kind) {
    return kind.section(this);
  }
}
