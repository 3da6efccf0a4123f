package dev.precast.benchmarks;

import dev.precast.Violation;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxIndex;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.GedcomxValidator;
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

/** Shows how GEDCOM X work grows with the tree: if linearly, the larger takes ten times as long. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
    value = 1,
    jvmArgs = {"-Xms2g", "-Xmx2g"})
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class FamilyTreeBenchmark extends TurnTaker {
  @Param({"10000", "100000"})
  public int people;

  @Param public IdStyle ids;

  private byte[] json;
  private Gedcomx tree;

  /** Generates the tree, and makes sure that it is one valid family. */
  @Setup
  public void setUp() {
    json = GedcomxJson.CODEC.toBytes(new FamilyTree(ids).of(people));
    tree = read();
    List<Violation> violations = validate();
    if (!violations.isEmpty()) {
      throw new IllegalStateException("The tree is not valid: " + violations.get(0));
    }
    int descendants = index().descendants(tree.persons().get(0)).size();
    if (descendants != (people - 1) / 2) {
      throw new IllegalStateException("The first person has " + descendants + " descendants");
    }
    settleHeap();
  }

  /** Reads the tree from its bytes. */
  @Benchmark
  public Gedcomx read() {
    return GedcomxJson.CODEC.read(json);
  }

  /** Indexes the tree that was read. */
  @Benchmark
  public GedcomxIndex index() {
    return GedcomxIndex.of(tree);
  }

  /** Validates the tree that was read. */
  @Benchmark
  public List<Violation> validate() {
    return GedcomxValidator.validate(tree);
  }
}
