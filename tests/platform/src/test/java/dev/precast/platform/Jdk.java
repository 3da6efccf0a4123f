package dev.precast.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds JDKs. */
final class Jdk {
  static final Path CURRENT = Path.of(System.getProperty("java.home"));

  private Jdk() {}

  /** Looks in JDK17_HOME or the like, and then beside the running JDK. */
  static Path of(int version) throws IOException {
    String variable = "JDK" + version + "_HOME";
    if (System.getenv(variable) != null) {
      return Path.of(System.getenv(variable));
    }
    Pattern wanted = Pattern.compile("JAVA_VERSION=\"" + version + "\\b");
    try (Stream<Path> siblings = Files.list(CURRENT.getParent())) {
      for (Path jdk : siblings.sorted().toList()) {
        Path release = jdk.resolve("release");
        if (Files.exists(jdk.resolve("bin/javac"))
            && Files.exists(release)
            && wanted.matcher(Files.readString(release)).find()) {
          return jdk;
        }
      }
    }
    throw new AssertionError("Found no JDK " + version + "; set " + variable);
  }
}
