package dev.precast.saved.second;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonWrapped;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.RecordResource;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToOne;
import dev.precast.saved.Layout;
import dev.precast.saved.Saved;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * JSON:API resources that are records and fallbacks, with a name that the specification forbids.
 */
final class ResourceValues {
  @JsonSubtypes({Note.class, Other.class})
  interface Item extends Resource {}

  @JsonApiResource("notes")
  record Note(
      @Nullable String id, @JsonMember("pinned?") boolean pinned, ToOne<Item> about, Links links)
      implements Item, RecordResource {
    @Override
    public JsonCodec<Note> resourceCodec() {
      return ResourceValues_NoteJson.CODEC;
    }
  }

  @JsonFallback
  @JsonApiResource("others")
  interface Other extends Item {
    @JsonWrapped(orBare = true)
    String label();

    @JsonExtras
    Map<String, JsonValue> extras();
  }

  private ResourceValues() {}

  static Stream<Saved<?>> files() {
    Other poll =
        ResourceValues_OtherJson.CODEC.read(
            "{\"type\":\"polls\",\"id\":\"2\",\"attributes\":{\"label\":\"Tides\",\"votes\":3}}");
    Item note = new Note("1", true, ToOne.of(poll), Links.of("self", "/notes/1"));
    Document<List<Item>> page = Document.<Item>of(List.of(note)).withIncluded(List.of(poll));
    return Stream.of(
        new Saved<>(
            "jsonapi-records", Layout.COMPACT, ResourceValues_ItemJson.MANY, List.of(page)));
  }
}
