package dev.precast.orcid;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.testing.Shared;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The public documents of every endpoint. A file's name, or its folder's, says which it is from.
 */
class CorpusTest {
  private static final Map<String, JsonCodec<? extends Extensible>> CODECS =
      Map.ofEntries(
          Map.entry("bulk", WorkBulkJson.CODEC),
          Map.entry("education", AffiliationJson.CODEC),
          Map.entry("educations", AffiliationsJson.CODEC),
          Map.entry("employment", AffiliationJson.CODEC),
          Map.entry("employments", AffiliationsJson.CODEC),
          Map.entry("error", OrcidErrorJson.CODEC),
          Map.entry("expanded-search", ExpandedSearchJson.CODEC),
          Map.entry("funding", FundingJson.CODEC),
          Map.entry("fundings", FundingsJson.CODEC),
          Map.entry("peer-review", PeerReviewJson.CODEC),
          Map.entry("peer-reviews", PeerReviewsJson.CODEC),
          Map.entry("person", PersonJson.CODEC),
          Map.entry("personal-details", PersonalDetailsJson.CODEC),
          Map.entry("record", FullRecordJson.CODEC),
          Map.entry("research-resource", ResearchResourceJson.CODEC),
          Map.entry("research-resources", ResearchResourcesJson.CODEC),
          Map.entry("search", OrcidSearchJson.CODEC),
          Map.entry("token", OrcidTokenJson.CODEC),
          Map.entry("work", WorkJson.CODEC),
          Map.entry("work-summary", WorkSummaryJson.CODEC),
          Map.entry("works", WorksJson.CODEC));

  private static List<Path> files(String... folders) {
    return Stream.of(folders)
        .flatMap(folder -> Shared.jsonFiles("corpus/" + folder).stream())
        .toList();
  }

  private static String endpoint(Path file) {
    String folder = file.getParent().getFileName().toString();
    return folder.equals("orcid-activities")
        ? file.getFileName().toString().replaceFirst("(-request)?-\\d+\\.json", "")
        : folder.replace("-v2", "");
  }

  private static <T> byte[] rewrite(JsonCodec<T> codec, byte[] json) {
    return codec.toBytes(codec.read(json));
  }

  @TestFactory
  Stream<DynamicTest> everyDocumentComesBackEqual() {
    List<Path> files = files("orcid", "orcid-activities");
    assertThat(files).hasSizeGreaterThanOrEqualTo(86);
    return DynamicTest.stream(
        files.stream(),
        Path::toString,
        file -> {
          byte[] json = Shared.bytes(file);
          assertSameJson(json, rewrite(CODECS.get(endpoint(file)), json));
        });
  }

  @Test
  void underOnePercentOfTheValuesOfVersion3AreUntyped() {
    Map<String, Integer> untyped = new TreeMap<>();
    int all = 0;
    for (Path file : files("orcid/person", "orcid/record", "orcid-activities")) {
      byte[] json = Shared.bytes(file);
      all += Untyped.values(JsonValue.CODEC.read(json));
      Untyped.in(CODECS.get(endpoint(file)).read(json))
          .forEach((name, count) -> untyped.merge(name, count, Integer::sum));
    }
    assertThat(untyped)
        .containsOnlyKeys("citation_type", "citation_value", "error-description", "media-type");
    assertThat(untyped.values().stream().mapToInt(count -> count).sum() * 100).isLessThan(all);
  }

  @TestFactory
  Stream<DynamicTest> bothWaysToReadARecordAgree() {
    return DynamicTest.stream(
        files("orcid/record", "orcid/record-v2").stream(),
        Path::toString,
        file -> {
          FullRecord full = FullRecordJson.CODEC.read(Shared.bytes(file));
          OrcidRecord record = OrcidRecordJson.CODEC.read(Shared.bytes(file));
          assertThat(record.activities()).isEqualTo(full.activities());
          assertThat(record.history()).isNotNull().isEqualTo(full.history());
          assertThat(record.preferences()).isNotNull().isEqualTo(full.preferences());
          assertThat(full.activities().employments().preferredSummaries()).isNotEmpty();
        });
  }

  @TestFactory
  Stream<DynamicTest> noOtherBodyPassesForAPerson() {
    return DynamicTest.stream(
        files("orcid-activities").stream(),
        Path::toString,
        file -> {
          var thrown = assertThatThrownBy(() -> Orcid.readPerson(Shared.bytes(file)));
          if (endpoint(file).equals("error")) {
            thrown.isInstanceOf(OrcidApiException.class);
          } else {
            thrown.isInstanceOf(JsonException.class).hasMessageContaining("not a person");
          }
        });
  }
}
