package dev.precast.jsonapi.impl.write;

import dev.precast.internal.Violations;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.model.ReachableModels;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceIndex;
import dev.precast.jsonapi.impl.model.Target;
import java.io.NotSerializableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds out whether one document can hold all that a resource leads to. */
public final class Versions {
  private Versions() {}

  /** Refuses two different resources with one identity, since a document would leave one out. */
  public static void checkOneOfEach(Resource start, ReachableModels models)
      throws NotSerializableException {
    ResourceIndex versions = new ResourceIndex();
    Set<Resource> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Resource> queue = new ArrayList<>();
    seen.add(start);
    queue.add(start);
    for (int i = 0; i < queue.size(); i++) {
      Resource resource = queue.get(i);
      Resource first = versions.add(resource);
      if (first != null && !first.equals(resource)) {
        throw new NotSerializableException(
            "The resource leads to two different resources that are "
                + Violations.excerpt(resource.identifier()));
      }
      for (RelationshipParts relationship : models.partsOf(resource).relationships()) {
        for (Target target : relationship.targets()) {
          Resource next = target.resource;
          if (next != null && seen.add(next)) {
            queue.add(next);
          }
        }
      }
    }
  }
}
