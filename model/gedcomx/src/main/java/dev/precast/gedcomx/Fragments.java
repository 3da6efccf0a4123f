package dev.precast.gedcomx;

import dev.precast.JsonValue;
import dev.precast.gedcomx.impl.Escapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The objects of a document by id. Each id has a number, which is less than {@link #size}. */
final class Fragments {
  /** Gathers the objects that have an id, in one walk. */
  static class Collector implements Visitor {
    /** Stands for any object that has an id but no model. */
    private static final Object FOREIGN = new Object();

    private final List<String> ids = new ArrayList<>();
    private final List<Object> bearers = new ArrayList<>();

    @Override
    public final void node(Node node, Location at) {
      String id = node.id();
      if (id != null) {
        ids.add(id);
        bearers.add(node);
      }
    }

    @Override
    public final void foreignId(String id, Location at) {
      ids.add(id);
      bearers.add(FOREIGN);
    }
  }

  private final Ids ids;
  private final List<Object> bearers;

  /** For each repeated id its first later bearer of each class, so no list grows with the input. */
  private final Map<Integer, List<Object>> repeated = new TreeMap<>();

  Fragments(Gedcomx document, Location at, Collector collector) {
    Walker.walk(document, at, collector);
    ids = new Ids(collector.ids);
    bearers = collector.bearers;
    for (int i = ids.repeats.nextSetBit(0); i >= 0; i = ids.repeats.nextSetBit(i + 1)) {
      repeat(ids.find(collector.ids.get(i)), bearers.get(i));
    }
  }

  private void repeat(int number, Object bearer) {
    List<Object> others = repeated.computeIfAbsent(number, unused -> new ArrayList<>(1));
    for (Object other : others) {
      if (other.getClass() == bearer.getClass()) {
        return;
      }
    }
    others.add(bearer);
  }

  int size() {
    return bearers.size();
  }

  /** Returns the number of an id, or -1 if it is null or no object has it. */
  int number(@Nullable String id) {
    return id == null ? -1 : ids.find(id);
  }

  boolean isRepeated(String id) {
    return !repeated.isEmpty() && repeated.containsKey(number(id));
  }

  /** Returns the first object of a type that has the id with this number, or null. */
  <T> @Nullable T find(int number, Class<T> type) {
    if (number < 0) {
      return null;
    }
    Object bearer = bearers.get(number);
    if (type.isInstance(bearer)) {
      return type.cast(bearer);
    }
    for (Object other : repeated.getOrDefault(number, Collections.emptyList())) {
      if (type.isInstance(other)) {
        return type.cast(other);
      }
    }
    return null;
  }

  /** Returns the id that a link names by a {@code #fragment} or by {@code resourceId}, or null. */
  @Nullable String idIn(@Nullable ResourceReference link) {
    if (link == null) {
      return null;
    }
    String uri = link.resource();
    if (uri != null && uri.startsWith("#")) {
      return idIn(uri);
    }
    JsonValue id = link.extras().get("resourceId");
    return id != null && id.kind() == JsonValue.Kind.STRING ? id.asString() : null;
  }

  /**
   * Returns the id that a {@code #fragment} names, or null for any other URI. Percent escapes are
   * decoded unless an id is spelled with them.
   */
  @Nullable String idIn(String uri) {
    if (!uri.startsWith("#")) {
      return null;
    }
    String fragment = uri.substring(1);
    return fragment.indexOf('%') < 0 || number(fragment) >= 0 ? fragment : Escapes.decode(fragment);
  }
}
