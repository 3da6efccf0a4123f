package dev.precast.benchmarks;

import static dev.precast.benchmarks.Table.number;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The table of targets. Only a row that was measured in full can be met. */
final class Targets {
  private static final int JAR_LIMIT = 160 * 1024;

  private final Table table = new Table(List.of("Measure", "Target", "Reached", "Verdict"));
  private final Results results;
  private final boolean allPeers;

  private Targets(Results results, boolean allPeers) {
    this.results = results;
    this.allPeers = allPeers;
  }

  /**
   * Judges a run.
   *
   * @param allPeers whether every peer took part, without which the best of them is not known
   * @param startup milliseconds to the first value
   */
  static String judge(
      Results results, boolean allPeers, Map<Library, Double> startup, long jarBytes) {
    Targets targets = new Targets(results, allPeers);
    targets.speed("Read", Operation.READ, 1.2, 1.0);
    targets.speed("Write", Operation.WRITE, 1.1, 0.9);
    for (Operation operation : Operation.values()) {
      if (operation.isVariant()) {
        targets.speed("Read, " + operation + ",", operation, 0, 0.9);
      }
    }
    targets.java8();
    targets.format("Resolved JSON:API graph", Workload.JSONAPI, Library.JSONAPI_CONVERTER, 5);
    targets.format("GEDCOM X with extensions", Workload.GEDCOMX, Library.GEDCOMX_MODEL, 3);
    targets.allocation();
    targets.startup(startup);
    targets.add(
        "Runtime jar",
        "at most 160 KB",
        number((double) jarBytes, 0) + " bytes",
        jarBytes <= JAR_LIMIT,
        true);
    return targets.table.under("Targets");
  }

  private void speed(String name, Operation operation, double mean, double floor) {
    Map<Workload, Double> ratios = each(workload -> results.speedRatio(workload, operation));
    if (!ratios.isEmpty()) {
      Map.Entry<Workload, Double> lowest =
          Collections.min(ratios.entrySet(), Map.Entry.comparingByValue());
      add(
          name + " against the fastest peer",
          (mean > 0 ? "geometric mean " + mean + ", " : "") + "none below " + floor,
          "mean " + number(mean(ratios), 2) + ", lowest " + describe(lowest),
          mean(ratios) >= mean && lowest.getValue() >= floor,
          allPeers && isWhole(ratios));
    }
  }

  private void java8() {
    Map<Workload, Double> ratios =
        each(workload -> results.readRatio(workload, Library.PRECAST_JAVA8, Library.DSL_JSON));
    if (!ratios.isEmpty()) {
      add(
          "Read with the Java 8 classes, against dsl-json",
          "geometric mean 1.4",
          "mean " + number(mean(ratios), 2),
          mean(ratios) >= 1.4,
          isWhole(ratios));
    }
  }

  private void format(String name, Workload workload, Library peer, int target) {
    results
        .readRatio(workload, Library.PRECAST, peer)
        .ifPresent(
            ratio ->
                add(
                    name + ", against " + peer,
                    "at least " + target,
                    number(ratio, 2),
                    ratio >= target,
                    true));
  }

  private void allocation() {
    Map<Workload, Double> ratios = each(results::allocationRatio);
    if (!ratios.isEmpty()) {
      Map.Entry<Workload, Double> highest =
          Collections.max(ratios.entrySet(), Map.Entry.comparingByValue());
      add(
          "Bytes allocated per read, against the leanest peer",
          "none above 1.0",
          "highest " + describe(highest),
          highest.getValue() <= 1,
          allPeers && isWhole(ratios));
    }
  }

  private void startup(Map<Library, Double> millis) {
    Double ours = millis.get(Library.PRECAST);
    Optional<Double> quickest =
        millis.entrySet().stream()
            .filter(entry -> entry.getKey().isPeer())
            .map(Map.Entry::getValue)
            .min(Comparator.naturalOrder());
    if (ours != null && quickest.isPresent()) {
      double ratio = ours / quickest.get();
      add(
          "Time to the first value, against the quickest peer",
          "at most 0.25",
          number(ratio, 2),
          ratio <= 0.25,
          allPeers);
    }
  }

  private void add(String name, String target, String reached, boolean met, boolean whole) {
    String verdict = met ? "met" : "**missed**";
    table.add(List.of(name, target, reached, whole ? verdict : "partial run"));
  }

  private static Map<Workload, Double> each(Function<Workload, Optional<Double>> figure) {
    Map<Workload, Double> figures = new EnumMap<>(Workload.class);
    for (Workload workload : Workload.values()) {
      figure.apply(workload).ifPresent(value -> figures.put(workload, value));
    }
    return figures;
  }

  private static boolean isWhole(Map<Workload, Double> ratios) {
    return ratios.size() == Workload.values().length;
  }

  static double mean(Map<Workload, Double> ratios) {
    return Math.exp(ratios.values().stream().mapToDouble(Math::log).average().orElseThrow());
  }

  private static String describe(Map.Entry<Workload, Double> ratio) {
    return number(ratio.getValue(), 2) + " (" + ratio.getKey() + ")";
  }
}
