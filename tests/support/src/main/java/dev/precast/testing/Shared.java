package dev.precast.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The public documents and specifications in the folder {@code shared} beside the project. Where it
 * is missing a test that asks for it is skipped, or fails if the environment has {@code CI=true}.
 */
public final class Shared {
  private Shared() {}

  /** Returns the project's root folder. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("precast.root", ".")).toAbsolutePath().normalize();
  }

  /** Returns a file or folder, given as in {@code "corpus/orcid"}. */
  public static Path path(String relative) {
    Path shared = projectRoot().resolveSibling("shared");
    if (!Files.isDirectory(shared) && "true".equals(System.getenv("CI"))) {
      throw new AssertionError("CI needs the folder " + shared);
    }
    assumeTrue(Files.isDirectory(shared), "There is no folder " + shared);
    return shared.resolve(relative);
  }

  /** Returns the JSON files below a folder, sorted. */
  public static List<Path> jsonFiles(String folder) {
    try (Stream<Path> files = Files.walk(path(folder))) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a file's content. */
  public static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
