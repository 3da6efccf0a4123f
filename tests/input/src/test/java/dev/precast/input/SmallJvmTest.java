package dev.precast.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs programs in JVMs with as little heap and stack as a phone gives. */
class SmallJvmTest {
  @TempDir Path folder;

  /** Returns what the program printed, which says how much it did. */
  private String run(String options, Class<?> program, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options.split(" ", -1)));
    command.add("-XX:+ExitOnOutOfMemoryError");
    command.add("-Dprecast.root=" + Shared.projectRoot());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
    command.addAll(List.of(arguments));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(20, TimeUnit.MINUTES)).as("It ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(out) + Files.readString(err)).isZero();
    return Files.readString(out).strip();
  }

  /** Frames have other sizes on other platforms, where this has not been measured. */
  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void theDefaultDepthFitsHalfAMegabyteOfStack() throws IOException, InterruptedException {
    assertDefaultDepthFits("-Xbatch -XX:TieredStopAtLevel=3", "600");
  }

  @ParameterizedTest
  @Tag("slow")
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  @CsvSource({
    "-Xint, 0",
    "-Xbatch -XX:TieredStopAtLevel=3, 0",
    "-Xbatch -XX:TieredStopAtLevel=1, 600",
    "-Xbatch, 0",
    "-Xbatch, 600"
  })
  void itFitsAtTheOtherStagesOfCompilation(String mode, String warmUpReads)
      throws IOException, InterruptedException {
    assertDefaultDepthFits(mode, warmUpReads);
  }

  private void assertDefaultDepthFits(String mode, String warmUpReads)
      throws IOException, InterruptedException {
    assertThat(run("-Xss512k " + mode, DeepProgram.class, warmUpReads))
        .isEqualTo("29 kinds of nesting");
  }

  @Test
  void limitsRefuseUnderASmallHeap() throws IOException, InterruptedException {
    assertThat(run("-Xmx128m", EndlessProgram.class, "TREE")).isEqualTo("8 refusals");
  }

  @Test
  @Tag("slow")
  void limitsRefuseUnderASmallHeapInEveryFormat() throws IOException, InterruptedException {
    String[] formats = Arrays.stream(Format.values()).map(Format::name).toArray(String[]::new);

    assertThat(run("-Xmx128m", EndlessProgram.class, formats)).isEqualTo("48 refusals");
  }

  @Test
  void reusedBuffersStayBounded() throws IOException, InterruptedException {
    assertThat(run("-Xmx64m", BuffersProgram.class)).isEqualTo("16 threads");
  }

  @Test
  void aStreamLargerThanTheHeapIsCopied() throws IOException, InterruptedException {
    assertThat(run("-Xmx16m", CopyProgram.class, "persons", "40")).isEqualTo("40 MB copied");
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"array", "persons", "lines", "data", "trees"})
  void aGigabyteIsCopiedUnder32Megabytes(String kind) throws IOException, InterruptedException {
    assertThat(run("-Xmx32m", CopyProgram.class, kind, "1024")).isEqualTo("1024 MB copied");
  }
}
