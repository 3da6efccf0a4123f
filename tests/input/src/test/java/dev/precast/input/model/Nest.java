package dev.precast.input.model;

import dev.precast.JsonCodec;
import dev.precast.JsonReader;
import dev.precast.JsonWriter;
import dev.precast.Patch;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.OneOrMany;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds itself in each of the ways that a model can. */
@JsonModel
public interface Nest {
  @Nullable Nest plain();

  Optional<Nest> optional();

  Patch<Nest> patch();

  @OneOrMany
  List<Nest> list();

  Set<Nest> set();

  Map<String, Nest> map();

  Nest @Nullable [] array();

  @Nullable Box<Nest> box();

  @Nullable Flat flat();

  @JsonUsing(Delegating.class)
  @Nullable Nest custom();

  @Nullable String text();

  @JsonModel
  interface Box<T> {
    T content();
  }

  @JsonModel
  interface Flat {
    @JsonFlatten
    Inner inner();
  }

  @JsonModel
  interface Inner {
    @Nullable Flat flat();

    @Nullable String text();
  }

  /** A custom codec between two generated ones. */
  final class Delegating extends JsonCodec<Nest> {
    @Override
    public Nest read(JsonReader reader) throws IOException {
      return NestJson.CODEC.read(reader);
    }

    @Override
    public void write(Nest value, JsonWriter writer) throws IOException {
      NestJson.CODEC.write(value, writer);
    }
  }
}
