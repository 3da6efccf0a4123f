package dev.precast.benchmarks;

import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.annotation.JsonApiResource;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.DocumentKind;
import dev.precast.jsonapi.JsonApiValidator;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.Rules;
import dev.precast.jsonapi.ToOne;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A JSON:API document whose included resources form one chain. Linear work takes about ten times as
 * long for the longer chain, and quadratic work a hundred times.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-Xms1g", "-Xmx1g"})
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class ChainBenchmark extends TurnTaker {
  /** One resource of the chain. */
  @JsonApiResource("steps")
  public interface Step extends Resource {
    int position();

    ToOne<Step> next();
  }

  @Param({"10000", "100000"})
  public int included;

  @Param public IdStyle ids;

  private Document<Step> built;
  private byte[] json;
  private Document<Step> read;
  private JsonValue tree;

  /** Builds the chain, and fails unless it comes back whole and valid. */
  @Setup
  public void setUp() {
    ToOne<Step> next = ToOne.empty();
    for (int i = included; i >= 0; i--) {
      next =
          ToOne.of(
              ChainBenchmark_StepJson.builder().id(ids.of("s", i)).position(i).next(next).build());
    }
    built = Document.of(next.get()).includeAll();
    json = writeBuilt();
    read = read();
    tree = JsonValue.CODEC.read(json);
    Step last = read.data();
    for (int i = 0; i < included; i++) {
      last = last.next().get();
    }
    if (last.position() != included
        || !validateBySchema().isEmpty()
        || !validateByProse().isEmpty()) {
      throw new IllegalStateException("The chain did not survive writing and reading");
    }
    settleHeap();
  }

  /** Reads the document and resolves its relationships. */
  @Benchmark
  public Document<Step> read() {
    return ChainBenchmark_StepJson.ONE.read(json);
  }

  /** Writes the document that was read. */
  @Benchmark
  public byte[] write() {
    return ChainBenchmark_StepJson.ONE.toBytes(read);
  }

  /** Finds what to include by walking a built graph, and writes it. */
  @Benchmark
  public byte[] writeBuilt() {
    return ChainBenchmark_StepJson.ONE.toBytes(built);
  }

  /** Validates the tree, with the schema's check that items are unique. */
  @Benchmark
  public List<Violation> validateBySchema() {
    return JsonApiValidator.validate(tree, DocumentKind.RESPONSE, Rules.SCHEMA);
  }

  /** Validates the tree, with the checks of identity and full linkage. */
  @Benchmark
  public List<Violation> validateByProse() {
    return JsonApiValidator.validate(tree, DocumentKind.RESPONSE, Rules.SPECIFICATION);
  }
}
