package dev.precast;

import static dev.precast.Fixtures.LAST_WINS;
import static dev.precast.Fixtures.SKIP;
import static dev.precast.Fixtures.TREE;
import static dev.precast.Fixtures.plain;
import static dev.precast.Fixtures.refusal;
import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.precast.testing.Shared;
import dev.precast.testing.Streams;
import dev.precast.testing.StrictJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CorpusTest {
  @TestFactory
  Stream<DynamicTest> validFilesReadAsJacksonSeesThem() {
    List<Path> files = Shared.jsonFiles("corpus/json");
    assertThat(files).hasSize(94);
    return files.stream().map(file -> dynamicTest(file.toFile().getName(), () -> check(file)));
  }

  private static void check(Path file) throws IOException {
    byte[] json = Shared.bytes(file);
    boolean conflicts = file.endsWith("y_object_duplicated_key.json");
    if (conflicts) {
      assertThat(refusal(TREE, json)).hasMessageContaining("repeated");
    }
    JsonCodec<JsonValue> codec = conflicts ? LAST_WINS : TREE;

    JsonValue value = codec.read(json);

    assertThat(StrictJson.parse(json)).contains(plain(value));
    assertSameJson(json, codec.toBytes(value));
    assertThat(codec.read(Streams.inPieces(json, 1))).isEqualTo(value);
    assertThat(SKIP.read(json)).isTrue();
  }
}
