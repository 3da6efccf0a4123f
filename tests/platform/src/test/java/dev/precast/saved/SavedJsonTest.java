package dev.precast.saved;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.saved.first.FirstSet;
import dev.precast.saved.second.SecondSet;
import dev.precast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * JSON that a release wrote opens, whole, in every later one. See
 * docs/contributing/compatibility.md.
 */
class SavedJsonTest {
  /** What each version saved. A set may grow until its version is released, and never changes. */
  private static final Map<String, List<Saved<?>>> RELEASES =
      Map.of("0.1.0", FirstSet.files(), "0.2.0", SecondSet.files());

  private static final String VERSION = System.getProperty("precast.version");
  private static final Path FOLDER = Shared.projectRoot().resolve("tests/platform/src/test/saved");

  @BeforeAll
  static void writeTheNewFilesOfThisVersion() throws IOException {
    if ("write".equals(System.getProperty("saved"))) {
      assertThat(RELEASES).containsKey(VERSION);
      Files.createDirectories(FOLDER.resolve(VERSION));
      for (Saved<?> saved : RELEASES.get(VERSION)) {
        if (!Files.exists(file(VERSION, saved))) {
          Files.write(file(VERSION, saved), saved.written());
        }
      }
    }
  }

  private static Path file(String release, Saved<?> saved) {
    return FOLDER.resolve(release).resolve(saved.toString());
  }

  static Stream<Arguments> files() {
    return RELEASES.keySet().stream()
        .sorted()
        .flatMap(release -> RELEASES.get(release).stream().map(s -> Arguments.of(release, s)));
  }

  private static <T> void assertOpensWhole(Saved<T> saved, String json) throws IOException {
    List<T> read = saved.storage().read(json.getBytes(UTF_8));
    assertThat(read).as("what is read").isEqualTo(saved.values());
    assertThat(new String(saved.storage().write(read), UTF_8))
        .as("what is written back")
        .isEqualTo(json);
  }

  @ParameterizedTest(name = "{0}/{1}")
  @MethodSource("files")
  void readsAsItsValuesAndIsWrittenBackTheSame(String release, Saved<?> saved) throws IOException {
    String json = Files.readString(file(release, saved));

    assertOpensWhole(saved, json);
    assertThat(new String(saved.written(), UTF_8)).as("what its values give").isEqualTo(json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model.json            | 9007199254740993    | 9007199254740992       | what is read
          model.json            | "tags":             | "tag_list":            | what is read
          model.json            | "new_name"          | "old_name"             | what is written back
          orcid.indented.json   | "given-names"       | "givenNames"           | what is read
          gedcomx.jsonl         | "id":"second"       | "id":"other"           | what is read
          jsonapi.json          | "Ines Ørsted"       | "Ines"                 | what is read
          """)
  void aFileThatThisVersionWouldMisreadIsCaught(String name, String old, String with, String check)
      throws IOException {
    Saved<?> saved =
        FirstSet.files().stream().filter(s -> s.toString().equals(name)).findAny().orElseThrow();
    String json = Files.readString(file("0.1.0", saved));
    assertThat(json).contains(old);

    assertThatThrownBy(() -> assertOpensWhole(saved, json.replace(old, with)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(check);
  }

  @Test
  void everySavedFileIsChecked() throws IOException {
    List<Path> checked = new ArrayList<>();
    RELEASES.forEach((release, set) -> set.forEach(saved -> checked.add(file(release, saved))));
    try (Stream<Path> paths = Files.walk(FOLDER)) {
      assertThat(paths.filter(Files::isRegularFile)).hasSameElementsAs(checked);
    }
  }

  @Test
  void aReleaseHasASetOfItsOwn() {
    assertThat(VERSION)
        .matches(v -> v.endsWith("-SNAPSHOT") || RELEASES.containsKey(v), "has a set");
  }
}
