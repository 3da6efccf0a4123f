package dev.precast.processor;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.precast.testing.compiler.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class DiagnosticsTest {
  static List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/mistakes"))) {
      for (Path file : files.sorted().toList()) {
        cases.addAll(Case.parse(Files.readString(file)));
      }
    }
    return cases;
  }

  @TestFactory
  Stream<DynamicTest> eachMistakeIsOneErrorOrNoteOnItsLine() throws IOException {
    return cases().stream()
        .flatMap(
            each ->
                each.toolchains().stream()
                    .map(tool -> dynamicTest(each + ", " + tool, () -> each.check(tool))));
  }
}
