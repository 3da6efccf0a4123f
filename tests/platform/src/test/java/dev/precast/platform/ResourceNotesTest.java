package dev.precast.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The notes on JSON:API resources, whose library is built after the processor's own tests. */
class ResourceNotesTest {
  @Test
  void attributesAndRelationshipsGetNotesAndTheEnvelopeIsNoPlainAccessor() throws IOException {
    Path work = Disk.fresh("resource-notes");
    Path source =
        Disk.write(
            work.resolve("M.java"),
            """
            import dev.precast.annotation.*; import dev.precast.jsonapi.*;
            interface M {
              @JsonApiResource("a") interface Plain extends Resource {
                @JsonOptional Boolean isLocal();
                @java.beans.Transient ToOne<Plain> owner();
                @CheckForNull ToOne<Plain> other();
              }
              @JsonApiResource("b") interface Bean extends Resource {
                ToOne<Bean> getOwner();
                @JsonOptional Boolean isLocal();
              }
              @JsonApiResource(value = "c", stripPrefixes = false) interface Kept extends Resource {
                @JsonOptional Boolean isLocal();
              }
              @interface CheckForNull {}
            }
            """);
    Path annotations = Artifact.ANNOTATIONS.jar();

    Run javac =
        Run.of(
            Jdk.CURRENT.resolve("bin/javac"),
            "-Werror",
            "-processorpath",
            Disk.path(List.of(Artifact.PROCESSOR.jar(), annotations)),
            "-cp",
            Disk.path(List.of(Artifact.JSONAPI.jar(), Artifact.RUNTIME.jar(), annotations)),
            "-d",
            work,
            source);

    javac.success();
    assertThat(javac.err().lines().filter(line -> line.contains("M.java:")))
        .satisfiesExactly(
            line -> assertThat(line).contains("M.java:4:", "[StrippedPrefix]"),
            line -> assertThat(line).contains("M.java:5:", "[ForeignAnnotation]"));
  }
}
