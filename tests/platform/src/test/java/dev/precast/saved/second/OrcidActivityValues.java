package dev.precast.saved.second;

import dev.precast.JsonCodec;
import dev.precast.orcid.Activities;
import dev.precast.orcid.ActivitiesJson;
import dev.precast.orcid.ActivityTitle;
import dev.precast.orcid.ActivityTitleJson;
import dev.precast.orcid.Affiliation;
import dev.precast.orcid.AffiliationEntryJson;
import dev.precast.orcid.AffiliationGroup;
import dev.precast.orcid.AffiliationGroupJson;
import dev.precast.orcid.AffiliationJson;
import dev.precast.orcid.AffiliationsJson;
import dev.precast.orcid.CitationType;
import dev.precast.orcid.ContributorAttributesJson;
import dev.precast.orcid.ContributorRole;
import dev.precast.orcid.ContributorSequence;
import dev.precast.orcid.CreationMethod;
import dev.precast.orcid.DisambiguatedOrganizationJson;
import dev.precast.orcid.ExpandedResultJson;
import dev.precast.orcid.ExpandedSearch;
import dev.precast.orcid.ExpandedSearchJson;
import dev.precast.orcid.ExternalId;
import dev.precast.orcid.ExternalIdErrorJson;
import dev.precast.orcid.ExternalIdJson;
import dev.precast.orcid.ExternalIdNormalizedJson;
import dev.precast.orcid.ExternalIdRelationship;
import dev.precast.orcid.ExternalIds;
import dev.precast.orcid.ExternalIdsJson;
import dev.precast.orcid.FullRecord;
import dev.precast.orcid.FullRecordJson;
import dev.precast.orcid.Funding;
import dev.precast.orcid.FundingAmountJson;
import dev.precast.orcid.FundingGroupJson;
import dev.precast.orcid.FundingJson;
import dev.precast.orcid.FundingSummary;
import dev.precast.orcid.FundingSummaryJson;
import dev.precast.orcid.FundingType;
import dev.precast.orcid.FundingsJson;
import dev.precast.orcid.NameJson;
import dev.precast.orcid.OrcidContributorJson;
import dev.precast.orcid.OrcidContributors;
import dev.precast.orcid.OrcidContributorsJson;
import dev.precast.orcid.OrcidErrorJson;
import dev.precast.orcid.OrcidHistoryJson;
import dev.precast.orcid.OrcidIdentifier;
import dev.precast.orcid.OrcidIdentifierJson;
import dev.precast.orcid.OrcidOrganization;
import dev.precast.orcid.OrcidOrganizationJson;
import dev.precast.orcid.OrcidPreferencesJson;
import dev.precast.orcid.OrcidSearchJson;
import dev.precast.orcid.OrcidSearchResultJson;
import dev.precast.orcid.OrcidToken;
import dev.precast.orcid.OrcidTokenJson;
import dev.precast.orcid.OrganizationAddressJson;
import dev.precast.orcid.PartialDate;
import dev.precast.orcid.PeerReview;
import dev.precast.orcid.PeerReviewDuplicatesJson;
import dev.precast.orcid.PeerReviewGroup;
import dev.precast.orcid.PeerReviewGroupJson;
import dev.precast.orcid.PeerReviewJson;
import dev.precast.orcid.PeerReviewSummary;
import dev.precast.orcid.PeerReviewSummaryJson;
import dev.precast.orcid.PeerReviewsJson;
import dev.precast.orcid.PersonJson;
import dev.precast.orcid.PersonalDetailsJson;
import dev.precast.orcid.RecordSummary;
import dev.precast.orcid.RecordSummaryJson;
import dev.precast.orcid.RecordSummary_CountsJson;
import dev.precast.orcid.RecordSummary_EmailDomainJson;
import dev.precast.orcid.RecordSummary_EmailDomainsJson;
import dev.precast.orcid.RecordSummary_EmploymentsJson;
import dev.precast.orcid.RecordSummary_PositionJson;
import dev.precast.orcid.RecordSummary_ReviewCountsJson;
import dev.precast.orcid.ResearchResource;
import dev.precast.orcid.ResearchResourceGroup;
import dev.precast.orcid.ResearchResourceGroupJson;
import dev.precast.orcid.ResearchResourceJson;
import dev.precast.orcid.ResearchResourceSummaryJson;
import dev.precast.orcid.ResearchResourcesJson;
import dev.precast.orcid.ResourceHosts;
import dev.precast.orcid.ResourceHostsJson;
import dev.precast.orcid.ResourceItemJson;
import dev.precast.orcid.ResourceItemType;
import dev.precast.orcid.ResourceProposal;
import dev.precast.orcid.ResourceProposalJson;
import dev.precast.orcid.ReviewType;
import dev.precast.orcid.ReviewerRole;
import dev.precast.orcid.TranslatedTitleJson;
import dev.precast.orcid.Work;
import dev.precast.orcid.WorkBulk;
import dev.precast.orcid.WorkBulkItemJson;
import dev.precast.orcid.WorkBulkJson;
import dev.precast.orcid.WorkCitationJson;
import dev.precast.orcid.WorkGroupJson;
import dev.precast.orcid.WorkJson;
import dev.precast.orcid.WorkSummary;
import dev.precast.orcid.WorkSummaryJson;
import dev.precast.orcid.WorkType;
import dev.precast.orcid.WorksJson;
import dev.precast.saved.Layout;
import dev.precast.saved.Saved;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Made-up ORCID activities, and the bodies of the other endpoints. */
final class OrcidActivityValues {
  private static final String URL = "https://example.org/tides";
  private static final Instant CHANGED = Instant.ofEpochMilli(1_700_000_000_123L);
  private static final PartialDate START = PartialDate.of(2019, 3);
  private static final PartialDate END = PartialDate.of(2022, 11, 5);
  private static final OrcidIdentifier RESEARCHER =
      OrcidIdentifierJson.builder().path("0000-0000-0000-0001").build();
  private static final ExternalId ID =
      ExternalIdJson.builder()
          .externalIdType("doi")
          .externalIdValue("10.5555/Tide")
          .externalIdNormalized(
              ExternalIdNormalizedJson.builder().value("10.5555/tide").transient_(true).build())
          .externalIdUrl("")
          .externalIdRelationship(ExternalIdRelationship.SELF)
          .build();
  private static final ExternalIds IDS = ExternalIdsJson.builder().externalId(ID).build();
  private static final ActivityTitle TITLE =
      ActivityTitleJson.builder()
          .title("Tides")
          .subtitle("A survey")
          .translatedTitle(
              TranslatedTitleJson.builder().value("Tidevand").languageCode("da").build())
          .build();
  private static final OrcidOrganization ORGANIZATION =
      OrcidOrganizationJson.builder()
          .name("Estuary Institute")
          .address(
              OrganizationAddressJson.builder()
                  .city("Århus")
                  .region("Jutland")
                  .country("DK")
                  .build())
          .disambiguatedOrganization(
              DisambiguatedOrganizationJson.builder()
                  .disambiguatedOrganizationIdentifier("1")
                  .disambiguationSource("RINGGOLD")
                  .build())
          .build();
  private static final OrcidContributors CONTRIBUTORS =
      OrcidContributorsJson.builder()
          .contributor(
              OrcidContributorJson.builder()
                  .contributorOrcid(RESEARCHER)
                  .creditName("I. Ørsted")
                  .contributorEmail("ines@example.org")
                  .contributorAttributes(
                      ContributorAttributesJson.builder()
                          .contributorSequence(ContributorSequence.FIRST)
                          .contributorRole(ContributorRole.DATA_CURATION)
                          .build())
                  .build())
          .build();
  private static final ResourceHosts HOSTS =
      ResourceHostsJson.builder().organization(ORGANIZATION).build();
  private static final ResourceProposal PROPOSAL =
      ResourceProposalJson.builder()
          .title(TITLE)
          .hosts(HOSTS)
          .externalIds(IDS)
          .startDate(START)
          .endDate(END)
          .url(URL)
          .build();

  private OrcidActivityValues() {}

  static Stream<Saved<?>> files() {
    FullRecord bare =
        FullRecordJson.builder()
            .orcidIdentifier(RESEARCHER)
            .person(PersonJson.builder().path("p").build())
            .build();
    FullRecord whole =
        FullRecordJson.builder(bare)
            .preferences(OrcidPreferencesJson.builder().locale("da").build())
            .history(
                OrcidHistoryJson.builder()
                    .creationMethod(CreationMethod.DIRECT)
                    .completionDate(CHANGED)
                    .submissionDate(CHANGED)
                    .deactivationDate(CHANGED)
                    .claimed(true)
                    .verifiedEmail(true)
                    .verifiedPrimaryEmail(false)
                    .build())
            .activities(activities())
            .build();
    return Stream.concat(
        Saved.inEachLayout("orcid-record", FullRecordJson.CODEC, whole, bare),
        Stream.of(
            one("bulk", WorkBulkJson.CODEC, bulk()),
            one("funding", FundingJson.CODEC, funding()),
            one("peer-review", PeerReviewJson.CODEC, review()),
            one("research-resource", ResearchResourceJson.CODEC, resource()),
            one("summary", RecordSummaryJson.CODEC, summary()),
            one(
                "personal-details",
                PersonalDetailsJson.CODEC,
                PersonalDetailsJson.builder()
                    .name(NameJson.builder().givenNames("Ines").build())
                    .path("d")
                    .build()),
            one(
                "search",
                OrcidSearchJson.CODEC,
                OrcidSearchJson.builder()
                    .result(OrcidSearchResultJson.builder().orcidIdentifier(RESEARCHER).build())
                    .numFound(1L)
                    .build()),
            one("expanded-search", ExpandedSearchJson.CODEC, expandedSearch()),
            one("token", OrcidTokenJson.CODEC, token())));
  }

  private static <T> Saved<?> one(String endpoint, JsonCodec<T> codec, T value) {
    return new Saved<>("orcid-" + endpoint, Layout.COMPACT, codec, List.of(value));
  }

  private static Activities activities() {
    Affiliation job =
        AffiliationJson.builder()
            .putCode(1L)
            .displayIndex(0L)
            .departmentName("Oceanography")
            .roleTitle("Fellow")
            .startDate(START)
            .endDate(END)
            .organization(ORGANIZATION)
            .url(URL)
            .externalIds(IDS)
            .build();
    AffiliationGroup jobs =
        AffiliationGroupJson.builder()
            .entries(AffiliationEntryJson.builder().employmentSummary(job).build())
            .build();
    WorkSummary work =
        WorkSummaryJson.builder()
            .title(TITLE)
            .type(WorkType.BOOK_CHAPTER)
            .displayIndex(-1L)
            .build();
    FundingSummary funding = FundingSummaryJson.builder().type(FundingType.GRANT).build();
    PeerReviewSummary review =
        PeerReviewSummaryJson.builder()
            .externalIds(IDS)
            .completionDate(PartialDate.of(2020))
            .build();
    PeerReviewGroup reviews =
        PeerReviewGroupJson.builder()
            .peerReviewGroup(PeerReviewDuplicatesJson.builder().peerReviewSummary(review).build())
            .build();
    ResearchResourceGroup resources =
        ResearchResourceGroupJson.builder()
            .researchResourceSummary(
                ResearchResourceSummaryJson.builder().proposal(PROPOSAL).build())
            .build();
    return ActivitiesJson.builder()
        .lastModifiedDate(CHANGED)
        .employments(AffiliationsJson.builder().affiliationGroup(jobs).path("e").build())
        .invitedPositions(AffiliationsJson.builder().affiliationGroup(List.of()).build())
        .works(
            WorksJson.builder()
                .group(WorkGroupJson.builder().externalIds(IDS).workSummary(work).build())
                .build())
        .fundings(
            FundingsJson.builder()
                .group(FundingGroupJson.builder().fundingSummary(funding).build())
                .build())
        .peerReviews(PeerReviewsJson.builder().group(reviews).build())
        .researchResources(ResearchResourcesJson.builder().group(resources).build())
        .build();
  }

  private static WorkBulk bulk() {
    Work work =
        WorkJson.builder()
            .title(TITLE)
            .externalIds(IDS)
            .url(URL)
            .type(WorkType.JOURNAL_ARTICLE)
            .publicationDate(END)
            .journalTitle("Tidal Letters")
            .shortDescription("On tides.")
            .citation(
                WorkCitationJson.builder()
                    .citationType(CitationType.BIBTEX)
                    .citationValue("@misc{t}")
                    .build())
            .contributors(CONTRIBUTORS)
            .languageCode("en")
            .country("DK")
            .build();
    // Only reading gives a work these forms.
    Work remembered =
        WorkJson.CODEC.read(
            """
            {"url": "bare", "journal-title": {"value": null}, "display-index": 1,
             "publication-date": {"year": 2020, "month": {"value": "00"}, "day": null}}
            """);
    return WorkBulkJson.builder()
        .bulk(
            WorkBulkItemJson.builder().work(work).build(),
            WorkBulkItemJson.builder().work(remembered).build(),
            WorkBulkItemJson.builder()
                .error(OrcidErrorJson.builder().errorCode(9034).build())
                .build())
        .build();
  }

  private static Funding funding() {
    return FundingJson.builder()
        .title(TITLE)
        .type(FundingType.SALARY_AWARD)
        .startDate(START)
        .endDate(END)
        .organization(ORGANIZATION)
        .organizationDefinedType("Fellowship")
        .amount(FundingAmountJson.builder().value("1000.50").currencyCode("EUR").build())
        .contributors(CONTRIBUTORS)
        .build();
  }

  private static PeerReview review() {
    ExternalId subject =
        ExternalIdJson.builder()
            .externalIdNormalizedError(
                ExternalIdErrorJson.builder()
                    .errorCode("8001")
                    .errorMessage("No")
                    .transient_(true)
                    .build())
            .build();
    return PeerReviewJson.builder()
        .reviewerRole(ReviewerRole.CHAIR)
        .reviewUrl(URL)
        .reviewType(ReviewType.EVALUATION)
        .reviewGroupId("issn:0000-0019")
        .conveningOrganization(ORGANIZATION)
        .reviewIdentifiers(IDS)
        .reviewCompletionDate(END)
        .subjectExternalIdentifier(subject)
        .subjectContainerName("Tidal Letters")
        .subjectType(WorkType.of("grant"))
        .subjectName(TITLE)
        .subjectUrl(URL)
        .build();
  }

  private static ResearchResource resource() {
    return ResearchResourceJson.builder()
        .proposal(PROPOSAL)
        .resourceItem(
            ResourceItemJson.builder()
                .resourceName("Ship")
                .resourceType(ResourceItemType.INFRASTRUCTURES)
                .hosts(HOSTS)
                .externalIds(IDS)
                .url(URL)
                .build())
        .build();
  }

  private static RecordSummary summary() {
    RecordSummary.Position job =
        RecordSummary_PositionJson.builder()
            .putCode(1L)
            .type("employment")
            .organizationName("Estuary Institute")
            .role("Fellow")
            .startDate(START)
            .validated(true)
            .build();
    return RecordSummaryJson.builder()
        .creditName("I. Ørsted")
        .orcidIdentifier(RESEARCHER)
        .employments(RecordSummary_EmploymentsJson.builder().count(1).employment(job).build())
        .works(RecordSummary_CountsJson.builder().selfAssertedCount(1).validatedCount(2).build())
        .peerReviews(
            RecordSummary_ReviewCountsJson.builder()
                .peerReviewPublicationGrants(1)
                .total(3)
                .build())
        .emailDomains(
            RecordSummary_EmailDomainsJson.builder()
                .emailDomain(
                    RecordSummary_EmailDomainJson.builder()
                        .value("example.org")
                        .verificationDate(CHANGED)
                        .build())
                .build())
        .build();
  }

  private static ExpandedSearch expandedSearch() {
    return ExpandedSearchJson.builder()
        .expandedResult(
            ExpandedResultJson.builder()
                .orcidId("0000-0000-0000-0001")
                .givenNames("Ines")
                .familyNames("Ørsted")
                .creditName("I. Ørsted")
                .otherName("I. Ø.")
                .email("ines@example.org")
                .institutionName("Estuary Institute")
                .build())
        .numFound(1L)
        .build();
  }

  private static OrcidToken token() {
    return OrcidTokenJson.builder()
        .accessToken("a")
        .tokenType("bearer")
        .refreshToken("r")
        .expiresIn(3600L)
        .scope("openid")
        .name("Ines")
        .orcid("0000-0000-0000-0001")
        .idToken("i")
        .build();
  }
}
