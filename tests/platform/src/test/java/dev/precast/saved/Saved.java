package dev.precast.saved;

import dev.precast.JsonCodec;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The values that one saved file was written from. */
public record Saved<T>(String fileName, Storage<T> storage, List<T> values) {
  /** Turns values into a file and back. */
  public interface Storage<T> {
    List<T> read(byte[] file) throws IOException;

    byte[] write(List<T> values) throws IOException;
  }

  private record Json<T>(Layout layout, JsonCodec<T> codec) implements Storage<T> {
    @Override
    public List<T> read(byte[] file) throws IOException {
      return layout.read(codec, file);
    }

    @Override
    public byte[] write(List<T> values) throws IOException {
      return layout.write(codec, values);
    }
  }

  /** Makes a file of JSON, whose name gets the layout's ending. */
  public Saved(String name, Layout layout, JsonCodec<T> codec, List<T> values) {
    this(name + layout.ending, new Json<>(layout, codec), values);
  }

  /** Returns a file for each layout. JSON Lines gets both values, and the others the first. */
  public static <T> Stream<Saved<?>> inEachLayout(
      String name, JsonCodec<T> codec, T first, T second) {
    return Stream.of(
        new Saved<>(name, Layout.COMPACT, codec, List.of(first)),
        new Saved<>(name, Layout.INDENTED, codec, List.of(first)),
        new Saved<>(name, Layout.LINES, codec, List.of(first, second)));
  }

  byte[] written() throws IOException {
    return storage.write(values);
  }

  @Override
  public String toString() {
    return fileName;
  }
}
