package dev.precast.orcid;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonException;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActivitiesTest {
  private static final FullRecord RECORD = FullRecordJson.CODEC.read(Bodies.RECORD);
  private static final Activities ACTIVITIES = RECORD.activities();

  @Test
  void aWholeRecordIsTypedAndComesBack() {
    assertThat(Bodies.typed(FullRecordJson.CODEC, Bodies.RECORD).preferences().locale())
        .isEqualTo("en");
    OrcidHistory history = RECORD.history();
    assertThat(history.creationMethod()).isSameAs(CreationMethod.MEMBER_REFERRED);
    assertThat(history.submissionDate()).isEqualTo(Instant.parse("2020-09-13T12:26:40Z"));
    assertThat(history.verifiedPrimaryEmail()).isFalse();
  }

  @Test
  void withAnyMemberDroppedOrOfAnotherTypeTheyComeBackOrAreRefusedThere() {
    Set<Boolean> outcomes = new HashSet<>();
    Documents.forEachMutation(
        Documents.tree(Bodies.RECORD).get("activities-summary"),
        (change, document) -> {
          try {
            String written =
                ActivitiesJson.CODEC.toJson(ActivitiesJson.CODEC.read(document.toString()));
            assertThat(Documents.tree(written))
                .as(change)
                .isEqualTo(Documents.tree(document.toString()));
            outcomes.add(true);
          } catch (JsonException e) {
            assertThat(e.pointer())
                .as(change)
                .startsWith(change.split(" ", -1)[1].replaceFirst("/value$", ""));
            outcomes.add(false);
          }
        });
    assertThat(outcomes).containsOnly(true, false);
  }

  @Test
  void aWorkHidesItsWrappersAndKeepsWhatIsBesideAValue() {
    WorkSummary work = ACTIVITIES.works().preferredSummaries().get(0);
    assertThat(work.title().title()).isEqualTo("Tides");
    assertThat(work.title().subtitle()).isEqualTo("A survey");
    assertThat(work.title().translatedTitle().value()).isEqualTo("Tidevand");
    assertThat(work.title().translatedTitle().languageCode()).isEqualTo("da");
    assertThat(work.journalTitle()).isEqualTo("Tidal Letters");
    assertThat(work.type()).isSameAs(WorkType.JOURNAL_ARTICLE);
    assertThat(work.publicationDate()).isEqualTo(PartialDate.of(2015, 3));
    assertThat(work.displayIndex()).isEqualTo(10);
    assertThat(work.doi()).hasToString("10.5555/tide.1");
    assertThat(work.externalIds().externalId().get(0).externalIdUrl()).isEmpty();
  }

  @Test
  void nullsAreEmptyWhereThereIsAListAndNullElsewhere() {
    List<WorkGroup> groups = ACTIVITIES.works().group();
    WorkSummary draft = groups.get(0).summaries().get(0);
    assertThat(draft.externalIds().externalId()).isEmpty();
    assertThat(draft.source().sourceName()).isNull();
    assertThat(draft.publicationDate()).isNull();
    assertThat(groups.get(1).externalIds().externalId()).isEmpty();
    assertThat(Bodies.read(ActivitiesJson.CODEC, "{'works':null}").works().preferredSummaries())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          '9', '10', '2' | 1
          '1', '1'       | 0
          '-1', '0'      | 1
          null, '-1'     | 1
          null, null     | 0
          3, '2'         | 0
          """)
  void thePreferredSummaryIsTheFirstWithTheHighestIndex(String indexes, int preferred) {
    String summaries =
        Stream.of(indexes.split(","))
            .map(index -> "{'display-index':" + index + "}")
            .collect(Collectors.joining(","));
    WorkGroup group = Bodies.typed(WorkGroupJson.CODEC, "{'work-summary':[" + summaries + "]}");
    assertThat(group.preferredSummary()).isSameAs(group.workSummary().get(preferred));
  }

  @Test
  void anEmptyGroupHasNoPreferredSummary() {
    Works works = Bodies.read(WorksJson.CODEC, "{'group':[{'work-summary':[]}]}");
    assertThat(works.group().get(0).preferredSummary()).isNull();
    assertThat(works.preferredSummaries()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "DISTINCTION, distinction, 1",
    "EDUCATION, education, 2",
    "EMPLOYMENT, employment, 3",
    "INVITED_POSITION, invited-position, 7",
    "MEMBERSHIP, membership, 8",
    "QUALIFICATION, qualification, 12",
    "SERVICE, service, 14"
  })
  void everyKindOfAffiliationHasOneShape(AffiliationKind kind, String endpoint, long putCode) {
    Affiliations section = ACTIVITIES.affiliations(kind);
    assertThat(kind.endpoint()).isEqualTo(endpoint);
    assertThat(section.path()).endsWith("/" + endpoint + "s");
    assertThat(section.affiliationGroup().get(0).entries().get(0).kind()).isEqualTo(kind);
    assertThat(section.preferredSummaries().get(0).putCode()).isEqualTo(putCode);
  }

  @Test
  void anUnknownKindOfAffiliationIsKept() {
    AffiliationGroup group =
        Bodies.read(
            AffiliationGroupJson.CODEC, "{'summaries':[{'voyage-summary':{'put-code':1}}]}");
    assertThat(group.summaries()).isEmpty();
    assertThat(group.entries().get(0).kind()).isNull();
    assertThat(group.entries().get(0).extras()).containsOnlyKeys("voyage-summary");
  }

  @Test
  void peerReviewsGroupTwice() {
    assertThat(ACTIVITIES.peerReviews().group()).hasSize(1);
    assertThat(ACTIVITIES.peerReviews().preferredSummaries())
        .extracting(PutItem::putCode)
        .containsExactly(10L, 11L);
  }

  @Test
  void theUngroupedListsOfVersion2AreNotOverlooked() {
    Activities old =
        Bodies.typed(
            ActivitiesJson.CODEC,
            """
            {'educations': {'education-summary': [{'put-code': 1}]},
             'employments': {'employment-summary': [{'put-code': 2}]},
             'peer-reviews': {'group': [{'peer-review-summary': [{'put-code': 3}]}]}}
            """);
    assertThat(List.of(old.educations(), old.employments(), old.peerReviews()))
        .extracting(section -> section.preferredSummaries().get(0).putCode())
        .containsExactly(1L, 2L, 3L);
  }

  @Test
  void aListOfOneMayLackItsBrackets() {
    Affiliations jobs =
        Bodies.typed(
            AffiliationsJson.CODEC,
            "{'affiliation-group':{'summaries':{'employment-summary':{'role-title':'Cook'}}}}");
    assertThat(jobs.preferredSummaries())
        .extracting(Affiliation::roleTitle)
        .containsExactly("Cook");
  }

  @Test
  void aDisplayIndexIsBuiltAsAString() {
    assertThat(AffiliationJson.CODEC.toJson(AffiliationJson.builder().displayIndex(1L).build()))
        .isEqualTo("{\"display-index\":\"1\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      nullValues = "none",
      textBlock =
          """
          {'value':'a'}           | a
          'a'                     | a
          ''                      | ""
          {'value':null}          | none
          {}                      | none
          null                    | none
          """)
  void everyFormOfATextIsReadAndKeptThroughACopy(String form, @Nullable String text) {
    Work work = Bodies.read(WorkJson.CODEC, "{'url':" + form + "}");
    assertThat(work.url()).isEqualTo(text);
    assertThat(work).isEqualTo(Bodies.read(WorkJson.CODEC, "{'url':" + form + "}"));
    assertSameJson(
        Bodies.bytes("{'url':" + form + ",'put-code':1}"),
        WorkJson.CODEC.toBytes(WorkJson.builder(work).putCode(1L).build()));
  }

  @Test
  void aBuiltTextIsWrappedAndEqualsOneThatWasRead() {
    Work built = WorkJson.builder().url("a").build();
    assertThat(WorkJson.CODEC.toJson(built)).isEqualTo("{\"url\":{\"value\":\"a\"}}");
    assertThat(WorkJson.CODEC.read(WorkJson.CODEC.toJson(built)))
        .isEqualTo(built)
        .hasSameHashCodeAs(built);
  }

  @Test
  void aTextOfTheWrongTypeSaysWhere() {
    JsonException e = Bodies.failure(WorkJson.CODEC, "{'title':{'title':{'value':7}}}");
    assertThat(e.pointer()).isEqualTo("/title/title/value");
    assertThat(e.reason()).contains("string", "7");
  }
}
