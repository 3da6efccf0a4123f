package dev.precast.jsonapi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The targets of one document's relationships, which its resources fill when it has been read. */
final class Targets {
  /** By type and then by id. A plain identifier that recurs has the same target each time. */
  private final Map<String, Map<String, Target>> plain = new HashMap<>();

  /** Those whose identifiers have a local id, meta or other members. */
  private final List<Target> detailed = new ArrayList<>();

  Target of(String type, String id) {
    Map<String, Target> byId = plain.get(type);
    if (byId == null) {
      byId = new HashMap<>();
      plain.put(type, byId);
    }
    Target target = byId.get(id);
    if (target == null) {
      target = new Target(ResourceIdentifier.of(type, id));
      byId.put(id, target);
    }
    return target;
  }

  Target of(ResourceIdentifier identifier) {
    Target target = new Target(identifier);
    detailed.add(target);
    return target;
  }

  void resolve(List<Resource> primary, List<Resource> included) {
    if (!plain.isEmpty()) {
      fill(primary);
      fill(included);
    }
    if (!detailed.isEmpty()) {
      ResourceIndex index = ResourceIndex.of(primary, included);
      for (Target target : detailed) {
        target.resource = index.find(target.identifier);
      }
    }
  }

  private void fill(List<Resource> resources) {
    for (int i = 0; i < resources.size(); i++) {
      Resource resource = resources.get(i);
      Target target = find(Parts.of(resource));
      if (target != null && target.resource == null) {
        target.resource = resource;
      }
    }
  }

  private @Nullable Target find(@Nullable Parts parts) {
    if (parts == null) {
      return null;
    }
    Map<String, Target> byId = plain.get(parts.type);
    return byId == null ? null : byId.get(parts.id);
  }
}
