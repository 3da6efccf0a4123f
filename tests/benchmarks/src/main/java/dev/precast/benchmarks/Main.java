package dev.precast.benchmarks;

import dev.precast.benchmarks.Settings.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Checks the libraries against each other, measures them and prints Markdown. */
public final class Main {
  private final Settings settings;
  private final Map<Workload, Documents> documents = new EnumMap<>(Workload.class);

  private Main(Settings settings) throws IOException {
    this.settings = settings;
    for (Workload workload : settings.workloads) {
      Path folder = settings.folder(workload);
      documents.put(workload, Documents.of(workload, Files.isDirectory(folder) ? folder : null));
    }
  }

  /** Runs from the project's root; {@code --help} lists the arguments. */
  public static void main(String[] args) throws Exception {
    Settings settings = new Settings();
    CommandLine command = new CommandLine(settings).setCaseInsensitiveEnumValuesAllowed(true);
    try {
      command.parseArgs(args);
    } catch (CommandLine.ParameterException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
    if (settings.help) {
      command.usage(System.out);
      return;
    }
    if (!settings.libraries.stream().allMatch(Library::isBuilt)) {
      System.err.println("jsoniter-scala is not built. Run once without --no-build.");
      System.exit(2);
    }
    Path scratch = Files.createTempDirectory("precast-benchmarks");
    try {
      new Main(settings).run(scratch);
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private void run(Path scratch) throws IOException, InterruptedException {
    System.out.print(Report.machine());
    Check check = new Check(settings, documents);
    Speed speed = new Speed(settings, scratch);
    if (Stream.of(Part.CHECK, Part.SPEED, Part.C1, Part.THREADS).anyMatch(this::runs)) {
      noteMissingFolders();
    }
    if (runs(Part.SPEED) || runs(Part.CHECK)) {
      System.out.print(check.run(settings.libraries, settings.operations));
    }
    Results results = new Results();
    if (runs(Part.SPEED)) {
      results = speed.measure(documents);
      System.out.print(new Report(settings, results).speed());
    }
    Results c1 = new Results();
    if (runs(Part.C1)) {
      check.run(FirstTier.LIBRARIES, settings.chosen(Operation.MAIN_READS));
      FirstTier part = new FirstTier(settings, speed);
      c1 = part.measure(documents);
      System.out.print(part.report(c1));
    }
    if (runs(Part.THREADS)) {
      check.run(List.of(Library.PRECAST), settings.chosen(Threads.OPERATIONS));
      System.out.print(new Threads(settings, speed).measure(documents));
    }
    Map<Library, Double> startup = Map.of();
    if (runs(Part.STARTUP)) {
      startup = Startup.measure(settings, scratch);
      System.out.print(Report.startup(startup, settings.starts));
    }
    if (runs(Part.GROWTH)) {
      System.out.print(Growth.measure(settings.jvmArgs));
    }
    if (runs(Part.COST)) {
      System.out.print(CodeCost.measure(settings.models, settings.r8, scratch));
    }
    if (runs(Part.BASELINE)) {
      System.out.print(new Baseline(settings, scratch).measure(documents));
    }
    long jar = Files.size(Path.of(Jvm.jars("precast-runtime")));
    System.out.print(Targets.judge(results, c1, startup, jar));
  }

  private boolean runs(Part part) {
    return settings.parts.contains(part);
  }

  private void noteMissingFolders() {
    for (Path folder : settings.workloads.stream().map(settings::folder).distinct().toList()) {
      if (!Files.isDirectory(folder)) {
        System.out.printf("There is no folder %s, so **its documents are generated**.%n%n", folder);
      }
    }
  }
}
