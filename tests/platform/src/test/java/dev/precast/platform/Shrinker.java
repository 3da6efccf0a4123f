package dev.precast.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs R8, in full mode, and D8 in a folder. R8 also obeys the rules that its input jars ship. */
record Shrinker(Path work) {
  /** Runs a tool, which must succeed without a warning. */
  void run(String tool, List<Path> jars, Object... options) throws IOException {
    List<Object> args =
        new ArrayList<>(
            List.of("-cp", Artifact.target("tools/r8.jar"), "com.android.tools.r8." + tool));
    args.addAll(List.of("--release", "--lib", Jdk.CURRENT));
    if (tool.equals("R8")) {
      // In an Android build another step packages the resources.
      args.add("--no-data-resources");
    }
    args.addAll(List.of(options));
    args.addAll(jars);
    Run run = Run.java(Jdk.CURRENT, args.toArray());
    assertThat(run.success() + run.err()).doesNotContainIgnoringCase("warning");
  }

  /** Returns a file with some rules and one for the entry point. */
  Path keep(String main, String rules) throws IOException {
    return Disk.write(
        work.resolve("rules.pro"),
        rules + "-keep class " + main + " { public static void main(java.lang.String[]); }");
  }

  /** Returns the jar of class files that R8 makes of an app. */
  Path toClasses(String main, String rules, List<Path> jars) throws IOException {
    Path shrunk = work.resolve("shrunk.jar");
    run(
        "R8",
        jars,
        "--classfile",
        "--pg-conf",
        keep(main, rules),
        "--pg-map-output",
        work.resolve("map"),
        "--output",
        shrunk);
    return shrunk;
  }

  /** Returns what the classes that {@link #toClasses} left were called before. */
  List<String> originalNames() throws IOException {
    return Files.readAllLines(work.resolve("map")).stream()
        .filter(line -> line.matches("\\S+ -> \\S+:"))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .toList();
  }
}
