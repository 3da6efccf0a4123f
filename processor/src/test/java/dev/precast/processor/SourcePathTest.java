package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcePathTest {
  private static final String MODEL = "package lib; @JsonModel public interface B { int x(); }";
  private static final String USER = "@JsonModel interface A { lib.B b(); }";
  private static final String ERROR = "[UnprocessedModel] b() uses the model lib.B";
  private static final String PRECAST = PrecastProcessor.class.getName();

  @TempDir Path folder;

  @Test
  void aModelThatIsOnlyOnTheSourcePathIsNamedAsThat() throws IOException {
    Path library = folder.resolve("library");
    Javac.write(library, MODEL);

    assertThat(Javac.run(folder, USER, "-processor", PRECAST, "-sourcepath", library.toString()))
        .contains(ERROR, "1 error");
  }

  @Test
  void soIsOneWhoseSourceIsOnTheClassPath() throws IOException {
    Path library = folder.resolve("library");
    Javac.write(library, MODEL);
    String path = library + File.pathSeparator + System.getProperty("java.class.path");

    assertThat(Javac.run(folder, USER, "-processor", PRECAST, "-cp", path))
        .contains(ERROR, "1 error");
  }
}
