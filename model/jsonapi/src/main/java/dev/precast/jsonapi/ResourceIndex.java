package dev.precast.jsonapi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resources by id and by local id. The first of a repeat is the one that is found. */
final class ResourceIndex {
  private final Map<String, Resource> resources = new HashMap<>();

  static ResourceIndex of(List<Resource> primary, List<Resource> included) {
    ResourceIndex index = new ResourceIndex();
    for (Resource resource : primary) {
      index.add(resource);
    }
    for (Resource resource : included) {
      index.add(resource);
    }
    return index;
  }

  /** Returns a key for the id and one for the local id, as far as there are any. */
  static List<String> keys(String type, @Nullable String id, @Nullable String lid) {
    List<String> keys = new ArrayList<>(2);
    if (id != null) {
      keys.add(type.length() + "i" + type + id);
    }
    if (lid != null) {
      keys.add(type.length() + "l" + type + lid);
    }
    return keys;
  }

  private static List<String> keys(ResourceIdentifier identifier) {
    return keys(identifier.type(), identifier.id(), identifier.lid());
  }

  /** Adds a resource, and returns the one that had its identity before, if any. */
  @Nullable Resource add(Resource resource) {
    Resource first = null;
    for (String key : keys(resource.identifier())) {
      Resource before = resources.get(key);
      if (before == null) {
        resources.put(key, resource);
      } else if (first == null) {
        first = before;
      }
    }
    return first;
  }

  /** Adds resources and returns the new ones. Dropping a repeat that differs would lose data. */
  <R extends Resource> List<R> addDistinct(Iterable<? extends R> candidates) {
    List<R> added = new ArrayList<>();
    for (R resource : candidates) {
      Resource first = add(resource);
      if (first == null) {
        added.add(resource);
      } else if (!first.equals(resource)) {
        throw new IllegalArgumentException(
            "A document cannot have two different resources that are " + resource.identifier());
      }
    }
    return Collections.unmodifiableList(added);
  }

  @Nullable Resource find(ResourceIdentifier identifier) {
    for (String key : keys(identifier)) {
      Resource resource = resources.get(key);
      if (resource != null && identifier.isComplete()) {
        return resource;
      }
    }
    return null;
  }
}
