package dev.precast.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Animal Sniffer, against what Android has at an API level plus what D8 always backports. */
@Tag("slow")
class ApiLevelTest {
  private static final Set<String> LIBRARIES =
      Set.of("dev.precast.*", "retrofit2.*", "okhttp3.*", "okio.*", "Probe");

  private static final class Sniffer extends SignatureChecker {
    Sniffer(InputStream signature, PrintStream log) throws IOException {
      super(signature, LIBRARIES, new PrintWriterLogger(log));
      setSourcePath(List.of());
    }

    void check(String name, byte[] bytes) throws IOException {
      process(name, new ByteArrayInputStream(bytes));
    }
  }

  /** Returns the complaints about those of a jar's classes whose paths match. */
  private static String sniff(int level, Path jar, String pattern) throws IOException {
    Map<String, byte[]> classes = Disk.classes(jar);
    classes.keySet().removeIf(name -> !name.matches(pattern));
    assertThat(classes).isNotEmpty();
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (InputStream signature =
        Files.newInputStream(Artifact.target("tools/gummy-bears-api-" + level + ".signature"))) {
      Sniffer sniffer = new Sniffer(signature, new PrintStream(log, true, UTF_8));
      for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
        sniffer.check(entry.getKey(), withoutSpliterator(entry.getValue()));
      }
      return sniffer.isSignatureBroken() ? log.toString(UTF_8) : "";
    }
  }

  /** A set overrides this method of API 24, and only a platform that has it can call it. */
  private static byte[] withoutSpliterator(byte[] bytes) {
    ClassNode node = new ClassNode();
    new ClassReader(bytes).accept(node, 0);
    node.methods.removeIf(method -> method.name.equals("spliterator"));
    ClassWriter writer = new ClassWriter(0);
    node.accept(writer);
    return writer.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "ANNOTATIONS, 21",
    "RUNTIME, 21",
    "JSONAPI, 21",
    "RETROFIT, 21",
    "GEDCOMX, 26",
    "ORCID, 26"
  })
  void aModuleKeepsToItsLevel(Artifact artifact, int level) throws IOException {
    assertThat(sniff(level, artifact.jar(), "dev/.*")).isEmpty();
  }

  @Test
  void generatedCodeKeepsToLevel21() throws IOException {
    assertThat(sniff(21, Artifact.sample(), "dev/precast/sample/[^/]*")).isEmpty();
  }

  @Test
  void generatedCodeNeedsLevel26WhereTheModelNamesItsTypes() throws IOException {
    assertThat(sniff(21, Artifact.sample(), ".*/TimesJson.*")).contains("java.time.Instant");
    assertThat(sniff(26, Artifact.sample(), "dev/.*")).isEmpty();
  }

  @Test
  void aNewerMethodOfAnOldClassIsFound(@TempDir Path work) throws IOException {
    Path jar =
        Disk.probe(
            work, "Object f(java.util.List<?> l, String s) { l.stream(); return s.lines(); }");
    assertThat(sniff(21, jar, ".*")).contains("List.stream()", "String.lines()");
    assertThat(sniff(26, jar, ".*")).contains("String.lines()").doesNotContain("List.stream()");
  }
}
