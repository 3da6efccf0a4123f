package dev.precast.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The project as a user gets it: cloned from a git URL and installed. The local repository is a
 * private one that links to the usual one for everything but this project's artifacts.
 */
record Installation(Path checkout, Path repository) {
  private static Installation instance;

  static synchronized Installation get() throws IOException {
    if (instance == null) {
      Path work = Disk.fresh("installation");
      Installation made = new Installation(cloneProject(work), work.resolve("repository"));
      Path usual = Path.of(System.getProperty("precast.repository"));
      linkAllBut("dev", usual, made.repository());
      linkAllBut("precast", usual.resolve("dev"), made.repository().resolve("dev"));
      made.followReadme("install", "-Djavadoc.phase=package").success();
      instance = made;
    }
    return instance;
  }

  static String published() {
    return Stream.of(Artifact.values())
        .map(module -> module.folder)
        .collect(Collectors.joining(","));
  }

  /** Goes through a commit of the working tree, so that changes not yet committed are tested. */
  static Path cloneProject(Path work) throws IOException {
    Path origin = work.resolve("origin.git");
    Path root = Shared.projectRoot();
    Map<String, String> snapshot =
        Map.of("GIT_DIR", origin.toString(), "GIT_WORK_TREE", root.toString());
    Run.of("git", "init", "--quiet", "--bare", origin).success();
    Run.of(root, snapshot, List.of("git", "add", "--all")).success();
    Run.of(
            root,
            snapshot,
            List.of(
                "git",
                "-c",
                "user.name=Test",
                "-c",
                "user.email=",
                "commit",
                "--no-gpg-sign",
                "-qm",
                "Test"))
        .success();
    Run.of("git", "clone", "--quiet", origin.toUri(), work.resolve("clone")).success();
    return work.resolve("clone");
  }

  private static void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    if (Files.isDirectory(from)) {
      try (Stream<Path> children = Files.list(from)) {
        for (Path child : children.filter(path -> !path.endsWith(name)).toList()) {
          Files.createSymbolicLink(to.resolve(child.getFileName()), child);
        }
      }
    }
  }

  Path installed(Artifact artifact, String ending) {
    return installed(artifact.id(), Artifact.VERSION, ending);
  }

  Path installed(String id, String version, String ending) {
    return repository.resolve(Path.of("dev", "precast", id, version, id + "-" + version + ending));
  }

  /** Checks that a class path holds the installed jars of these modules and nothing else. */
  void assertExactly(List<Path> jars, Artifact... expected) {
    assertThat(jars)
        .hasSameElementsAs(
            Stream.of(expected).map(artifact -> installed(artifact, ".jar")).toList());
  }

  /** Runs the README's Maven command that has the given word, with more options. */
  Run followReadme(String word, String... more) throws IOException {
    Stream<String> args = Snippets.of("README.md").mavenArguments(word).stream();
    return maven(
        Jdk.CURRENT, checkout, Stream.concat(args, Stream.of(more)).toArray(String[]::new));
  }

  /** Builds a clone of this project without the tests and lints, which the outer build runs. */
  Run build(Path clone, String... args) throws IOException {
    Stream<String> options = Stream.of("-Dquick", "-Dmaven.test.skip");
    return maven(
        Jdk.CURRENT, clone, Stream.concat(options, Stream.of(args)).toArray(String[]::new));
  }

  Run maven(Path jdk, Path project, String... args) throws IOException {
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("precast.maven"), "bin", "mvn"));
    command.addAll(List.of("-B", "-ntp", "-Dmaven.repo.local=" + repository));
    command.addAll(List.of(args));
    Map<String, String> environment =
        Map.of(
            "JAVA_HOME",
            jdk.toString(),
            "MAVEN_OPTS",
            System.getenv().getOrDefault("MAVEN_OPTS", "") + " -XX:TieredStopAtLevel=1",
            // Or Maven would take options from the .mvn folder of the project that it stands in.
            "MAVEN_BASEDIR",
            project.toString(),
            // Jars must not depend on it.
            "TZ",
            "Pacific/Chatham");
    return Run.of(project, environment, command);
  }
}
