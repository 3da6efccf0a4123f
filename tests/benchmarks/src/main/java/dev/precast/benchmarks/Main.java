package dev.precast.benchmarks;

import dev.precast.benchmarks.Settings.Part;
import dev.precast.benchmarks.libraries.Binding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
    boolean speed = settings.parts.contains(Part.SPEED);
    if (speed || settings.parts.contains(Part.CHECK)) {
      for (Path folder : settings.workloads.stream().map(settings::folder).distinct().toList()) {
        if (!Files.isDirectory(folder)) {
          System.out.printf(
              "There is no folder %s, so **its documents are generated**.%n%n", folder);
        }
      }
      System.out.print(check());
    }
    Results results = new Results();
    if (speed) {
      results = new Speed(settings, scratch).measure(documents);
      System.out.print(new Report(settings, results).speed());
    }
    Map<Library, Double> startup = Map.of();
    if (settings.parts.contains(Part.STARTUP)) {
      startup = Startup.measure(settings, scratch);
      System.out.print(Report.startup(startup, settings.starts));
    }
    if (settings.parts.contains(Part.GROWTH)) {
      System.out.print(Growth.measure(settings.jvmArgs));
    }
    if (settings.parts.contains(Part.COST)) {
      System.out.print(CodeCost.measure(settings.models, settings.r8, scratch));
    }
    if (settings.parts.contains(Part.BASELINE)) {
      System.out.print(new Baseline(settings, scratch).measure(documents));
    }
    boolean allPeers =
        Stream.of(Library.values()).filter(Library::isPeer).allMatch(settings.libraries::contains);
    long jar = Files.size(Path.of(Jvm.jars("precast-runtime")));
    System.out.print(Targets.judge(results, allPeers, startup, jar));
  }

  /** Fails unless every chosen cell gives equal JSON, and returns the table of documents. */
  private String check() throws IOException, InterruptedException {
    List<String> failures = new ArrayList<>();
    Table table =
        new Table(List.of("Workload", "Document", "Bytes", "Bytes that the half model keeps"));
    for (Map.Entry<Workload, Documents> entry : documents.entrySet()) {
      Workload workload = entry.getKey();
      Documents document = entry.getValue();
      String kept = "-";
      for (Operation operation : settings.operations) {
        Agreement agreement = new Agreement(workload, operation, document);
        for (Library library : settings.librariesFor(workload, operation)) {
          Binding<?> binding = library.bind(workload, operation);
          String difference = agreement.difference(binding, library.comparison());
          if (difference != null) {
            failures.add(library + ", " + workload + ", " + operation + ": " + difference);
          }
          if (library == Library.PRECAST && operation == Operation.SKIPPING) {
            kept = Table.number(agreement.roundTrip(binding).length, 0);
          }
        }
      }
      table.add(
          List.of(
              workload,
              document.origin(),
              Table.number(document.input(Operation.READ).length, 0),
              kept));
    }
    if (!failures.isEmpty()) {
      throw new IllegalStateException("The libraries disagree:\n" + String.join("\n", failures));
    }
    if (settings.libraries.contains(Library.PRECAST_JAVA8)) {
      checkJava8();
    }
    return table.under("Documents, on which the libraries gave equal JSON");
  }

  /** The Java 8 classes need a JVM of their own, which comes here too. */
  private void checkJava8() throws IOException, InterruptedException {
    if (Jvm.hasFlag(Library.JAVA8_FLAG)) {
      Library.PRECAST_JAVA8.requireItsClasses();
      return;
    }
    Jvm.run(
        "java",
        List.of(
            Library.JAVA8_FLAG,
            "-cp",
            Jvm.CLASS_PATH,
            Main.class.getName(),
            "--parts=check",
            "--libraries=precast-java8",
            "--operations=read",
            "--documents=" + settings.documents,
            "--apis=" + settings.apis,
            "--workloads="
                + settings.workloads.stream()
                    .map(Workload::name)
                    .collect(Collectors.joining(","))));
  }
}
