package dev.precast.gedcomx;

import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The objects of a document by id, collected in one walk. */
final class Fragments implements Visitor {
  /** Stands for any object that has an id but no model. */
  private static final Object FOREIGN = new Object();

  private final Map<String, Object> first = new HashMap<>();

  /** For each repeated id its first bearer of each class, so no list grows with the document. */
  private final Map<String, List<Object>> repeated = new HashMap<>();

  @Override
  public void node(Node node, Location at) {
    String id = node.id();
    if (id != null) {
      add(id, node);
    }
  }

  @Override
  public void foreignId(String id, Location at) {
    add(id, FOREIGN);
  }

  private void add(String id, Object bearer) {
    Object earlier = first.putIfAbsent(id, bearer);
    if (earlier == null) {
      return;
    }
    List<Object> bearers =
        repeated.computeIfAbsent(id, unused -> new ArrayList<>(Collections.singleton(earlier)));
    for (Object other : bearers) {
      if (other.getClass() == bearer.getClass()) {
        return;
      }
    }
    bearers.add(bearer);
  }

  boolean contains(String id) {
    return first.containsKey(id);
  }

  boolean isRepeated(String id) {
    return repeated.containsKey(id);
  }

  /** Returns the first object of a type that has the id, or null. */
  <T> @Nullable T find(String id, Class<T> type) {
    Object bearer = first.get(id);
    if (type.isInstance(bearer)) {
      return type.cast(bearer);
    }
    for (Object other : repeated.getOrDefault(id, Collections.emptyList())) {
      if (type.isInstance(other)) {
        return type.cast(other);
      }
    }
    return null;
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
    if (fragment.indexOf('%') < 0 || contains(fragment)) {
      return fragment;
    }
    try {
      // URLDecoder is made for forms, where a plus is a space.
      return URLDecoder.decode(fragment.replace("+", "%2B"), "UTF-8");
    } catch (IllegalArgumentException | UnsupportedEncodingException e) {
      return fragment;
    }
  }
}
