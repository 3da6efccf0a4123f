package dev.precast.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Runs the packaged jar as a user does. */
class JarIT {
  private static final Path JAR = Path.of("target", "precast-examples.jar");

  @Test
  void writesUtf8InAnAsciiLocale() throws Exception {
    String person = "{\"name\":{\"credit-name\":{\"value\":\"Zoë 王\"}},\"path\":\"\"}";
    assertThat(run(person, "orcid", "summary").success()).startsWith("Name: Zoë 王\n");
  }

  @Test
  void badInputGivesOneLineOfUtf8AndStatusTwo() throws Exception {
    assertThat(run("{\"user-message\":\"Accès refusé\"}", "orcid", "print").failure())
        .endsWith("Accès refusé");
  }

  @Test
  void keepsTheRuntimesClassesForNewerJava() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      assertThat(jar.getJarEntry("dev/precast/impl/text/Words.class").getRealName())
          .startsWith("META-INF/versions/");
    }
  }

  private static Run run(String input, String format, String command) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder = new ProcessBuilder(java, "-jar", JAR.toString(), format, command);
    builder.environment().put("LC_ALL", "C");
    // The JVM announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}
