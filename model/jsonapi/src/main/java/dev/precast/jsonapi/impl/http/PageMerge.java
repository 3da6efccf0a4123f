package dev.precast.jsonapi.impl.http;

import dev.precast.JsonValue;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.Identities;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.Access;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins the JSON of some pages into that of one document. */
public final class PageMerge {
  /** A resource object, which later pages may add to. */
  private static final class Entry {
    JsonValue json;
    boolean isPrimary;

    Entry(JsonValue json) {
      this.json = json;
    }
  }

  private final Identities<Entry> known = new Identities<>();
  private final List<Entry> data = new ArrayList<>();
  private final List<Entry> included = new ArrayList<>();
  private @Nullable JsonValue first;
  private JsonValue next = JsonValue.NULL;

  /** Takes whether the page's data are identifiers, which say nothing of what is included. */
  public void add(JsonValue page, boolean isLinkage) {
    for (JsonValue item : Trees.items(page.get("data"))) {
      Entry entry = isLinkage ? new Entry(item) : entryOf(item);
      if (!entry.isPrimary) {
        entry.isPrimary = true;
        data.add(entry);
      }
    }
    JsonValue resources = page.get("included");
    if (resources != null && resources.kind() == JsonValue.Kind.ARRAY) {
      for (JsonValue resource : resources.asArray()) {
        included.add(entryOf(resource));
      }
    }
    first = first == null ? page : first;
    JsonValue link = page.at("/links/next");
    next = link == null ? JsonValue.NULL : link;
  }

  private Entry entryOf(JsonValue resource) {
    ResourceIdentifier identifier = Access.API.identifier(resource);
    Entry entry = new Entry(resource);
    Entry earlier = known.add(identifier.type(), identifier.id(), identifier.lid(), entry);
    if (earlier == null) {
      return entry;
    }
    earlier.json = union(earlier.json, resource);
    return earlier;
  }

  /**
   * Adds the fields that only a later copy of a resource has. Servers send linkage only along the
   * include paths, so one page may have it where another has not.
   */
  private static JsonValue union(JsonValue earlier, JsonValue later) {
    Map<String, JsonValue> attributes = members(earlier.get("attributes"), later.get("attributes"));
    Map<String, JsonValue> relationships =
        new LinkedHashMap<>(Trees.of(earlier.get("relationships")));
    for (Map.Entry<String, JsonValue> member : Trees.of(later.get("relationships")).entrySet()) {
      JsonValue before = relationships.get(member.getKey());
      if (before == null || (before.get("data") == null && member.getValue().get("data") != null)) {
        relationships.put(member.getKey(), member.getValue());
      }
    }
    JsonValue resource = JsonValue.object(members(earlier, later));
    return withAny(withAny(resource, "attributes", attributes), "relationships", relationships);
  }

  /**
   * A record writes an empty collection for one that it never read, so such a value gives way too.
   */
  private static Map<String, JsonValue> members(
      @Nullable JsonValue earlier, @Nullable JsonValue later) {
    Map<String, JsonValue> members = new LinkedHashMap<>(Trees.of(earlier));
    for (Map.Entry<String, JsonValue> member : Trees.of(later).entrySet()) {
      JsonValue before = members.get(member.getKey());
      if (before == null || before.equals(Trees.NONE) || Trees.items(before).isEmpty()) {
        members.put(member.getKey(), member.getValue());
      }
    }
    return members;
  }

  private static JsonValue withAny(JsonValue object, String name, Map<String, JsonValue> members) {
    return members.isEmpty() ? object : Trees.with(object, name, JsonValue.object(members));
  }

  /** Returns the first page with the resources of all, and with the last one's link to the next. */
  public JsonValue toValue() {
    JsonValue document = Trees.with(first, "data", array(data));
    List<Entry> others = new ArrayList<>();
    for (Entry entry : new LinkedHashSet<>(included)) {
      if (!entry.isPrimary) {
        others.add(entry);
      }
    }
    if (!included.isEmpty()) {
      document = Trees.with(document, "included", array(others));
    }
    JsonValue links = document.get("links");
    return Trees.of(links).containsKey("next") || !next.isNull()
        ? Trees.with(document, "links", Trees.with(links, "next", next))
        : document;
  }

  private static JsonValue array(List<Entry> entries) {
    List<JsonValue> items = new ArrayList<>();
    for (Entry entry : entries) {
      items.add(entry.json);
    }
    return JsonValue.array(items);
  }
}
