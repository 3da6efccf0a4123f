package dev.precast.benchmarks;

import static dev.precast.benchmarks.Documents.TREES;

import com.fasterxml.jackson.databind.JsonNode;
import dev.precast.benchmarks.libraries.Binding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Checks that libraries do the same work: each must write back the JSON that it was given. */
final class Agreement {
  private final Operation operation;
  private final byte[] input;
  private final JsonNode expected;

  Agreement(Workload workload, Operation operation, Documents documents) throws IOException {
    this.operation = operation;
    input = documents.input(operation);
    JsonNode whole = TREES.readTree(documents.input(Operation.READ));
    if (!operation.layout().isPartial()) {
      expected = whole;
      return;
    }
    expected = TREES.readTree(roundTrip(Library.PRECAST.bind(workload, operation)));
    String invented = Comparison.PART.difference(whole, expected, "");
    if (invented != null) {
      throw new IllegalStateException(
          "The model for %s changes %s: %s".formatted(operation, workload, invented));
    }
    if (Comparison.LENIENT.difference(whole, expected, "") == null) {
      throw new IllegalStateException(
          "The model for %s skips nothing of %s".formatted(operation, workload));
    }
  }

  /** Returns where a library's output first departs from what is expected, or null. */
  @Nullable String difference(Binding<?> binding, Comparison comparison) throws IOException {
    JsonNode kept = expected.deepCopy();
    JsonNode actual = TREES.readTree(roundTrip(binding));
    binding.dropWhatIsNotKept(kept);
    binding.dropWhatIsNotKept(actual);
    return comparison.difference(kept, actual, "");
  }

  <T> byte[] roundTrip(Binding<T> binding) throws IOException {
    return binding.write(
        operation == Operation.STREAM
            ? binding.read(new ByteArrayInputStream(input))
            : binding.read(input));
  }
}
