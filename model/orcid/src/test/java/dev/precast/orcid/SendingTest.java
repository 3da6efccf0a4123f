package dev.precast.orcid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonMappingException;
import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import java.util.List;
import javax.xml.bind.MarshalException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the builders make must be accepted by ORCID's model, and arrive there whole. */
class SendingTest {
  private static final String URL = "https://example.org/tides";
  private static final ExternalId ID =
      ExternalIdJson.builder()
          .externalIdType("doi")
          .externalIdValue("10.5555/tide.1")
          .externalIdUrl(URL)
          .externalIdRelationship(ExternalIdRelationship.SELF)
          .build();
  private static final ExternalIds IDS = ExternalIdsJson.builder().externalId(ID).build();
  private static final ActivityTitle TITLE =
      ActivityTitleJson.builder()
          .title("Tides")
          .translatedTitle(
              TranslatedTitleJson.builder().value("Tidevand").languageCode("da").build())
          .build();
  private static final OrcidOrganization ORGANIZATION =
      OrcidOrganizationJson.builder()
          .name("Estuary Institute")
          .address(
              OrganizationAddressJson.builder()
                  .city("Aarhus")
                  .region("Jutland")
                  .country("DK")
                  .build())
          .disambiguatedOrganization(
              DisambiguatedOrganizationJson.builder()
                  .disambiguatedOrganizationIdentifier("1")
                  .disambiguationSource("RINGGOLD")
                  .build())
          .build();
  private static final Work LEAST =
      WorkJson.builder().title(TITLE).type(WorkType.JOURNAL_ARTICLE).externalIds(IDS).build();

  private static OrcidContributors contributors(
      ContributorRole role, @Nullable ContributorSequence sequence) {
    return OrcidContributorsJson.builder()
        .contributor(
            OrcidContributorJson.builder()
                .contributorOrcid(OrcidIdentifierJson.builder().path("0000-0000-0000-0001").build())
                .creditName("S. Researcher")
                .contributorEmail("s@example.org")
                .contributorAttributes(
                    ContributorAttributesJson.builder()
                        .contributorRole(role)
                        .contributorSequence(sequence)
                        .build())
                .build())
        .build();
  }

  private static <T extends Extensible> void assertArrives(
      JsonCodec<T> codec, T item, String type, String schema) throws Exception {
    byte[] answer = OrcidModel.accept(codec.toBytes(item), type, schema);
    assertContains(JsonValue.CODEC.read(answer), "", codec.toValue(item));
    assertThat(Untyped.in(codec.read(answer))).isEmpty();
  }

  private static void assertContains(JsonValue answer, String pointer, JsonValue sent) {
    switch (sent.kind()) {
      case OBJECT ->
          sent.asObject()
              .forEach((name, value) -> assertContains(answer, pointer + "/" + name, value));
      case ARRAY -> {
        for (int i = 0; i < sent.asArray().size(); i++) {
          assertContains(answer, pointer + "/" + i, sent.asArray().get(i));
        }
      }
      default -> assertThat(answer.at(pointer)).as(pointer).isEqualTo(sent);
    }
  }

  @Test
  void aWork() throws Exception {
    Work whole =
        WorkJson.builder(LEAST)
            .putCode(7L)
            .visibility(Visibility.PUBLIC)
            .title(ActivityTitleJson.builder(TITLE).subtitle("A survey").build())
            .journalTitle("Tidal Letters")
            .shortDescription("On tides.")
            .citation(
                WorkCitationJson.builder()
                    .citationType(CitationType.BIBTEX)
                    .citationValue("@misc{t}")
                    .build())
            .publicationDate(PartialDate.of(2015, 3, 9))
            .url(URL)
            .contributors(contributors(ContributorRole.DATA_CURATION, ContributorSequence.FIRST))
            .languageCode("en")
            .country("DK")
            .build();
    assertArrives(WorkJson.CODEC, LEAST, "Work", "work");
    assertArrives(WorkJson.CODEC, whole, "Work", "work");
  }

  @Test
  void severalWorks() throws Exception {
    assertArrives(WorkBulkJson.CODEC, WorkBulk.of(List.of(LEAST, LEAST)), "WorkBulk", "bulk");
  }

  @ParameterizedTest
  @CsvSource({
    "DISTINCTION, Distinction",
    "EDUCATION, Education",
    "EMPLOYMENT, Employment",
    "INVITED_POSITION, InvitedPosition",
    "MEMBERSHIP, Membership",
    "QUALIFICATION, Qualification",
    "SERVICE, Service"
  })
  void anAffiliation(AffiliationKind kind, String type) throws Exception {
    Affiliation affiliation =
        AffiliationJson.builder()
            .departmentName("Oceanography")
            .roleTitle("Fellow")
            .startDate(PartialDate.of(2018))
            .endDate(PartialDate.of(2020, 11))
            .organization(ORGANIZATION)
            .url(URL)
            .externalIds(IDS)
            .build();
    assertArrives(AffiliationJson.CODEC, affiliation, type, kind.endpoint());
  }

  @Test
  void aFunding() throws Exception {
    Funding funding =
        FundingJson.builder()
            .type(FundingType.SALARY_AWARD)
            .organizationDefinedType("Fellowship")
            .title(TITLE)
            .shortDescription("For tides.")
            .amount(FundingAmountJson.builder().value("1000.50").currencyCode("EUR").build())
            .url(URL)
            .startDate(PartialDate.of(2019, 1))
            .endDate(PartialDate.of(2022))
            .externalIds(IDS)
            .contributors(contributors(ContributorRole.CO_LEAD, null))
            .organization(ORGANIZATION)
            .build();
    assertArrives(FundingJson.CODEC, funding, "Funding", "funding");
  }

  @Test
  void aPeerReview() throws Exception {
    PeerReview review =
        PeerReviewJson.builder()
            .reviewerRole(ReviewerRole.CHAIR)
            .reviewIdentifiers(IDS)
            .reviewUrl(URL)
            .reviewType(ReviewType.EVALUATION)
            .reviewCompletionDate(PartialDate.of(2022))
            .reviewGroupId("issn:0000-0019")
            .subjectExternalIdentifier(ID)
            .subjectContainerName("Tidal Letters")
            .subjectType(WorkType.of("grant"))
            .subjectName(TITLE)
            .subjectUrl(URL)
            .conveningOrganization(ORGANIZATION)
            .build();
    assertArrives(PeerReviewJson.CODEC, review, "PeerReview", "peer-review");
  }

  @Test
  void aResearchResource() throws Exception {
    ResourceHosts hosts = ResourceHostsJson.builder().organization(ORGANIZATION).build();
    ResearchResource resource =
        ResearchResourceJson.builder()
            .proposal(
                ResourceProposalJson.builder()
                    .title(TITLE)
                    .hosts(hosts)
                    .externalIds(IDS)
                    .startDate(PartialDate.of(2023))
                    .endDate(PartialDate.of(2024))
                    .url(URL)
                    .build())
            .resourceItem(
                ResourceItemJson.builder()
                    .resourceName("Ship")
                    .resourceType(ResourceItemType.INFRASTRUCTURES)
                    .hosts(hosts)
                    .externalIds(IDS)
                    .url(URL)
                    .build())
            .build();
    assertArrives(ResearchResourceJson.CODEC, resource, "ResearchResource", "research-resource");
  }

  @Test
  void orcidsModelRefusesAWorkWithoutATitle() {
    byte[] untitled = WorkJson.CODEC.toBytes(WorkJson.builder(LEAST).title(null).build());
    assertThatThrownBy(() -> OrcidModel.accept(untitled, "Work", "work"))
        .isInstanceOf(MarshalException.class);
  }

  @Test
  void aKeywordOfVersion2IsAcceptedOnlyAfterItIsConverted() throws Exception {
    Keyword old = Bodies.read(KeywordJson.CODEC, "{'content':'TIDES','visibility':'PUBLIC'}");
    assertThatThrownBy(
            () -> OrcidModel.accept(KeywordJson.CODEC.toBytes(old), "Keyword", "keyword"))
        .isInstanceOf(JsonMappingException.class)
        .hasMessageContaining("PUBLIC");
    Keyword converted = Orcid.toVersion3(KeywordJson.CODEC, old);
    assertThat(converted.content()).isEqualTo("TIDES");
    assertArrives(KeywordJson.CODEC, converted, "Keyword", "keyword");
  }

  @Test
  void soIsAWork() throws Exception {
    Work old =
        Bodies.read(
            WorkJson.CODEC,
            """
            {'title': {'title': {'value': 'TIDES'}}, 'type': 'DISSERTATION', 'visibility': 'REGISTERED_ONLY',
             'citation': {'citation-type': 'FORMATTED_APA', 'citation-value': 'c'},
             'publication-date': {'year': {'value': '2012'}, 'month': null, 'media-type': null},
             'external-ids': {'external-id': [
               {'external-id-type': 'grant_number', 'external-id-value': 'G_7', 'external-id-relationship': 'PART_OF'}]},
             'contributors': {'contributor': [{
               'contributor-orcid': {'uri': 'http://orcid.org/0000-0000-0000-0001'},
               'contributor-attributes': {'contributor-sequence': 'FIRST', 'contributor-role': 'CO_INVENTOR'}}]}}
            """);
    assertThatThrownBy(() -> OrcidModel.accept(WorkJson.CODEC.toBytes(old), "Work", "work"))
        .isInstanceOf(JsonMappingException.class);
    Work converted = Orcid.toVersion3(WorkJson.CODEC, old);
    assertArrives(WorkJson.CODEC, converted, "Work", "work");
    assertThat(converted.type()).isSameAs(WorkType.DISSERTATION_THESIS);
    assertThat(converted.title()).isEqualTo(old.title());
    assertThat(converted.externalIds()).isEqualTo(old.externalIds());
    assertThat(Orcid.toVersion3(WorkJson.CODEC, LEAST)).isEqualTo(LEAST);
  }
}
