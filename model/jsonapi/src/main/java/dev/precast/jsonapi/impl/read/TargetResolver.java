package dev.precast.jsonapi.impl.read;

import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.IdMap;
import dev.precast.jsonapi.impl.model.ResourceIndex;
import dev.precast.jsonapi.impl.model.ResourceParts;
import dev.precast.jsonapi.impl.model.Target;
import java.util.ArrayList;
import java.util.List;

/** The targets of one document's relationships, which its resources fill when it has been read. */
final class TargetResolver {
  /** A plain identifier that recurs has one target. */
  private final IdMap<Target> plain = new IdMap<>();

  /** Those whose identifiers have a local id, meta or other members. */
  private final List<Target> others = new ArrayList<>();

  private volatile boolean resolved;

  Target of(String type, String id) {
    IdMap.Entry<Target> entry = plain.entry(type, id);
    if (entry.value == null) {
      entry.value = new Target(ResourceIdentifier.of(type, id));
    }
    return entry.value;
  }

  Target of(ResourceIdentifier identifier) {
    Target target = new Target(identifier);
    others.add(target);
    return target;
  }

  void resolve(List<Resource> primary, List<Resource> included) {
    if (!plain.isEmpty()) {
      fill(primary);
      fill(included);
    }
    if (!others.isEmpty()) {
      ResourceIndex index = ResourceIndex.of(primary, included);
      for (Target target : others) {
        target.resource = index.find(target.identifier);
      }
    }
    publish();
  }

  /**
   * Envelopes and targets are filled after their resources' constructors have run, so final fields
   * do not cover them. A volatile write and then a read is Java 8's way to a full fence: all of
   * that is stored before anything that the caller does with a resource.
   */
  private void publish() {
    resolved = true;
    if (!resolved) {
      throw new AssertionError();
    }
  }

  private void fill(List<Resource> resources) {
    for (int i = 0; i < resources.size(); i++) {
      Resource resource = resources.get(i);
      ResourceParts parts = ResourceParts.of(resource);
      Target target = parts == null || parts.id == null ? null : plain.get(parts.type, parts.id);
      if (target != null && target.resource == null) {
        target.resource = resource;
      }
    }
  }
}
