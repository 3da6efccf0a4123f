package dev.precast.saved;

import dev.precast.JsonCodec;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The values that one saved file was written from. */
public record Saved<T>(String name, Layout layout, JsonCodec<T> codec, List<T> values) {
  /** Returns a file for each layout. JSON Lines gets both values, and the others the first. */
  public static <T> Stream<Saved<?>> inEachLayout(
      String name, JsonCodec<T> codec, T first, T second) {
    return Stream.of(
        new Saved<>(name, Layout.COMPACT, codec, List.of(first)),
        new Saved<>(name, Layout.INDENTED, codec, List.of(first)),
        new Saved<>(name, Layout.LINES, codec, List.of(first, second)));
  }

  byte[] written() throws IOException {
    return layout.write(codec, values);
  }

  /** Returns the file's name. */
  @Override
  public String toString() {
    return name + layout.ending;
  }
}
