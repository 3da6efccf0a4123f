package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Shared;
import dev.precast.testing.compiler.Build;
import dev.precast.testing.compiler.Message;
import dev.precast.testing.compiler.Source;
import dev.precast.testing.compiler.Toolchain;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A new kind of shape does not compile until every stage says what to do with it. */
class ExhaustivenessTest {
  @Test
  void aForgottenNodeIsACompileErrorInEachEmitter() throws IOException {
    Path root = Shared.projectRoot().resolve("processor/src/main/java");
    List<Source> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String text = Files.readString(file).replace("enum Node {", "enum Node { FORGOTTEN,");
        sources.add(new Source(root.relativize(file).toString(), text));
      }
    }
    Build build =
        Toolchain.JAVAC
            .build()
            .withoutPrecast()
            .options("-proc:none", "-XDcompilePolicy=simple", "--should-stop=ifError=FLOW")
            .sources(sources);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      build.against(Path.of(entry));
    }

    List<Message> errors = build.compile().errors();

    assertThat(errors).allMatch(error -> error.text().contains("does not cover all possible"));
    assertThat(errors.stream().map(error -> Path.of(error.file()).getFileName().toString()))
        .contains("ShapeReading.java", "ShapeWriting.java", "ShapeCopying.java", "ShapeCode.java");
  }
}
