package dev.precast.orcid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bodies that are no part of a record, and bodies that reach the wrong reader. */
class EndpointsTest {
  private static final String ERROR = "{'response-code':404,'developer-message':'No such record'}";

  @Test
  void aBulkAnswerMixesWorksAndErrors() {
    WorkBulk bulk =
        Bodies.typed(
            WorkBulkJson.CODEC,
            "{'bulk':[{'work':{'put-code':1}},{'error':" + ERROR + "},{'work':{'put-code':3}}]}");
    assertThat(bulk.works()).extracting(Work::putCode).containsExactly(1L, 3L);
    assertThat(bulk.errors()).extracting(OrcidError::message).containsExactly("No such record");
    assertThat(bulk.bulk().get(1).work()).isNull();
  }

  @Test
  void bothSearchesAreTyped() {
    OrcidSearch search =
        Bodies.typed(
            OrcidSearchJson.CODEC, "{'result':[{'orcid-identifier':{'path':'a'}}],'num-found':41}");
    assertThat(search.result().get(0).orcidIdentifier().path()).isEqualTo("a");
    assertThat(search.numFound()).isEqualTo(41);
    assertThat(Bodies.read(OrcidSearchJson.CODEC, "{'result':null,'num-found':0}").result())
        .isEmpty();
    ExpandedSearch expanded =
        Bodies.typed(
            ExpandedSearchJson.CODEC,
            """
            {'expanded-result': [{'orcid-id': 'a', 'given-names': 'B', 'family-names': null, 'credit-name': 'C',
               'other-name': ['D'], 'email': [], 'institution-name': ['E', 'F']}], 'num-found': 1}
            """);
    assertThat(expanded.expandedResult().get(0).institutionName()).containsExactly("E", "F");
  }

  @Test
  void aRecordsSummaryIsTyped() {
    String position =
        """
        {'put-code': 1, 'type': 'service', 'organization-name': 'O', 'role': 'R', 'url': 'u',
         'start-date': {'year': {'value': '2020'}}, 'end-date': null, 'validated': true}
        """;
    RecordSummary summary =
        Bodies.typed(
            RecordSummaryJson.CODEC,
            """
            {'created-date': {'value': 1}, 'last-modified-date': {'value': 2}, 'credit-name': 'C',
             'orcid-identifier': {'path': 'a'},
             'external-identifiers': {'external-identifier': [{'put-code': 2, 'external-id-type': 't',
               'external-id-value': 'v', 'external-id-url': 'u', 'validated': false}]},
             'employments': {'count': 4, 'employment': [%1$s]},
             'professional-activities': {'count': 1, 'professional-activity': [%1$s]},
             'education-qualifications': {'count': 0, 'education-qualification': null},
             'fundings': {'self-asserted-count': 1, 'validated-count': 2},
             'works': {'self-asserted-count': 3, 'validated-count': 4}, 'research-resources': null,
             'peer-reviews': {'peer-review-publication-grants': 5, 'self-asserted-count': 0, 'total': 6},
             'email-domains': {'count': 1, 'email-domain': [{'value': 'example.edu', 'verification-date': {'value': 3}}]}}
            """
                .formatted(position));
    assertThat(summary.employments().employment().get(0).startDate())
        .isEqualTo(PartialDate.of(2020));
    assertThat(summary.works().validatedCount()).isEqualTo(4);
    assertThatThrownBy(() -> Orcid.readPerson(RecordSummaryJson.CODEC.toBytes(summary)))
        .hasMessageContaining("not a person");
  }

  @Test
  void aTokenShowsNoSecret() {
    OrcidToken token =
        Bodies.typed(
            OrcidTokenJson.CODEC,
            """
            {'access_token': 'secret-a', 'token_type': 'bearer', 'refresh_token': 'secret-r', 'expires_in': 631138518,
             'scope': '/read-limited  openid', 'name': 'N', 'orcid': 'a', 'id_token': 'secret-i'}
            """);
    assertThat(token.accessToken()).isEqualTo("secret-a");
    assertThat(token.scopes()).containsExactly("/read-limited", "openid");
    assertThat(token.toString()).contains("bearer").doesNotContain("secret");
    assertThat(OrcidTokenJson.builder().accessToken("a").build().scopes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'access_token':12345}",
        "{'refresh_token':'a','refresh_token':'12345'}",
        "{'id_token':'12345"
      })
  void norDoesAnErrorAboutOne(String json) {
    assertThatThrownBy(() -> Orcid.read(OrcidTokenJson.CODEC, Bodies.bytes(json)))
        .isInstanceOf(JsonException.class)
        .hasMessageNotContaining("12345");
  }

  static Stream<JsonCodec<? extends Extensible>> codecs() {
    return Stream.of(
        ActivitiesJson.CODEC,
        AffiliationJson.CODEC,
        AffiliationsJson.CODEC,
        ExpandedSearchJson.CODEC,
        FullRecordJson.CODEC,
        FundingJson.CODEC,
        FundingsJson.CODEC,
        OrcidSearchJson.CODEC,
        OrcidTokenJson.CODEC,
        PeerReviewJson.CODEC,
        PeerReviewsJson.CODEC,
        PersonalDetailsJson.CODEC,
        RecordSummaryJson.CODEC,
        ResearchResourceJson.CODEC,
        ResearchResourcesJson.CODEC,
        WorkBulkJson.CODEC,
        WorkJson.CODEC,
        WorksJson.CODEC);
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void anErrorBodyIsNeverAnEmptyValue(JsonCodec<? extends Extensible> codec) {
    assertThat(Bodies.failure(codec, ERROR).reason())
        .containsAnyOf("an error of ORCID's API", "Missing");
    assertThatThrownBy(() -> Orcid.read(codec, Bodies.bytes(ERROR)))
        .isInstanceOf(OrcidApiException.class)
        .hasMessage("No such record");
  }

  @Test
  void readFindsAnErrorThatACodecAccepts() {
    assertThatThrownBy(() -> Orcid.read(KeywordsJson.CODEC, Bodies.bytes(ERROR)))
        .isInstanceOf(OrcidApiException.class);
    assertThat(Orcid.read(KeywordsJson.CODEC, Bodies.bytes("{'error':1,'path':'p'}")).path())
        .isEqualTo("p");
  }

  @Test
  void readLeavesOtherFailuresAsTheyAre() {
    assertThatThrownBy(() -> Orcid.read(WorksJson.CODEC, Bodies.bytes("{'group':[7]}")))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("/group/0");
    assertThatThrownBy(() -> Orcid.read(WorksJson.CODEC, Bodies.bytes("<works/>")))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("XML");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'affiliation-group':[]}               | affiliation-group | ""
          {'group':[{'funding-summary':[]}]}     | funding-summary   | /group/0
          {'put-code':1,'type':'book'}           | put-code          | ""
          {'bulk':[]}                            | bulk              | ""
          {'orcid-identifier':{},'person':{}}    | orcid-identifier  | ""
          """)
  void anotherBodyIsNotAnEmptyListOfWorks(String json, String mark, String pointer) {
    JsonException e = Bodies.failure(WorksJson.CODEC, json);
    assertThat(e.reason()).contains('"' + mark + '"');
    assertThat(e.pointer()).isEqualTo(pointer);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'group':[],'path':'/0000-0002-1825-0097/works'}",
        "{'path':'/0000-0002-1825-0097/invited-position/7'}",
        "{'name':{},'path':'/0000-0002-1825-0097/personal-details'}",
        "{'keyword':[],'path':'/0000-0002-1825-0097/keywords'}",
        "{'group':[],'path':'x'}",
        "{'group':[],'path':null}",
        "{'put-code':1,'path':null}",
        "{'title':{},'type':'book'}",
        "{'email':'a@example.org','path':null}",
        "{'result':null,'num-found':0}",
        "{'access_token':'a','name':'N'}"
      })
  void anotherBodyIsNoPerson(String json) {
    assertThatThrownBy(() -> Orcid.readPerson(Bodies.bytes(json)))
        .isInstanceOf(JsonException.class)
        .hasMessageStartingWith("The body is not a person or a record: its ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'path':'x'}",
        "{'path':'/0000-0002-1825-0097'}",
        "{'path':'/a/workshop'}",
        "{'path':'x','title':'Dr'}",
        "{'path':'x','name':{},'group':1}",
        "{'path':'/0000-0002-1825-0097/person','group':[]}"
      })
  void aPersonWithAnOddPathOrExtrasStillReads(String json) {
    assertThat(Orcid.readPerson(Bodies.bytes(json))).isEqualTo(Bodies.read(PersonJson.CODEC, json));
  }

  @Test
  void anExplanationWithAHyphenIsTheMessageAndStaysAnExtra() {
    String json = "{'error':'access_denied','error-description':'x'}";
    OrcidError error = Bodies.read(OrcidErrorJson.CODEC, json);
    assertThat(error.message()).isEqualTo("x");
    assertThat(error.extras()).containsOnlyKeys("error-description");
    assertThatThrownBy(() -> Orcid.readPerson(Bodies.bytes(json)))
        .isInstanceOf(OrcidApiException.class)
        .hasMessage("x");
    assertThat(Bodies.read(OrcidErrorJson.CODEC, "{'error':'e','error-description':7}").message())
        .isEqualTo("e");
  }

  @Test
  void readRefusesABodyWhosePathIsAnotherModels() {
    byte[] fundings = Bodies.bytes("{'group':[],'path':'/0000-0002-1825-0097/fundings'}");
    byte[] funding = Bodies.bytes("{'type':'grant','path':'/0000-0002-1825-0097/funding/7'}");

    assertThat(Orcid.read(FundingsJson.CODEC, fundings).group()).isEmpty();
    assertThat(Orcid.read(FundingJson.CODEC, funding).type()).isEqualTo(FundingType.GRANT);
    assertThatThrownBy(() -> Orcid.read(PersonJson.CODEC, fundings))
        .hasMessageContaining("that of /fundings");
    assertThatThrownBy(() -> Orcid.read(WorksJson.CODEC, fundings))
        .hasMessageContaining("that of /fundings");
    assertThatThrownBy(() -> Orcid.read(WorkJson.CODEC, funding))
        .hasMessageContaining("that of /funding");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Invalid access token: ",
        "Access token expired: ",
        "Invalid authorization code: "
      })
  void anExceptionDoesNotRepeatTheTokenThatOrcidRefused(String start) {
    byte[] body =
        Bodies.bytes("{'error':'invalid_token','error_description':'" + start + "a1-b2'}");

    assertThatThrownBy(() -> Orcid.read(OrcidTokenJson.CODEC, body))
        .hasMessage(start + "<redacted>");
  }

  @Test
  void aRecordMayLackItsPersonAndASummaryItsIndex() {
    FullRecord record =
        Bodies.typed(
            FullRecordJson.CODEC,
            "{'orcid-identifier':{},'activities-summary':{'works':{'group':[{'work-summary':[{'display-index':''}]}]}}}");

    assertThat(record.person()).isNull();
    assertThat(record.activities().works().preferredSummaries().get(0).displayIndex()).isNull();
  }
}
