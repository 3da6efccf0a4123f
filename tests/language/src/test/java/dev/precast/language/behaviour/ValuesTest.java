package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertUnwritable;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.Patch;
import dev.precast.annotation.JsonModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Builders, and the values that they and the readers make. */
class ValuesTest {
  @JsonModel
  interface Team {
    String name();

    double rating();

    List<String> players();

    Set<Integer> numbers();

    Map<String, List<int[]>> scores();

    byte @Nullable [] logo();

    Patch<byte[]> banner();
  }

  @JsonModel
  @SuppressWarnings("ArrayRecordComponent")
  record Squad(List<List<String>> rows, int[] numbers) {}

  @JsonModel
  interface Point {
    int x();

    @Nullable String label();

    List<Point> near();
  }

  @JsonModel
  interface Spot extends Point {}

  record OwnPoint(int x, @Nullable String label, List<Point> near) implements Point {}

  private static final JsonCodec<Team> TEAM = ValuesTest_TeamJson.CODEC;
  private static final JsonCodec<Point> POINT = ValuesTest_PointJson.CODEC;
  private static final String FULL =
      "{'name':'a','rating':1.5,'players':['z','y'],'numbers':[3,1,2],'scores':{'z':[[1]],'a':[]},'logo':'AQ==','banner':'Ag=='}";

  private static ValuesTest_TeamJson.Builder team() {
    return ValuesTest_TeamJson.builder().name("a").rating(1);
  }

  @Test
  void collectionsKeepTheirOrderAndCannotBeChanged() {
    Team read = read(TEAM, FULL);
    Team built =
        team()
            .players(new ArrayList<>(read.players()))
            .numbers(new LinkedHashSet<>(read.numbers()))
            .scores(new LinkedHashMap<>(read.scores()))
            .build();
    for (Team team : List.of(read, built)) {
      assertThat(team.players()).containsExactly("z", "y");
      assertThat(team.numbers()).containsExactly(3, 1, 2);
      assertThat(team.scores().keySet()).containsExactly("z", "a");
      List<ThrowingCallable> changes =
          List.of(
              () -> team.players().add("x"),
              () -> team.players().set(0, "x"),
              () -> team.players().sort(null),
              () -> team.players().clear(),
              () -> team.numbers().add(9),
              () -> team.numbers().remove(3),
              () -> team.scores().put("k", List.of()),
              () -> team.scores().remove("z"),
              () -> team.scores().get("z").clear(),
              () -> team.scores().entrySet().iterator().next().setValue(List.of()));
      changes.forEach(
          change -> assertThatThrownBy(change).isInstanceOf(UnsupportedOperationException.class));
    }
  }

  @Test
  void anArrayCannotBeChangedThroughAnAccessor() {
    Team team = read(TEAM, FULL);
    team.logo()[0] = 9;
    team.banner().get()[0] = 9;
    team.scores().get("z").get(0)[0] = 9;
    assertWritten(TEAM, team, FULL);
  }

  @Test
  void aBuilderCopiesWhatItIsGivenAllTheWayDown() {
    int[] array = {1};
    List<int[]> list = new ArrayList<>(List.of(array));
    Map<String, List<int[]>> map = new HashMap<>(Map.of("k", list));
    ValuesTest_TeamJson.Builder builder = team().scores(map);
    array[0] = 2;
    list.add(array);
    map.clear();
    assertWritten(TEAM, builder.build(), "{'name':'a','rating':1.0,'scores':{'k':[[1]]}}");
  }

  @Test
  void aBuilderCanBeUsedAgain() {
    ValuesTest_TeamJson.Builder builder = team().players("x", "y");
    Team first = builder.build();
    assertThat(builder.players().build().players()).isEmpty();
    assertThat(first.players()).containsExactly("x", "y");
  }

  @Test
  void recordsFromOneBuilderShareNothingThatCanChange() {
    List<String> row = new ArrayList<>(List.of("a"));
    ValuesTest_SquadJson.Builder builder =
        ValuesTest_SquadJson.builder().rows(List.of(row)).numbers(new int[] {1});
    row.clear();
    builder.build().numbers()[0] = 2;
    assertWritten(ValuesTest_SquadJson.CODEC, builder.build(), "{'rows':[['a']],'numbers':[1]}");
  }

  @Test
  void aBuilderRefusesNullAtOnceAndNamesTheMember() {
    assertThatNullPointerException()
        .isThrownBy(() -> team().name(null))
        .withMessageStartingWith("name ");
    assertThatNullPointerException()
        .isThrownBy(() -> team().players("a", null))
        .withMessageStartingWith("players ");
    assertThatNullPointerException()
        .isThrownBy(() -> team().banner(null))
        .withMessageStartingWith("banner ");
    assertThatNullPointerException()
        .isThrownBy(() -> team().scores(Collections.singletonMap("k", null)))
        .withMessageStartingWith("scores ");
  }

  @Test
  void everyMemberCountsInEqualityAndArraysByTheirContent() {
    Team team = read(TEAM, FULL);
    assertThat(read(TEAM, FULL)).isEqualTo(team).hasSameHashCodeAs(team);
    Map.of(
            "'a',", "'b',", "1.5", "2.5", "'z','y'", "'y','z'", "3,1", "4,1", "[[1]]", "[[2]]",
            "AQ", "Aw", "Ag", "Aw")
        .forEach(
            (from, to) -> {
              Team other = read(TEAM, FULL.replace(from, to));
              assertThat(other).isNotEqualTo(team).doesNotHaveSameHashCodeAs(team);
            });
  }

  @Test
  void doublesCompareAsTheirBoxesDo() {
    assertThat(team().rating(Double.NaN).build()).isEqualTo(team().rating(Double.NaN).build());
    assertThat(team().rating(0.0).build()).isNotEqualTo(team().rating(-0.0).build());
  }

  @Test
  void aValueEqualsOnlyValuesOfItsOwnModel() {
    Point point = read(POINT, "{'x':1}");
    assertThat(point)
        .isNotEqualTo(read(ValuesTest_SpotJson.CODEC, "{'x':1}"))
        .isNotEqualTo(new OwnPoint(1, null, List.of()))
        .isNotEqualTo(null);
  }

  @Test
  void toStringShowsEveryMemberAndWhatArraysHold() {
    assertThat(read(TEAM, FULL))
        .hasToString(
            "Team{name=a, rating=1.5, players=[z, y], numbers=[3, 1, 2], scores={z=[[1]], a=[]},"
                + " logo=[1], banner=Patch[[2]]}");
  }

  @Test
  void aUsersOwnImplementationIsWrittenAndCopied() {
    Point own = new OwnPoint(1, null, List.of(new OwnPoint(2, "b", List.of())));
    assertWritten(POINT, own, "{'x':1,'near':[{'x':2,'label':'b','near':[]}]}");
    assertThat(ValuesTest_PointJson.builder(own).near().build()).isEqualTo(read(POINT, "{'x':1}"));
  }

  @Test
  void aFaultInAUsersOwnImplementationIsAnErrorWithItsPlace() {
    assertUnwritable(
        POINT,
        new OwnPoint(1, null, List.of(new OwnPoint(2, null, null))),
        "/near/0",
        "near may not be null");
    List<Point> near = new ArrayList<>();
    near.add(new OwnPoint(1, null, near));
    assertThatThrownBy(() -> POINT.toJson(near.get(0)))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("500");
  }

  @Test
  void aNumberThatJsonCannotHoldIsAnErrorWithItsPlace() {
    assertUnwritable(TEAM, team().rating(Double.NaN).build(), "/rating", "NaN");
  }
}
