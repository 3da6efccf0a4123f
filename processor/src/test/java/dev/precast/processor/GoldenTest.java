package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Shared;
import dev.precast.testing.compiler.Source;
import dev.precast.testing.compiler.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The code for a few models, which lies beside them in {@code src/test/golden}. To accept a change:
 * {@code mvn verify -pl processor -am -Dgolden=update}.
 */
class GoldenTest {
  private static final List<String> MODELS =
      List.of("Researcher", "Page", "Shape", "Circle", "Square");

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void generatedCodeMatchesTheGoldenFiles(Toolchain toolchain) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (String model : MODELS) {
      sources.add(Source.of(Files.readString(file(model))));
    }
    Map<String, String> generated =
        toolchain.build().sources(sources).compile().silent().generated();
    assertThat(generated).hasSameSizeAs(MODELS);
    for (String model : MODELS) {
      String code = generated.get("example." + model + "Json");
      // Only javac's output is taken, so that ECJ's is compared even then.
      if (toolchain == Toolchain.JAVAC && "update".equals(System.getProperty("golden"))) {
        Files.writeString(file(model + "Json"), code);
      }
      assertThat(code)
          .as("%sJson; -Dgolden=update accepts a change", model)
          .isEqualToNormalizingNewlines(Files.readString(file(model + "Json")));
    }
  }

  private static Path file(String name) {
    return Shared.projectRoot().resolve("processor/src/test/golden/" + name + ".java.txt");
  }
}
