package dev.precast.benchmarks;

import static dev.precast.benchmarks.Table.number;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The table of targets. Only a row that was measured in full can be met. */
final class Targets {
  private static final int JAR_LIMIT = 160 * 1024;

  private final Table table = new Table(List.of("Measure", "Target", "Reached", "Verdict"));
  private final Results results;

  private Targets(Results results) {
    this.results = results;
  }

  /**
   * Judges a run.
   *
   * @param c1 the figures of {@link FirstTier}
   * @param startup milliseconds to the first value
   */
  static String judge(Results results, Results c1, Map<Library, Double> startup, long jarBytes) {
    Targets targets = new Targets(results);
    targets.speed("Read", Operation.READ, 1.15, 0.9);
    targets.speed("Write", Operation.WRITE, 1.15, 0.9);
    targets.speed("Read, reordered,", Operation.REORDERED, 1.1, 0.8);
    targets.speed("Read, third,", Operation.THIRD, 1.3, 1.0);
    targets.jsonApi("an array", Operation.READ);
    targets.jsonApi("a stream", Operation.STREAM);
    for (Operation operation : Operation.MAIN_READS) {
      targets.ratios(
          "C1 and the Java 8 classes, " + operation + ", against dsl-json",
          each(workload -> c1.java8Ratio(workload, operation)),
          1.35,
          1.1,
          true);
    }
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
    return targets.table.under("Targets")
        + peers("speed and allocation", results.libraries())
        + peers("start-up", startup.keySet());
  }

  private static String peers(String measure, Collection<Library> libraries) {
    List<String> names =
        libraries.stream().filter(Library::isPeer).sorted().map(Library::toString).toList();
    return names.isEmpty()
        ? ""
        : "Peers measured for " + measure + ": " + String.join(", ", names) + ".\n\n";
  }

  private void speed(String name, Operation operation, double mean, double floor) {
    ratios(
        name + " against the fastest peer",
        each(workload -> results.speedRatio(workload, operation)),
        mean,
        floor,
        hasRivals(operation));
  }

  private void ratios(
      String name, Map<Workload, Double> ratios, double mean, double floor, boolean allPeers) {
    if (!ratios.isEmpty()) {
      Map.Entry<Workload, Double> lowest =
          Collections.min(ratios.entrySet(), Map.Entry.comparingByValue());
      add(
          name,
          "geometric mean " + mean + ", none below " + floor,
          "mean " + number(mean(ratios), 2) + ", lowest " + describe(lowest),
          mean(ratios) >= mean && lowest.getValue() >= floor,
          allPeers && isWhole(ratios));
    }
  }

  private void jsonApi(String source, Operation operation) {
    results
        .speedRatio(Workload.JSONAPI, operation)
        .ifPresent(
            ratio ->
                add(
                    "JSON:API from " + source + ", against the fastest peer",
                    "at least 0.9",
                    number(ratio, 2),
                    ratio >= 0.9,
                    hasRivals(Workload.JSONAPI, operation)));
  }

  private boolean hasRivals(Operation operation) {
    return Stream.of(Workload.values()).allMatch(workload -> hasRivals(workload, operation));
  }

  private boolean hasRivals(Workload workload, Operation operation) {
    return results.row(workload, operation).keySet().containsAll(Library.RIVALS);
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
          hasRivals(Operation.READ) && isWhole(ratios));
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
          // jsoniter-scala has no start-up program.
          millis.containsKey(Library.FASTJSON2) && millis.containsKey(Library.DSL_JSON));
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
