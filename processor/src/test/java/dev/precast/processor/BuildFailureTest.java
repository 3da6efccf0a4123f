package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.testing.compiler.Build;
import dev.precast.testing.compiler.Source;
import dev.precast.testing.compiler.Toolchain;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The errors that no source can cause. */
class BuildFailureTest {
  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aMissingRuntimeIsOneErrorOnTheModel(Toolchain toolchain) {
    assertOneError(
        toolchain.build().withoutLibraryOf(JsonCodec.class),
        "[MissingRuntime] The code generated for A needs dev.precast.JsonCodec");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aFileThatCannotBeWrittenIsOneErrorOnTheModel(Toolchain toolchain) {
    WithFiler failing =
        new WithFiler(
            (name, origins) -> {
              throw new IOException("No space left");
            });
    assertOneError(
        toolchain.build().withoutPrecast().processor(failing),
        "[CannotWrite] The source of p.AJson could not be written: No space left.");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aFaultInTheProcessorIsOneErrorOnTheModelAndNoStackTrace(Toolchain toolchain) {
    WithFiler failing =
        new WithFiler(
            (name, origins) -> {
              throw new IllegalStateException("Oops");
            });
    assertOneError(
        toolchain.build().withoutPrecast().processor(failing),
        "[InternalError] Precast failed on A with java.lang.IllegalStateException: Oops at ");
  }

  private static void assertOneError(Build build, String start) {
    Source source = Source.of("package p;\n@dev.precast.annotation.JsonModel interface A {}");
    assertThat(build.sources(List.of(source)).compile().errors())
        .singleElement()
        .asString()
        .startsWith("A.java:2: ERROR: " + start);
  }
}
