package dev.precast.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.precast.benchmarks.libraries.Binding;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AgreementTest {
  @ParameterizedTest
  @EnumSource
  void allLibrariesGiveEqualJsonOnGeneratedDocuments(Workload workload) throws IOException {
    Documents documents = Documents.of(workload, null);
    for (Operation operation : Operation.values()) {
      Agreement agreement = new Agreement(workload, operation, documents);
      for (Library library : new Settings().librariesFor(workload, operation)) {
        assertThat(agreement.difference(library.bind(workload, operation), library.comparison()))
            .as("%s, %s", library, operation)
            .isNull();
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPeerThatBindsFewerMembersIsCaught(Workload workload) throws IOException {
    Agreement agreement = new Agreement(workload, Operation.READ, Documents.of(workload, null));
    Binding<?> half = Library.JACKSON.bind(workload, Operation.SKIPPING);
    assertThat(agreement.difference(half, Comparison.LENIENT)).contains("but found nothing");
  }

  @ParameterizedTest
  @CsvSource({
    "MESSAGE, JACKSON, '\"read\":false,', '', /read",
    "MESSAGE, JACKSON, 90210417733, 90210417734, /id",
    "TEXT, MOSHI, Übersicht, Ubersicht, /title",
    "CITM, PRECAST, '\"description\":null,', '', /description",
    "GEDCOMX, GEDCOMX_MODEL, 1780-1845, 1780, /lifespan",
    "JSONAPI, JSONAPI_CONVERTER, Hill Line, Dale Line, /long_name"
  })
  void aChangedOutputIsCaughtAndLocated(
      Workload workload, Library library, String from, String to, String place) throws IOException {
    Agreement agreement = new Agreement(workload, Operation.READ, Documents.of(workload, null));
    Binding<?> faulty = replacing(library.bind(workload, Operation.READ), from, to);
    assertThat(agreement.difference(faulty, library.comparison())).contains(place + " expected");
  }

  @ParameterizedTest
  @EnumSource
  void aReorderedModelDeclaresAnotherOrder(Workload workload) throws IOException {
    byte[] json = Documents.of(workload, null).input(Operation.READ);
    assertThat(rewrite(Library.JACKSON.bind(workload, Operation.REORDERED), json))
        .isNotEqualTo(rewrite(Library.JACKSON.bind(workload, Operation.READ), json));
  }

  @Test
  void doublesMustBeEqualToTheLastBit() throws IOException {
    var tenth = Documents.TREES.readTree("0.1");
    assertThat(
            Comparison.LENIENT.difference(
                tenth, Documents.TREES.readTree("0.100000000000000006"), ""))
        .isNull();
    assertThat(
            Comparison.LENIENT.difference(
                tenth, Documents.TREES.readTree("0.10000000000000002"), ""))
        .isNotNull();
  }

  @Test
  void theMessageHas200Bytes() throws IOException {
    assertThat(Documents.of(Workload.MESSAGE, null).input(Operation.READ)).hasSize(200);
  }

  @Test
  void theJava8RowRefusesTheMultiReleaseClasses() {
    assumeTrue(
        Jvm.CLASS_PATH.matches(".*precast-runtime[^/]*\\.jar.*"), "The runtime is not packaged");
    Library.PRECAST.requireItsClasses();
    assertThatIllegalStateException().isThrownBy(Library.PRECAST_JAVA8::requireItsClasses);
  }

  @Test
  void variantsAreOtherTextsOfTheSameValue() throws IOException {
    Documents documents = Documents.of(Workload.ORCID, null);
    byte[] plain = documents.input(Operation.READ);
    assertThat(documents.input(Operation.SHUFFLED)).hasSameSizeAs(plain).isNotEqualTo(plain);
    assertThat(new String(documents.input(Operation.INDENTED), UTF_8)).contains("\n  \"name\": {");
  }

  private static <T> byte[] rewrite(Binding<T> binding, byte[] json) throws IOException {
    return binding.write(binding.read(json));
  }

  private static <T> Binding<T> replacing(Binding<T> binding, String from, String to) {
    return new Binding<>() {
      @Override
      public T read(byte[] json) throws IOException {
        return binding.read(json);
      }

      @Override
      public T read(InputStream json) throws IOException {
        return binding.read(json);
      }

      @Override
      public byte[] write(T value) throws IOException {
        return new String(binding.write(value), UTF_8).replace(from, to).getBytes(UTF_8);
      }

      @Override
      public void dropWhatIsNotKept(JsonNode document) {
        binding.dropWhatIsNotKept(document);
      }
    };
  }
}
