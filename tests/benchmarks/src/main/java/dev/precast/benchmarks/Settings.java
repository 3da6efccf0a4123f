package dev.precast.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What to measure, and for how long. */
@Command(
    name = "run",
    sortOptions = false,
    usageHelpWidth = 110,
    description = "Measures Precast beside its peers. Tables go to stdout, progress to stderr.")
final class Settings {
  /** The parts of a run. */
  enum Part {
    CHECK,
    SPEED,
    C1,
    THREADS,
    STARTUP,
    GROWTH,
    COST,
    BASELINE
  }

  /** Defaults for the options of timing. */
  enum Preset {
    SHORT(1, 6, 40, 20, 0.5),
    FULL(3, 15, 250, 20, 0);

    final int forks;
    final int warmups;
    final int iterations;
    final int millis;
    final double cutoff;

    Preset(int forks, int warmups, int iterations, int millis, double cutoff) {
      this.forks = forks;
      this.warmups = warmups;
      this.iterations = iterations;
      this.millis = millis;
      this.cutoff = cutoff;
    }
  }

  @Option(
      names = {"-p", "--parts"},
      split = ",",
      description =
          "check, speed, c1, threads, startup, growth, cost, baseline. Default: speed,startup.")
  List<Part> parts = new ArrayList<>(List.of(Part.SPEED, Part.STARTUP));

  @Option(
      names = {"-w", "--workloads"},
      split = ",",
      description = "${COMPLETION-CANDIDATES}")
  List<Workload> workloads = new ArrayList<>(List.of(Workload.values()));

  @Option(
      names = {"-l", "--libraries"},
      split = ",",
      description = "${COMPLETION-CANDIDATES}")
  List<Library> libraries =
      new ArrayList<>(Stream.of(Library.values()).filter(Library::isBuilt).toList());

  @Option(
      names = {"-o", "--operations"},
      split = ",",
      description = "${COMPLETION-CANDIDATES}")
  List<Operation> operations = new ArrayList<>(List.of(Operation.values()));

  @Option(
      names = "--preset",
      description = "short (the default) or full: defaults of the next five.")
  Preset preset = Preset.SHORT;

  @Option(
      names = {"-f", "--forks"},
      description = "JVMs for each cell.")
  @Nullable Integer forks;

  @Option(names = "--warmups", description = "Warm-up iterations in each.")
  @Nullable Integer warmups;

  @Option(
      names = {"-i", "--iterations"},
      description = "Measured iterations in each.")
  @Nullable Integer iterations;

  @Option(
      names = {"-t", "--millis"},
      description = "Length of a measured iteration.")
  @Nullable Integer millis;

  @Option(
      names = "--cutoff",
      description =
          "A peer below this share of the fastest peer's plain read sits out the variants.")
  @Nullable Double cutoff;

  @Option(names = "--jvm-arg", description = "An argument for every measured JVM. Repeatable.")
  List<String> jvmArgs = new ArrayList<>();

  @Option(
      names = "--profiler",
      description = "A JMH profiler, as in stack:lines=3. Shows JMH's output.")
  List<String> profilers = new ArrayList<>();

  @Option(names = "--starts", description = "Fresh JVMs for each library's start-up. Default: 7.")
  int starts = 7;

  @Option(names = "--models", description = "Models compiled for the cost. Default: 500.")
  int models = 500;

  @Option(names = "--r8", description = "R8's jar, for the dex sizes.")
  @Nullable Path r8;

  @Option(names = "--baseline", description = "Another checkout, with its benchmarks built.")
  @Nullable Path baseline;

  @Option(names = "--documents", description = "The public documents. Default: ../shared/bench.")
  Path documents = Path.of("../shared/bench");

  @Option(names = "--apis", description = "The public API samples. Default: ../shared/corpus/apis.")
  Path apis = Path.of("../shared/corpus/apis");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this.")
  boolean help;

  int forks() {
    return Objects.requireNonNullElse(forks, preset.forks);
  }

  int warmups() {
    return Objects.requireNonNullElse(warmups, preset.warmups);
  }

  int iterations() {
    return Objects.requireNonNullElse(iterations, preset.iterations);
  }

  int millis() {
    return Objects.requireNonNullElse(millis, preset.millis);
  }

  double cutoff() {
    return Objects.requireNonNullElse(cutoff, preset.cutoff);
  }

  /** Returns the folder of a workload's public document, which may not exist. */
  Path folder(Workload workload) {
    return workload.isApiSample() ? apis : documents;
  }

  /** Returns those of a part's operations that were chosen. */
  List<Operation> chosen(List<Operation> offered) {
    return offered.stream().filter(operations::contains).toList();
  }

  List<Library> librariesFor(Workload workload, Operation operation) {
    return libraries.stream().filter(library -> library.runs(workload, operation)).toList();
  }
}
