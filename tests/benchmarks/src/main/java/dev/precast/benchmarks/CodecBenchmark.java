package dev.precast.benchmarks;

import dev.precast.benchmarks.libraries.Binding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One cell of the tables. {@link Main} prepares its input and chooses its parameters. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class CodecBenchmark extends TurnTaker {
  @Param("PRECAST")
  public Library library;

  @Param("MESSAGE")
  public Workload workload;

  @Param("READ")
  public Operation operation;

  /** The file to read; without one the fork generates its document. */
  @Param("")
  public String input;

  private Callable<?> task;

  /** Sets up this cell's library and model, and no other. */
  @Setup
  public void setUp() throws IOException {
    library.requireItsClasses();
    byte[] json =
        input.isEmpty()
            ? Documents.of(workload, null).input(operation)
            : Files.readAllBytes(Path.of(input));
    task = task(library.bind(workload, operation), json);
  }

  private <T> Callable<?> task(Binding<T> binding, byte[] json) throws IOException {
    return switch (operation) {
      case WRITE -> {
        T value = binding.read(json);
        yield () -> binding.write(value);
      }
      case STREAM -> () -> binding.read(new ByteArrayInputStream(json));
      default -> () -> binding.read(json);
    };
  }

  /** Reads or writes the document once. */
  @Benchmark
  public Object run() throws Exception {
    return task.call();
  }
}
