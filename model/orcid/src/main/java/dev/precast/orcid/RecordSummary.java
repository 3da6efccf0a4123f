package dev.precast.orcid;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code /summary} response: a short view of a record, which tells what an organization vouches
 * for from what the researcher asserts. A part that the JSON lacks is empty.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface RecordSummary extends OrcidBody {
  /** Returns when the record was made. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant createdDate();

  /** Returns when the record was last changed. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant lastModifiedDate();

  /** Returns the name to show. */
  @Nullable String creditName();

  /** Returns the researcher's iD. */
  OrcidIdentifier orcidIdentifier();

  /** Returns the researcher's identifiers in other systems. */
  @JsonDefault
  default Identifiers externalIdentifiers() {
    return RecordSummary_IdentifiersJson.builder().build();
  }

  /** Returns the jobs. */
  @JsonDefault
  default Employments employments() {
    return RecordSummary_EmploymentsJson.builder().build();
  }

  /** Returns the distinctions, invited positions, memberships and services. */
  @JsonDefault
  default ProfessionalActivities professionalActivities() {
    return RecordSummary_ProfessionalActivitiesJson.builder().build();
  }

  /** Returns how many fundings there are. */
  @JsonDefault
  default Counts fundings() {
    return RecordSummary_CountsJson.builder().build();
  }

  /** Returns how many works there are. */
  @JsonDefault
  default Counts works() {
    return RecordSummary_CountsJson.builder().build();
  }

  /** Returns how many peer reviews there are. */
  @JsonDefault
  default ReviewCounts peerReviews() {
    return RecordSummary_ReviewCountsJson.builder().build();
  }

  /** Returns the domains of the verified e-mail addresses. */
  @JsonDefault
  default EmailDomains emailDomains() {
    return RecordSummary_EmailDomainsJson.builder().build();
  }

  /** Returns the educations and qualifications. */
  @JsonDefault
  default EducationQualifications educationQualifications() {
    return RecordSummary_EducationQualificationsJson.builder().build();
  }

  /** Returns how many research resources there are. */
  @JsonDefault
  default Counts researchResources() {
    return RecordSummary_CountsJson.builder().build();
  }

  /** The researcher's identifiers in other systems. */
  @JsonModel(naming = Naming.KEBAB_CASE)
  interface Identifiers extends Extensible {
    /** Returns the identifiers. */
    @OneOrMany
    List<Identifier> externalIdentifier();
  }

  /** An identifier in another system. */
  @JsonModel(naming = Naming.KEBAB_CASE)
  interface Identifier extends Extensible {
    /** Returns the number of the whole item. */
    @Nullable Long putCode();

    /** Returns the name of the system. */
    @Nullable String externalIdType();

    /** Returns the identifier. */
    @Nullable String externalIdValue();

    /** Returns the address of the researcher's page in that system. */
    @Nullable String externalIdUrl();

    /** Returns whether an organization added it. */
    @Nullable Boolean validated();
  }

  /** Some of the jobs. */
  @JsonModel(naming = Naming.KEBAB_CASE)
  interface Employments extends Extensible {
    /** Returns how many the record has. */
    @Nullable Integer count();

    /** Returns those that the summary shows. */
    @OneOrMany
    List<Position> employment();
  }

  /** Some of the distinctions, invited positions, memberships and services. */
  @JsonModel(naming = Naming.KEBAB_CASE)
  interface ProfessionalActivities extends Extensible {
    /** Returns how many the record has. */
    @Nullable Integer count();

    /** Returns those that the summary shows. */
    @OneOrMany
    List<Position> professionalActivity();
  }

  /** Some of the educations and qualifications. */
  @JsonModel(naming = Naming.KEBAB_CASE)
  interface EducationQualifications extends Extensible {
    /** Returns how many the record has. */
    @Nullable Integer count();

    /** Returns those that the summary shows. */
    @OneOrMany
    List<Position> educationQualification();
  }

  /** An affiliation in short. */
  @JsonModel(naming = Naming.KEBAB_CASE)
  interface Position extends Extensible {
    /** Returns the number of the whole {@link Affiliation}. */
    @Nullable Long putCode();

    /** Returns the kind, such as {@code "employment"}. */
    @Nullable String type();

    /** Returns the name of the organization. */
    @Nullable String organizationName();

    /** Returns the job title, degree or role. */
    @Nullable String role();

    /** Returns the address of a page about it. */
    @Nullable String url();

    /** Returns when it began. */
    @JsonUsing(PartialDate.Codec.class)
    @Nullable PartialDate startDate();

    /** Returns when it ended. */
    @JsonUsing(PartialDate.Codec.class)
    @Nullable PartialDate endDate();

    /** Returns whether an organization added it. */
    @Nullable Boolean validated();
  }

  /** How many items a section has, by who added them. */
  @JsonModel(naming = Naming.KEBAB_CASE)
  interface Counts extends Extensible {
    /** Returns how many the researcher added. */
    @Nullable Integer selfAssertedCount();

    /** Returns how many an organization added. */
    @Nullable Integer validatedCount();
  }

  /** How many peer reviews a record has. */
  @JsonModel(naming = Naming.KEBAB_CASE)
  interface ReviewCounts extends Extensible {
    /** Returns for how many publications and grants the researcher reviewed. */
    @Nullable Integer peerReviewPublicationGrants();

    /** Returns how many the researcher added. */
    @Nullable Integer selfAssertedCount();

    /** Returns the number of reviews. */
    @Nullable Integer total();
  }

  /** Some of the domains of the verified e-mail addresses. */
  @JsonModel(naming = Naming.KEBAB_CASE)
  interface EmailDomains extends Extensible {
    /** Returns how many the record has. */
    @Nullable Integer count();

    /** Returns those that the summary shows. */
    @OneOrMany
    List<EmailDomain> emailDomain();
  }

  /** A domain at which the researcher has a verified address. */
  @JsonModel(naming = Naming.KEBAB_CASE)
  interface EmailDomain extends Extensible {
    /** Returns the domain, such as {@code "example.edu"}. */
    @Nullable String value();

    /** Returns when the address was verified. */
    @JsonWrapped
    @EpochMillis
    @Nullable Instant verificationDate();

    /** Returns when this was created. */
    @JsonWrapped
    @EpochMillis
    @Nullable Instant createdDate();

    /** Returns when this was last changed. */
    @JsonWrapped
    @EpochMillis
    @Nullable Instant lastModifiedDate();
  }
}
