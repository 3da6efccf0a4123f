package dev.precast.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Measures this checkout's Precast against another's, with the two taking {@link Turns}. */
final class Baseline {
  private final Settings settings;
  private final Speed speed;
  private final String classPath;

  Baseline(Settings settings, Path scratch) throws IOException {
    this.settings = settings;
    this.speed = new Speed(settings, scratch);
    Path target =
        Objects.requireNonNull(settings.baseline, "Name the other checkout with --baseline")
            .resolve("tests/benchmarks/target");
    this.classPath =
        target.resolve("classes")
            + File.pathSeparator
            + Files.readString(target.resolve("classpath")).strip();
  }

  /** Returns a table of this checkout's speed and allocation, as ratios to the other's. */
  String measure(Map<Workload, Documents> documents) throws IOException {
    Table table = new Table(List.of("Library", "Operation", "Workload", "Speed", "Allocation"));
    for (Library library : settings.libraries.stream().filter(each -> !each.isPeer()).toList()) {
      for (Operation operation : settings.operations) {
        Map<Workload, Double> speeds = new EnumMap<>(Workload.class);
        for (Map.Entry<Workload, Documents> entry : documents.entrySet()) {
          Workload workload = entry.getKey();
          if (library.runs(workload, operation)) {
            Files.write(speed.input(), entry.getValue().input(operation));
            Turns.Figures ratios = compare(library, workload, operation);
            speeds.put(workload, ratios.score());
            String faster = Table.number(ratios.score(), 2);
            table.add(
                List.of(library, operation, workload, faster, Table.number(ratios.allocated(), 2)));
            System.err.printf("%s %s %s %s%n", library, operation, workload, faster);
          }
        }
        if (!speeds.isEmpty()) {
          table.add(
              List.of(
                  library, operation, "geometric mean", Table.number(Targets.mean(speeds), 3), ""));
        }
      }
    }
    return table.under("Against the baseline");
  }

  private Turns.Figures compare(Library library, Workload workload, Operation operation)
      throws IOException {
    double score = 0;
    double allocated = 0;
    for (int fork = 0; fork < settings.forks(); fork++) {
      List<Turns.Figures> pair =
          Turns.run(
              List.of(speed.options(workload, operation, library)),
              List.of(Jvm.CLASS_PATH, classPath));
      score += pair.get(0).score() / pair.get(1).score() / settings.forks();
      allocated += pair.get(0).allocated() / pair.get(1).allocated() / settings.forks();
    }
    return new Turns.Figures(score, allocated);
  }
}
