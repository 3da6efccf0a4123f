package dev.precast.benchmarks;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The figures of one run. */
final class Results {
  /**
   * One library at one operation on one workload.
   *
   * @param speed operations a second
   * @param allocated bytes an operation
   */
  record Score(Library library, double speed, double allocated) {}

  private record Row(Workload workload, Operation operation) {}

  private final Map<Row, Map<Library, Score>> rows = new HashMap<>();

  void add(Workload workload, Operation operation, Score score) {
    rows.computeIfAbsent(new Row(workload, operation), row -> new EnumMap<>(Library.class))
        .put(score.library(), score);
  }

  Map<Library, Score> row(Workload workload, Operation operation) {
    return rows.getOrDefault(new Row(workload, operation), Map.of());
  }

  Optional<Score> score(Workload workload, Operation operation, Library library) {
    return Optional.ofNullable(row(workload, operation).get(library));
  }

  Optional<Score> fastestPeer(Workload workload, Operation operation) {
    return leastPeer(workload, operation, score -> -score.speed());
  }

  Optional<Score> leanestPeer(Workload workload) {
    return leastPeer(workload, Operation.READ, Score::allocated);
  }

  private Optional<Score> leastPeer(
      Workload workload, Operation operation, ToDoubleFunction<Score> measure) {
    return row(workload, operation).values().stream()
        .filter(score -> score.library().isPeer())
        .min(Comparator.comparingDouble(measure));
  }

  /** Returns Precast's speed over the fastest peer's. */
  Optional<Double> speedRatio(Workload workload, Operation operation) {
    return ratio(
        score(workload, operation, Library.PRECAST),
        fastestPeer(workload, operation),
        Score::speed);
  }

  /** Returns one library's speed at the plain read over another's. */
  Optional<Double> readRatio(Workload workload, Library ours, Library peer) {
    return ratio(
        score(workload, Operation.READ, ours), score(workload, Operation.READ, peer), Score::speed);
  }

  /** Returns the speed of the Java 8 classes over dsl-json's. */
  Optional<Double> java8Ratio(Workload workload, Operation operation) {
    return ratio(
        score(workload, operation, Library.PRECAST_JAVA8),
        score(workload, operation, Library.DSL_JSON),
        Score::speed);
  }

  /** Returns every library that has a score. */
  List<Library> libraries() {
    return rows.values().stream()
        .flatMap(row -> row.keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns the bytes that Precast allocates in a plain read over the leanest peer's. */
  Optional<Double> allocationRatio(Workload workload) {
    return ratio(
        score(workload, Operation.READ, Library.PRECAST), leanestPeer(workload), Score::allocated);
  }

  private static Optional<Double> ratio(
      Optional<Score> ours, Optional<Score> peer, ToDoubleFunction<Score> measure) {
    return ours.flatMap(a -> peer.map(b -> measure.applyAsDouble(a) / measure.applyAsDouble(b)));
  }

  /**
   * Tells whether a peer's plain read was below a share of the fastest peer's. A rival never
   * trails, since the targets need it.
   */
  boolean trails(Workload workload, Library library, double share) {
    double bar = share * fastestPeer(workload, Operation.READ).map(Score::speed).orElse(0.0);
    return library.isPeer()
        && !Library.RIVALS.contains(library)
        && score(workload, Operation.READ, library)
            .filter(score -> score.speed() < bar)
            .isPresent();
  }

  static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
