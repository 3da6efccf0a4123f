package dev.precast.examples;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.orcid.ActivitiesJson;
import dev.precast.orcid.AddressesJson;
import dev.precast.orcid.AffiliationJson;
import dev.precast.orcid.AffiliationsJson;
import dev.precast.orcid.BiographyJson;
import dev.precast.orcid.EmailsJson;
import dev.precast.orcid.ExpandedSearchJson;
import dev.precast.orcid.Extensible;
import dev.precast.orcid.FullRecordJson;
import dev.precast.orcid.FundingJson;
import dev.precast.orcid.FundingsJson;
import dev.precast.orcid.KeywordsJson;
import dev.precast.orcid.OrcidSearchJson;
import dev.precast.orcid.OrcidTokenJson;
import dev.precast.orcid.OtherNamesJson;
import dev.precast.orcid.PeerReviewJson;
import dev.precast.orcid.PeerReviewSummaryJson;
import dev.precast.orcid.PeerReviewsJson;
import dev.precast.orcid.PersonExternalIdentifiersJson;
import dev.precast.orcid.PersonJson;
import dev.precast.orcid.PersonalDetailsJson;
import dev.precast.orcid.RecordSummaryJson;
import dev.precast.orcid.ResearchResourceJson;
import dev.precast.orcid.ResearchResourcesJson;
import dev.precast.orcid.ResearcherUrlsJson;
import dev.precast.orcid.WorkBulkJson;
import dev.precast.orcid.WorkJson;
import dev.precast.orcid.WorksJson;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Chooses the codec for a file. An app needs no such guess, since it knows what it asked for. */
final class OrcidBodies {
  /** A body with all of the pointers in {@code marks} is read by the codec. */
  private record Rule(JsonCodec<? extends Extensible> codec, String marks) {
    boolean fits(JsonValue body) {
      return Stream.of(marks.split(" ")).allMatch(pointer -> body.at(pointer) != null);
    }
  }

  /** By the last step of the path, which is all that tells the empty sections apart. */
  private static final Map<String, JsonCodec<? extends Extensible>> BY_PATH =
      Map.of(
          "person", PersonJson.CODEC,
          "personal-details", PersonalDetailsJson.CODEC,
          "biography", BiographyJson.CODEC,
          "activities", ActivitiesJson.CODEC,
          "fundings", FundingsJson.CODEC,
          "peer-reviews", PeerReviewsJson.CODEC,
          "research-resources", ResearchResourcesJson.CODEC);

  /** The first that fits decides. */
  private static final List<Rule> RULES =
      List.of(
          new Rule(RecordSummaryJson.CODEC, "/professional-activities"),
          new Rule(FullRecordJson.CODEC, "/person"),
          new Rule(FullRecordJson.CODEC, "/orcid-identifier"),
          new Rule(ActivitiesJson.CODEC, "/works"),
          new Rule(AffiliationsJson.CODEC, "/affiliation-group"),
          new Rule(AffiliationsJson.CODEC, "/education-summary"),
          new Rule(AffiliationsJson.CODEC, "/employment-summary"),
          new Rule(FundingsJson.CODEC, "/group/0/funding-summary"),
          new Rule(PeerReviewsJson.CODEC, "/group/0/peer-review-group"),
          new Rule(ResearchResourcesJson.CODEC, "/group/0/research-resource-summary"),
          new Rule(WorksJson.CODEC, "/group"),
          new Rule(WorkBulkJson.CODEC, "/bulk"),
          new Rule(ExpandedSearchJson.CODEC, "/expanded-result"),
          new Rule(OrcidSearchJson.CODEC, "/num-found"),
          new Rule(OrcidTokenJson.CODEC, "/access_token"),
          new Rule(ResearchResourceJson.CODEC, "/proposal"),
          new Rule(PeerReviewJson.CODEC, "/review-identifiers"),
          new Rule(PeerReviewSummaryJson.CODEC, "/reviewer-role"),
          new Rule(FundingJson.CODEC, "/organization /type"),
          new Rule(AffiliationJson.CODEC, "/organization"),
          new Rule(WorkJson.CODEC, "/title /type"),
          new Rule(AddressesJson.CODEC, "/address"),
          new Rule(EmailsJson.CODEC, "/email /last-modified-date"),
          new Rule(KeywordsJson.CODEC, "/keyword"),
          new Rule(OtherNamesJson.CODEC, "/other-name"),
          new Rule(PersonExternalIdentifiersJson.CODEC, "/external-identifier"),
          new Rule(ResearcherUrlsJson.CODEC, "/researcher-url"));

  private OrcidBodies() {}

  /** Returns the person's codec for a body that is recognisably no other. */
  static JsonCodec<? extends Extensible> codecFor(JsonValue body) {
    JsonValue path = body.get("path");
    String text = path != null && path.kind() == JsonValue.Kind.STRING ? path.asString() : "";
    JsonCodec<? extends Extensible> named = BY_PATH.get(text.substring(text.lastIndexOf('/') + 1));
    if (named != null) {
      return named;
    }
    for (Rule rule : RULES) {
      if (rule.fits(body)) {
        return rule.codec();
      }
    }
    return PersonJson.CODEC;
  }
}
