package dev.precast.platform;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A user's Maven project, which knows nothing of this one but its installed artifacts. */
record Consumer(Path folder, Path jdk) {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>%s</artifactId>
        <version>1</version>
        <properties>
          <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
          <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
          %s
        </properties>
        <dependencies>%s</dependencies>
        <build>%s</build>
      </project>
      """;

  static Consumer of(String name, Path jdk) throws IOException {
    return new Consumer(Disk.fresh("consumers/" + name), jdk);
  }

  static String dependency(String id) {
    return "<dependency><groupId>dev.precast</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
        .formatted(id, Artifact.VERSION);
  }

  static String release(int version) {
    return "<maven.compiler.release>" + version + "</maven.compiler.release>";
  }

  Path sources() {
    return folder.resolve("src/main/java");
  }

  Path classes() {
    return folder.resolve("target/classes");
  }

  void pom(String properties, String dependencies, String build) throws IOException {
    Disk.write(
        folder.resolve("pom.xml"),
        POM.formatted(folder.getFileName(), properties, dependencies, build));
  }

  Run maven(String... args) throws IOException {
    return Installation.get().maven(jdk, folder, args);
  }

  /** Compiles, and returns the jars that the project needs at run time. */
  List<Path> build() throws IOException {
    String goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";
    maven("compile", goal, "-DincludeScope=runtime", "-Dmdep.outputFile=target/path").success();
    String path = Files.readString(folder.resolve("target/path"));
    return Stream.of(path.split(File.pathSeparator, -1)).map(Path::of).toList();
  }

  /** Returns the lines that a class prints, run from the class path or else the module path. */
  List<String> run(List<Path> jars, String main) throws IOException {
    String path = Disk.path(jars) + File.pathSeparator + classes();
    Run run =
        main.contains("/")
            ? Run.java(jdk, "-p", path, "-m", main)
            : Run.java(jdk, "-cp", path, main);
    return run.success().lines().toList();
  }
}
