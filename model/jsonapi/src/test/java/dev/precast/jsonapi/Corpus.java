package dev.precast.jsonapi;

import dev.precast.testing.Shared;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** The public JSON:API documents. */
final class Corpus {
  private Corpus() {}

  static List<Path> files(String folder) {
    return Shared.jsonFiles("corpus/jsonapi/" + folder);
  }

  static byte[] bytes(String file) {
    return Shared.bytes(Shared.path("corpus/jsonapi/" + file));
  }

  static String name(Path file) {
    return Shared.path("corpus/jsonapi").relativize(file).toString().replace('\\', '/');
  }

  static boolean isOfficiallyInvalid(Path file) {
    return name(file).contains("/invalid/");
  }

  /** Returns the kind that the path of an official test gives. */
  static DocumentKind kind(Path file) {
    String name = name(file);
    if (name.contains("/request/relationship/")) {
      return DocumentKind.RELATIONSHIP;
    }
    if (name.contains("/request/resource/")) {
      return name.contains("/create/") ? DocumentKind.CREATE : DocumentKind.UPDATE;
    }
    return DocumentKind.RESPONSE;
  }

  static Stream<DynamicTest> each(String folder, ThrowingConsumer<Path> test) {
    return DynamicTest.stream(files(folder).stream(), Corpus::name, test);
  }
}
