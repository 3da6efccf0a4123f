package dev.precast.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures how time and allocation grow at ten times the size. The two sizes take turns. */
final class Growth {
  /** With a smaller young generation, only the larger size would pay for copying what is live. */
  private static final List<String> HEAP =
      List.of("-Xms3g", "-Xmx3g", "-Xmn2g", "-XX:+AlwaysPreTouch");

  private record Work(
      String label,
      Class<?> type,
      String method,
      String size,
      int small,
      Map<String, String> rest) {}

  private Growth() {}

  private static List<Work> all() {
    List<Work> all = new ArrayList<>();
    for (ScalingBenchmark.Content content : ScalingBenchmark.Content.values()) {
      String label = "Read: " + content.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      Map<String, String> rest = Map.of("content", content.name());
      all.add(new Work(label, ScalingBenchmark.class, "read", "scale", 1, rest));
    }
    for (IdStyle style : IdStyle.values()) {
      String ids = ", " + style.name().toLowerCase(Locale.ROOT) + " ids";
      Map<String, String> rest = Map.of("ids", style.name());
      for (String method : List.of("read", "index", "validate")) {
        String label = "GEDCOM X: " + method + ids;
        all.add(new Work(label, FamilyTreeBenchmark.class, method, "people", 10_000, rest));
      }
      for (String method :
          List.of("read", "write", "writeBuilt", "validateBySchema", "validateByProse")) {
        String label = "JSON:API: " + method + ids;
        all.add(new Work(label, ChainBenchmark.class, method, "included", 10_000, rest));
      }
    }
    return all;
  }

  static String measure(List<String> jvmArgs) throws IOException {
    Table table = new Table(List.of("Work", "Time", "Allocation"));
    for (Work work : all()) {
      List<Turns.Figures> sizes =
          Turns.run(List.of(options(work, 1, jvmArgs), options(work, 10, jvmArgs)));
      Turns.Figures small = sizes.get(0);
      Turns.Figures large = sizes.get(1);
      System.err.println(work.label() + " " + sizes);
      table.add(
          List.of(
              work.label(),
              Table.number(large.score() / small.score(), 1),
              Table.number(large.allocated() / small.allocated(), 1)));
    }
    return table.under("How many times the cost grows at ten times the size");
  }

  private static ChainedOptionsBuilder options(Work work, int scale, List<String> jvmArgs) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(work.type().getName() + "." + work.method()) + "$")
            .param(work.size(), String.valueOf(work.small() * scale))
            .warmupIterations(6)
            .warmupTime(TimeValue.milliseconds(Speed.WARMUP_MILLIS))
            .measurementIterations(25)
            .measurementTime(TimeValue.milliseconds(200))
            .jvmArgs(Stream.concat(HEAP.stream(), jvmArgs.stream()).toArray(String[]::new))
            .verbosity(VerboseMode.SILENT);
    work.rest().forEach(options::param);
    return options;
  }
}
