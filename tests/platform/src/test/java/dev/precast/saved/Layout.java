package dev.precast.saved;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.JsonOptions;
import dev.precast.JsonSink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** How a file holds its values. The first two hold one. */
public enum Layout {
  COMPACT(".json"),
  INDENTED(".indented.json"),
  LINES(".jsonl");

  final String ending;

  Layout(String ending) {
    this.ending = ending;
  }

  <T> List<T> read(JsonCodec<T> codec, byte[] file) throws IOException {
    if (this != LINES) {
      return List.of(codec.read(file));
    }
    List<T> values = new ArrayList<>();
    InputStream in = new ByteArrayInputStream(file);
    try (JsonCursor<T> lines = codec.readLines(in)) {
      while (lines.hasNext()) {
        values.add(lines.next());
      }
    }
    return values;
  }

  <T> byte[] write(JsonCodec<T> codec, List<T> values) throws IOException {
    if (this != LINES) {
      JsonCodec<T> laidOut =
          this == INDENTED ? codec.with(JsonOptions.DEFAULT.withIndent("  ")) : codec;
      return laidOut.toBytes(values.get(0));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonSink<T> lines = codec.writeLines(out)) {
      for (T value : values) {
        lines.write(value);
      }
    }
    return out.toByteArray();
  }
}
