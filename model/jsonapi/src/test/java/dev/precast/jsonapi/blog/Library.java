package dev.precast.jsonapi.blog;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.Naming;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.RecordResource;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resources that are records and classes. */
public interface Library {
  @JsonApiResource(value = "books", naming = Naming.KEBAB_CASE)
  record Book(
      String fullTitle,
      ToOne<Writer> writer,
      @Nullable String id,
      @Nullable Integer pages,
      List<String> tags,
      ToMany<Comment> reviews,
      @Nullable String lid,
      Links links,
      Map<String, JsonValue> meta)
      implements RecordResource {
    public Book {
      if (pages != null && pages < 1) {
        throw new IllegalArgumentException("A book has pages");
      }
    }

    @Override
    public JsonCodec<Book> resourceCodec() {
      return Library_BookJson.CODEC;
    }
  }

  @JsonApiResource("writers")
  record Writer(String id, ToMany<Book> books, ToOne<Shelf> shelf) implements RecordResource {
    @Override
    public JsonCodec<Writer> resourceCodec() {
      return Library_WriterJson.CODEC;
    }
  }

  @JsonApiResource("shelves")
  final class Shelf implements RecordResource {
    public final String id;
    private final int height;

    public Shelf(String id, int height) {
      this.id = id;
      this.height = height;
    }

    public int getHeight() {
      return height;
    }

    @Override
    public JsonCodec<Shelf> resourceCodec() {
      return Library_ShelfJson.CODEC;
    }
  }
}
