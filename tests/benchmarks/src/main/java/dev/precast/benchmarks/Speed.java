package dev.precast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH on each chosen cell. The libraries of a row run one after the other. */
final class Speed {
  static final List<String> HEAP = List.of("-Xms512m", "-Xmx512m");

  private final Settings settings;
  private final Path input;

  Speed(Settings settings, Path scratch) {
    this.settings = settings;
    input = scratch.resolve("input.json");
  }

  Results measure(Map<Workload, Documents> documents) throws IOException, RunnerException {
    Results results = new Results();
    for (Map.Entry<Workload, Documents> entry : documents.entrySet()) {
      Workload workload = entry.getKey();
      for (Operation operation : settings.operations.stream().sorted().toList()) {
        Files.write(input, entry.getValue().input(operation));
        for (Library library : settings.librariesFor(workload, operation)) {
          if (!operation.isVariant() || !results.trails(workload, library, settings.cutoff())) {
            results.add(workload, operation, measure(workload, operation, library));
          }
        }
      }
    }
    return results;
  }

  private Results.Score measure(Workload workload, Operation operation, Library library)
      throws RunnerException {
    List<String> jvmArgs = new ArrayList<>(HEAP);
    jvmArgs.addAll(settings.jvmArgs);
    if (library == Library.PRECAST_JAVA8) {
      jvmArgs.add(Library.JAVA8_FLAG);
    }
    TimeValue length = TimeValue.milliseconds(settings.millis());
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(CodecBenchmark.class.getName())
            .param("library", library.name())
            .param("workload", workload.name())
            .param("operation", operation.name())
            .param("input", input.toString())
            .forks(settings.forks())
            .warmupIterations(settings.warmups())
            .warmupTime(length)
            .measurementIterations(settings.iterations())
            .measurementTime(length)
            .jvmArgs(jvmArgs.toArray(String[]::new))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(settings.profilers.isEmpty() ? VerboseMode.SILENT : VerboseMode.NORMAL);
    for (String profiler : settings.profilers) {
      String[] parts = profiler.split(":", 2);
      options.addProfiler(parts[0], parts.length == 2 ? parts[1] : "");
    }
    RunResult run = new Runner(options.build()).runSingle();

    double[] speeds = sorted(run, iteration -> iteration.getPrimaryResult().getScore());
    double speed = Results.median(speeds);
    double spread = (speeds[speeds.length - 1] - speeds[0]) / speed;
    double allocated = Results.median(sorted(run, Speed::allocated));
    System.err.printf(
        Locale.ROOT,
        "%-8s %-9s %-18s %,13.1f ops/s  spread %3.0f%%  %,12.0f B/op%n",
        workload,
        operation,
        library,
        speed,
        spread * 100,
        allocated);
    return new Results.Score(library, speed, spread, allocated);
  }

  private static double allocated(IterationResult iteration) {
    return Objects.requireNonNull(
            iteration.getSecondaryResults().get("gc.alloc.rate.norm"), "JMH reported no allocation")
        .getScore();
  }

  private static double[] sorted(RunResult run, ToDoubleFunction<IterationResult> figure) {
    return run.getBenchmarkResults().stream()
        .flatMap(fork -> fork.getIterationResults().stream())
        .mapToDouble(figure)
        .sorted()
        .toArray();
  }
}
