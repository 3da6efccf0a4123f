package dev.precast.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class ReproducibleBuildTest {
  @ParameterizedTest
  @EnumSource
  void aBuildInAnotherPlaceAndTimeZoneGivesTheSameBytes(Artifact artifact) throws IOException {
    for (String ending : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
      Path again = Installation.get().installed(artifact, ending);
      assertThat(Files.mismatch(again, artifact.built(ending))).as("%s", again).isEqualTo(-1);
    }
  }

  @Test
  void withoutTheFixedTimestampTheBytesDiffer() throws IOException {
    Path clone = Installation.cloneProject(Disk.fresh("unstamped"));
    Installation.get()
        .build(clone, "package", "-pl", "annotations", "-Dproject.build.outputTimestamp=-")
        .success();

    Path jar = Artifact.ANNOTATIONS.jar();
    assertThat(Files.mismatch(clone.resolve(Shared.projectRoot().relativize(jar)), jar))
        .isNotNegative();
  }
}
