package dev.precast.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The README's commands to install the library and run the demo do that and little else. */
@Tag("slow")
class FirstStepsTest {
  @Test
  void installingGivesThePublishedModulesAndRunsNoTest() throws IOException {
    Installation installation = Installation.get();
    List<String> installed;
    try (Stream<Path> folders = Files.list(installation.repository().resolve("dev/precast"))) {
      installed =
          folders
              .filter(folder -> Files.exists(folder.resolve(Artifact.VERSION)))
              .map(folder -> folder.getFileName().toString())
              .toList();
    }

    assertThat(installed)
        .hasSameElementsAs(
            Stream.concat(
                    Stream.of("precast-parent"), Stream.of(Artifact.values()).map(Artifact::id))
                .toList());
    assertThat(installation.checkout().resolve("runtime/target/test-classes")).doesNotExist();
  }

  @Test
  void theDemoRunsWithoutBuildingAReadyFormat() throws IOException {
    Path clone = Installation.cloneProject(Disk.fresh("demo"));
    Installation fresh = new Installation(clone, Installation.get().repository());

    assertThat(fresh.followReadme("-Pdemo").success()).contains("Ada Lovelace");
    for (Artifact format : List.of(Artifact.JSONAPI, Artifact.GEDCOMX, Artifact.ORCID)) {
      assertThat(clone.resolve(format.folder).resolve("target")).doesNotExist();
    }
  }
}
