package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Source;
import dev.precast.testing.compiler.Toolchain;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@EnabledForJreRange(minVersion = 25)
class CompactFileTest {
  private static Compiled compile(Toolchain toolchain, String text) {
    Source source = new Source("Main.java", "import dev.precast.annotation.*;\n" + text);
    return toolchain.build().options("--release", "25").sources(List.of(source)).compile();
  }

  @Test
  void aModelInACompactFileIsOneError() {
    String text =
        """
        @JsonModel record Point(Id id) {}
        @JsonScalar record Id(int value) {}
        void main() { IO.println(Main_PointJson.CODEC); }
        """;

    assertThat(compile(Toolchain.JAVAC, text).errors())
        .singleElement()
        .asString()
        .startsWith("Main.java:2: ERROR: " + "[CompactSourceFile] Point ");
  }

  @Test
  void ecjCanNameTheTypesOfACompactFile() {
    compile(Toolchain.ECJ, "@JsonModel record Point(int x) {}\nvoid main() {}").succeeded();
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aModelInAClassOfTheDefaultPackageCompiles(Toolchain toolchain) {
    compile(toolchain, "final class Main { @JsonModel record Point(int x) {} void main() {} }")
        .succeeded();
  }
}
