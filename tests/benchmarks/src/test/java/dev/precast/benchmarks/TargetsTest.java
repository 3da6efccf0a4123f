package dev.precast.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class TargetsTest {
  private final Results results = new Results();

  private void read(Workload workload, Library library, double speed, double allocated) {
    results.add(workload, Operation.READ, new Results.Score(library, speed, allocated));
  }

  private void readEverything() {
    for (Workload workload : Workload.values()) {
      read(workload, Library.PRECAST, 300, 90);
      read(workload, Library.FASTJSON2, 200, 120);
      read(workload, Library.MOSHI, 50, 100);
    }
  }

  private String row(String start, boolean allPeers) {
    return Targets.judge(
            results, allPeers, Map.of(Library.PRECAST, 10.0, Library.AVAJE, 30.0), 163_841)
        .lines()
        .filter(line -> line.startsWith("| " + start))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void eachMeasureIsJudgedAgainstItsOwnBestPeer() {
    readEverything();
    assertThat(row("Read against", true)).contains("mean 1.50", "| met");
    assertThat(row("Bytes", true)).contains("highest 0.90", "| met");
    assertThat(row("Time", true)).contains("0.33", "missed");
    assertThat(row("Runtime jar", true)).contains("missed");
  }

  @Test
  void oneLossMissesTheTargetWhateverTheMean() {
    readEverything();
    read(Workload.CANADA, Library.MOSHI, 400, 45);
    assertThat(row("Read against", true)).contains("mean 1.36", "0.75 (canada)", "missed");
    assertThat(row("Bytes", true)).contains("2.00 (canada)", "missed");
  }

  @Test
  void aRunWithoutSomeWorkloadOrPeerGetsNoVerdict() {
    read(Workload.TEXT, Library.PRECAST, 300, 90);
    read(Workload.TEXT, Library.MOSHI, 50, 100);
    assertThat(row("Read against", true)).contains("partial run");
    readEverything();
    assertThat(row("Read against", false)).contains("partial run");
  }

  @Test
  void onlyAClearlySlowerPeerSitsOutTheVariants() {
    readEverything();
    read(Workload.TEXT, Library.PRECAST, 1, 90);
    assertThat(results.trails(Workload.TEXT, Library.MOSHI, 0.5)).isTrue();
    assertThat(results.trails(Workload.TEXT, Library.FASTJSON2, 0.5)).isFalse();
    assertThat(results.trails(Workload.TEXT, Library.PRECAST, 0.5)).isFalse();
    read(Workload.TEXT, Library.AVAJE, 110, 100);
    assertThat(results.trails(Workload.TEXT, Library.AVAJE, 0.5)).isFalse();
  }
}
