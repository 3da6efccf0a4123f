package dev.precast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The part {@code threads}: what two threads read with one codec, over what one thread reads. */
final class Threads {
  static final List<Operation> OPERATIONS =
      List.of(Operation.READ, Operation.REORDERED, Operation.SHUFFLED);

  private final Speed speed;
  private final List<Operation> operations;

  Threads(Settings settings, Speed speed) {
    this.speed = speed;
    operations = settings.chosen(OPERATIONS);
  }

  String measure(Map<Workload, Documents> documents) throws IOException {
    List<Object> header = new ArrayList<>(List.of("Workload"));
    header.addAll(operations);
    Table table = new Table(header);
    for (Map.Entry<Workload, Documents> entry : documents.entrySet()) {
      List<Object> row = new ArrayList<>(List.of(entry.getKey()));
      for (Operation operation : operations) {
        Files.write(speed.input(), entry.getValue().input(operation));
        row.add(Table.number(gain(entry.getKey(), operation), 2));
      }
      table.add(row);
    }
    return table.under("Throughput of two threads on one codec, over that of one thread");
  }

  /** Each thread has a binding of its own, but the codec behind them is one constant. */
  private double gain(Workload workload, Operation operation) throws IOException {
    List<Turns.Figures> figures =
        speed.means(
            List.of(
                speed.options(workload, operation, Library.PRECAST).threads(1),
                speed.options(workload, operation, Library.PRECAST).threads(2)));
    double gain = figures.get(1).score() / figures.get(0).score();
    Speed.printRatio(workload, operation, "two threads / one", gain);
    return gain;
  }
}
