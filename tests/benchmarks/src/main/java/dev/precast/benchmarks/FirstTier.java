package dev.precast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The part {@code c1}: the Java 8 classes without the optimising compiler, much as on Android. */
final class FirstTier {
  static final List<Library> LIBRARIES = List.of(Library.PRECAST_JAVA8, Library.DSL_JSON);

  private static final String FLAG = "-XX:TieredStopAtLevel=1";

  private final Settings settings;
  private final Speed speed;
  private final List<Operation> operations;

  FirstTier(Settings settings, Speed speed) {
    this.settings = settings;
    this.speed = speed;
    operations = settings.chosen(Operation.MAIN_READS);
  }

  Results measure(Map<Workload, Documents> documents) throws IOException {
    Results results = new Results();
    for (Map.Entry<Workload, Documents> entry : documents.entrySet()) {
      for (Operation operation : operations) {
        Files.write(speed.input(), entry.getValue().input(operation));
        speed.measureRow(entry.getKey(), operation, LIBRARIES, List.of(FLAG), results);
      }
    }
    return results;
  }

  String report(Results results) {
    List<Object> header = new ArrayList<>(List.of("Workload"));
    header.addAll(operations);
    Table table = new Table(header);
    for (Workload workload : settings.workloads) {
      List<Object> row = new ArrayList<>(List.of(workload));
      for (Operation operation : operations) {
        row.add(Table.number(results.java8Ratio(workload, operation).orElseThrow(), 2));
      }
      table.add(row);
    }
    return table.under("The Java 8 classes' speed over dsl-json's, with `" + FLAG + "`");
  }
}
