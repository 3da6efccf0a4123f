package dev.precast.orcid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrcidRecordTest {
  private static String recordWith(String members) {
    return "{'orcid-identifier':{},'person':{'path':'p'}" + members + "}";
  }

  @Test
  void theTypedMembersStayInTheExtras() {
    OrcidRecord record = Bodies.read(OrcidRecordJson.CODEC, Bodies.RECORD);
    FullRecord full = FullRecordJson.CODEC.read(Bodies.RECORD);
    assertThat(record.activities()).isEqualTo(full.activities());
    assertThat(record.history()).isEqualTo(full.history());
    assertThat(record.preferences()).isEqualTo(full.preferences());
    assertThat(record.extras()).containsOnlyKeys("preferences", "history", "activities-summary");
  }

  @Test
  void eachRecordIsBoundOnceEvenWhenTheyTakeTurns() {
    List<OrcidRecord> records =
        Stream.generate(() -> OrcidRecordJson.CODEC.read(Bodies.RECORD)).limit(20).toList();
    List<Activities> first = records.stream().map(OrcidRecord::activities).toList();
    for (int i = 0; i < records.size(); i++) {
      assertThat(records.get(i).activities()).isSameAs(first.get(i));
      assertThat(records.get(i).history()).isSameAs(records.get(i).history());
    }
  }

  @Test
  void bindingDoesNotKeepARecordsJsonAlive() {
    WeakReference<JsonValue> json = bindAndForget();
    for (int i = 0; i < 5 && json.get() != null; i++) {
      System.gc();
    }
    assertThat(json.get()).isNull();
  }

  private static WeakReference<JsonValue> bindAndForget() {
    OrcidRecord record = OrcidRecordJson.CODEC.read(Bodies.RECORD);
    assertThat(record.activities().works().group()).hasSize(2);
    return new WeakReference<>(record.extras().get("activities-summary"));
  }

  @Test
  void aCopyWithOtherExtrasHasOtherActivities() {
    OrcidRecord record = OrcidRecordJson.CODEC.read(Bodies.RECORD);
    assertThat(record.activities().path()).endsWith("/activities");
    JsonValue other = ActivitiesJson.CODEC.toValue(ActivitiesJson.builder().path("other").build());
    OrcidRecord copy =
        OrcidRecordJson.builder(record).extras(Map.of("activities-summary", other)).build();
    assertThat(copy.activities().path()).isEqualTo("other");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ",'activities-summary':null,'history':null,'preferences':null"})
  void whatIsMissingIsEmptyOrNull(String members) {
    OrcidRecord record = Bodies.read(OrcidRecordJson.CODEC, recordWith(members));
    assertThat(record.activities().works().group()).isEmpty();
    assertThat(record.history()).isNull();
    assertThat(record.preferences()).isNull();
    assertThat(Bodies.read(FullRecordJson.CODEC, recordWith(members)).activities())
        .isEqualTo(record.activities());
  }

  @Test
  void activitiesOfTheWrongShapeFailOnlyWhenAskedForWithThePointerInTheRecord() {
    OrcidRecord record =
        Bodies.read(
            OrcidRecordJson.CODEC, recordWith(",'activities-summary':{'works':{'group':[7]}}"));
    assertThat(catchThrowableOfType(JsonException.class, record::activities).pointer())
        .isEqualTo("/activities-summary/works/group/0");
  }

  @Test
  void whatRaisedLimitsLetInCanBeBound() {
    int depth = JsonOptions.DEFAULT.maxDepth() + 1;
    String deep =
        recordWith(",'activities-summary':{'x':" + "[".repeat(depth) + "]".repeat(depth) + "}");
    OrcidRecord record = OrcidRecordJson.CODEC.with(JsonOptions.UNLIMITED).read(Bodies.bytes(deep));
    assertThat(record.activities().extras()).containsOnlyKeys("x");
  }
}
