package dev.precast.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

class TurnsTest {
  private static ChainedOptionsBuilder cell(Workload workload, int iterations) {
    return new OptionsBuilder()
        .include(CodecBenchmark.class.getName())
        .param("library", Library.MOSHI.name())
        .param("workload", workload.name())
        .warmupIterations(0)
        .measurementIterations(iterations)
        .measurementTime(TimeValue.milliseconds(50))
        .verbosity(VerboseMode.SILENT);
  }

  @Test
  void eachForkGetsAllItsTurnsAndItsOwnFigures() throws IOException {
    List<Turns.Figures> figures =
        Turns.run(List.of(cell(Workload.TEXT, 2), cell(Workload.MESSAGE, 6).threads(2)));

    assertThat(figures).hasSize(2).allMatch(fork -> fork.score() > 0);
    assertThat(figures.get(0).allocated()).isGreaterThan(figures.get(1).allocated());
  }

  @Test
  void aForkThatFailsInItsSetUpEndsTheRun() {
    ChainedOptionsBuilder broken = cell(Workload.MESSAGE, 1).param("input", "no-such-file");

    assertThatThrownBy(() -> Turns.run(List.of(broken, cell(Workload.MESSAGE, 1))))
        .cause()
        .hasCauseInstanceOf(RunnerException.class);
  }
}
