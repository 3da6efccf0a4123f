package dev.precast.gedcomx.rs;

import dev.precast.JsonCodec;
import dev.precast.JsonReader;
import dev.precast.JsonValue;
import dev.precast.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** See {@link WebLink#LINKS}. */
final class LinksCodec extends JsonCodec<List<WebLink>> {
  @Override
  public List<WebLink> read(JsonReader reader) throws IOException {
    List<WebLink> links = new ArrayList<>();
    if (reader.peek() == JsonValue.Kind.ARRAY) {
      readArray(reader, null, links);
    } else {
      reader.beginObject();
      while (reader.hasNext()) {
        String rel = reader.nextName();
        if (reader.peek() == JsonValue.Kind.ARRAY) {
          readArray(reader, rel, links);
        } else {
          readOne(reader, rel, links);
        }
      }
      reader.endObject();
    }
    return Collections.unmodifiableList(links);
  }

  private static void readArray(JsonReader reader, @Nullable String rel, List<WebLink> links)
      throws IOException {
    reader.beginArray();
    while (reader.hasNext()) {
      readOne(reader, rel, links);
    }
    reader.endArray();
  }

  private static void readOne(JsonReader reader, @Nullable String rel, List<WebLink> links)
      throws IOException {
    if (reader.peek() == JsonValue.Kind.NULL) {
      reader.nextNull();
      return;
    }
    WebLink link = WebLinkJson.CODEC.read(reader);
    links.add(rel == null ? link : WebLinkJson.builder(link).rel(rel).build());
  }

  @Override
  public void write(List<WebLink> links, JsonWriter writer) throws IOException {
    Map<String, List<WebLink>> byRelation = new LinkedHashMap<>();
    for (WebLink link : links) {
      String rel = link.rel();
      if (rel == null) {
        throw writer.error("A link is written under its rel, but this one has none");
      }
      byRelation
          .computeIfAbsent(rel, unused -> new ArrayList<>())
          .add(WebLinkJson.builder(link).rel(null).build());
    }
    writer.beginObject();
    for (Map.Entry<String, List<WebLink>> relation : byRelation.entrySet()) {
      writer.name(relation.getKey());
      if (relation.getValue().size() == 1) {
        WebLinkJson.CODEC.write(relation.getValue().get(0), writer);
      } else {
        WebLinkJson.CODEC.list().write(relation.getValue(), writer);
      }
    }
    writer.endObject();
  }
}
