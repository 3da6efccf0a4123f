package dev.precast.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class TargetsTest {
  private final Results results = new Results();
  private final Results c1 = new Results();

  private void read(Workload workload, Library library, double speed, double allocated) {
    results.add(workload, Operation.READ, new Results.Score(library, speed, allocated));
  }

  private void readEverything() {
    for (Workload workload : Workload.values()) {
      read(workload, Library.PRECAST, 300, 90);
      read(workload, Library.FASTJSON2, 200, 120);
      read(workload, Library.JSONITER_SCALA, 150, 120);
      read(workload, Library.DSL_JSON, 60, 120);
      read(workload, Library.MOSHI, 50, 100);
    }
  }

  private String row(String start) {
    Map<Library, Double> startup =
        Map.of(Library.PRECAST, 10.0, Library.DSL_JSON, 30.0, Library.FASTJSON2, 90.0);
    return Targets.judge(results, c1, startup, 163_841)
        .lines()
        .filter(line -> line.startsWith("| " + start) || line.startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void eachMeasureIsJudgedAgainstItsOwnBestPeer() {
    readEverything();
    assertThat(row("Read against")).contains("mean 1.50", "| met");
    assertThat(row("Bytes")).contains("highest 0.90", "| met");
    assertThat(row("Time")).contains("0.33", "missed");
    assertThat(row("Runtime jar")).contains("missed");
  }

  @Test
  void oneLossMissesTheTargetWhateverTheMean() {
    readEverything();
    read(Workload.CANADA, Library.MOSHI, 400, 45);
    assertThat(row("Read against")).contains("mean 1.39", "0.75 (canada)", "missed");
    assertThat(row("Bytes")).contains("2.00 (canada)", "missed");
  }

  @Test
  void aRunWithoutSomeWorkloadOrPeerGetsNoVerdict() {
    read(Workload.TEXT, Library.PRECAST, 300, 90);
    read(Workload.TEXT, Library.MOSHI, 50, 100);
    assertThat(row("Read against")).contains("partial run");
    for (Workload workload : Workload.values()) {
      read(workload, Library.PRECAST, 300, 90);
      read(workload, Library.FASTJSON2, 200, 120);
      read(workload, Library.DSL_JSON, 60, 120);
    }
    assertThat(row("Read against")).contains("partial run");
    assertThat(row("JSON:API from an array")).contains("partial run");
  }

  @Test
  void theMeasuredPeersAreNamed() {
    readEverything();
    assertThat(row("Peers measured")).endsWith(": fastjson2, jsoniter-scala, dsl-json, moshi.");
  }

  @Test
  void eachLayoutHasItsOwnVerdictUnderC1() {
    for (Workload workload : Workload.values()) {
      for (Operation operation : Operation.MAIN_READS) {
        double speed = operation == Operation.THIRD ? 130 : 140;
        c1.add(workload, operation, new Results.Score(Library.PRECAST_JAVA8, speed, 1));
        c1.add(workload, operation, new Results.Score(Library.DSL_JSON, 100, 1));
      }
    }
    assertThat(row("C1 and the Java 8 classes, reordered")).contains("mean 1.40", "| met");
    assertThat(row("C1 and the Java 8 classes, third")).contains("mean 1.30", "missed");
  }

  @Test
  void onlyAClearlySlowerPeerSitsOutTheVariants() {
    readEverything();
    read(Workload.TEXT, Library.PRECAST, 1, 90);
    assertThat(results.trails(Workload.TEXT, Library.MOSHI, 0.5)).isTrue();
    assertThat(results.trails(Workload.TEXT, Library.DSL_JSON, 0.5)).isFalse();
    assertThat(results.trails(Workload.TEXT, Library.PRECAST, 0.5)).isFalse();
    read(Workload.TEXT, Library.AVAJE, 110, 100);
    assertThat(results.trails(Workload.TEXT, Library.AVAJE, 0.5)).isFalse();
  }
}
