package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.compiler.Build;
import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StrictTest {
  private static final String DOUBTFUL =
      "@JsonModel interface A { String id();\n @Nullable Boolean isLocal(); }";
  private static final String USER = "class User { Object a = AJson.builder().id(\"1\").build(); }";

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aNoteDoesNotFailABuildThatAllowsNoWarning(Toolchain toolchain) {
    String noWarning = toolchain == Toolchain.JAVAC ? "-Werror" : "-failOnWarning";
    for (List<String> options :
        List.of(List.of(noWarning), List.of(noWarning, "-Aprecast.strict=false"))) {
      Compiled compiled =
          toolchain.build().brief(DOUBTFUL, USER).options(options.toArray(String[]::new)).compile();

      assertThat(compiled.messages()).singleElement().asString().startsWith("A.java:2: NOTE: ");
      assertThat(compiled.load("p.AJson")).isNotNull();
    }
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void theOptionTurnsANoteIntoOneError(Toolchain toolchain) {
    for (String option : List.of("-Aprecast.strict", "-Aprecast.strict=true")) {
      assertThat(toolchain.build().brief(DOUBTFUL, USER).options(option).compile().messages())
          .singleElement()
          .asString()
          .startsWith("A.java:2: ERROR: " + "[StrippedPrefix]");
    }
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void theOptionIsRecognizedWithOrWithoutModels(Toolchain toolchain) {
    for (String source : List.of("@JsonModel interface A {}", "class A {}")) {
      toolchain.build().brief(source).options("-Aprecast.strict").compile().silent();
    }
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void anotherValueIsAnError(Toolchain toolchain) {
    Build build = toolchain.build().brief("@JsonModel interface A {}");

    assertThat(build.options("-Aprecast.strict=yes").compile().errors())
        .singleElement()
        .asString()
        .contains("[BadOption] The option -Aprecast.strict has the value \"yes\"");
  }
}
