package dev.precast.saved.first;

import dev.precast.saved.Saved;
import java.util.List;
import java.util.stream.Stream;

/** What release 0.1.0 saved. The models and values of this package never change. */
public final class FirstSet {
  private FirstSet() {}

  /** Returns a user's model and a document of each format, in each layout. */
  public static List<Saved<?>> files() {
    return Stream.of(
            ModelValues.files(), OrcidValues.files(), GedcomxValues.files(), JsonApiValues.files())
        .flatMap(files -> files)
        .toList();
  }
}
