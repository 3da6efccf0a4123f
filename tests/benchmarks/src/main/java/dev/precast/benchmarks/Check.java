package dev.precast.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs the {@link Agreement} of each cell that a part is going to time. */
final class Check {
  private final Settings settings;
  private final Map<Workload, Documents> documents;

  Check(Settings settings, Map<Workload, Documents> documents) {
    this.settings = settings;
    this.documents = documents;
  }

  /** Fails unless every cell gives equal JSON, and returns the table of documents. */
  String run(List<Library> libraries, List<Operation> operations)
      throws IOException, InterruptedException {
    List<Operation> partial =
        operations.stream().filter(operation -> operation.layout().isPartial()).toList();
    List<String> header = new ArrayList<>(List.of("Workload", "Document", "Bytes"));
    partial.forEach(operation -> header.add("Bytes kept: " + operation));
    Table table = new Table(header);
    List<String> failures = new ArrayList<>();
    for (Map.Entry<Workload, Documents> entry : documents.entrySet()) {
      Workload workload = entry.getKey();
      Documents document = entry.getValue();
      String size = Table.number(document.input(Operation.READ).length, 0);
      List<Object> row = new ArrayList<>(List.of(workload, document.origin(), size));
      for (Operation operation : operations) {
        Agreement agreement = new Agreement(workload, operation, document);
        for (Library library : libraries) {
          if (library.runs(workload, operation)) {
            String difference =
                agreement.difference(library.bind(workload, operation), library.comparison());
            if (difference != null) {
              failures.add(library + ", " + workload + ", " + operation + ": " + difference);
            }
          }
        }
        if (partial.contains(operation)) {
          byte[] kept = agreement.roundTrip(Library.PRECAST.bind(workload, operation));
          row.add(Table.number(kept.length, 0));
        }
      }
      table.add(row);
    }
    if (!failures.isEmpty()) {
      throw new IllegalStateException("The libraries disagree:\n" + String.join("\n", failures));
    }
    if (libraries.contains(Library.PRECAST_JAVA8)) {
      checkJava8(Operation.MAIN_READS.stream().filter(operations::contains).toList());
    }
    return table.under("Documents, on which the libraries gave equal JSON");
  }

  /** The Java 8 classes need a JVM of their own, which comes here too. */
  private void checkJava8(List<Operation> operations) throws IOException, InterruptedException {
    if (Jvm.hasFlag(Library.JAVA8_FLAG)) {
      Library.PRECAST_JAVA8.requireItsClasses();
    } else if (!operations.isEmpty()) {
      Jvm.run(
          "java",
          List.of(
              Library.JAVA8_FLAG,
              "-cp",
              Jvm.CLASS_PATH,
              Main.class.getName(),
              "--parts=check",
              "--libraries=precast-java8",
              "--operations=" + commas(operations),
              "--documents=" + settings.documents,
              "--apis=" + settings.apis,
              "--workloads=" + commas(documents.keySet())));
    }
  }

  private static String commas(Collection<?> values) {
    return values.stream().map(Object::toString).collect(Collectors.joining(","));
  }
}
