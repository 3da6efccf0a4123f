package dev.precast.saved.second;

import dev.precast.saved.Saved;
import dev.precast.saved.first.FirstSet;
import java.util.List;
import java.util.stream.Stream;

/** What version 0.2.0 saves. Files may be added until it is released. */
public final class SecondSet {
  private SecondSet() {}

  /** Returns the files of the first set, and those for what is new. */
  public static List<Saved<?>> files() {
    return Stream.of(
            FirstSet.files().stream(),
            OptionValues.files(),
            FormValues.files(),
            OrcidActivityValues.files(),
            ChoiceValues.files(),
            EventValues.files(),
            ResourceValues.files(),
            ServedGedcomxValues.files())
        .flatMap(files -> files)
        .toList();
  }
}
