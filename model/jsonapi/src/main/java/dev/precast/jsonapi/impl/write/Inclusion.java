package dev.precast.jsonapi.impl.write;

import dev.precast.internal.Violations;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.model.DeclaredRelationship;
import dev.precast.jsonapi.impl.model.DocumentParts;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceIndex;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.model.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the resources that a document's include paths lead to, each once and without recursion. */
final class Inclusion {
  private final ResourceModel root;
  private final List<Resource> primary;
  private final List<Resource> included;
  private final ResourceIndex index;

  private Inclusion(DocumentParts<?> document, ResourceModel root) {
    this.root = root;
    this.primary = document.primary.resources();
    this.included = new ArrayList<>(document.included());
    this.index = ResourceIndex.of(primary, included);
  }

  /** Returns the value of {@code included}, or null if the document is to have none. */
  static @Nullable List<Resource> of(DocumentParts<?> document, ResourceModel root) {
    Set<String> paths = document.selection.paths;
    if (!document.hasData() || (paths == null && !document.selection.allPaths)) {
      return document.included;
    }
    Inclusion inclusion = new Inclusion(document, root);
    if (paths != null) {
      for (String path : paths) {
        inclusion.check(path);
        inclusion.follow(path);
      }
    }
    if (document.selection.allPaths) {
      inclusion.followAll();
    }
    return inclusion.included;
  }

  /** Judges a path by the models, so that a wrong one fails even where no resource has it. */
  private void check(String path) {
    Set<Class<?>> owners =
        Collections.singleton(root.isUntyped() ? Resource.class : root.generated.model());
    for (String step : path.split("\\.", -1)) {
      Set<Class<?>> targets = new LinkedHashSet<>();
      Set<String> known = new LinkedHashSet<>();
      for (Class<?> owner : owners) {
        if (owner == Resource.class) {
          return;
        }
        for (ResourceModel codec : root.reachable().subtypesOf(owner)) {
          for (DeclaredRelationship field : codec.fields) {
            known.add(field.name);
            if (field.name.equals(step)) {
              targets.add(field.target);
            }
          }
        }
      }
      if (targets.isEmpty()) {
        throw new IllegalArgumentException(
            "Cannot include "
                + Violations.quote(path)
                + ": "
                + Violations.quote(step)
                + " is not among the relationships "
                + known);
      }
      owners = targets;
    }
  }

  private void follow(String path) {
    List<Resource> owners = primary;
    for (String step : path.split("\\.", -1)) {
      List<Resource> next = new ArrayList<>();
      BitSet seen = new BitSet();
      for (Resource owner : owners) {
        RelationshipParts relationship = root.reachable().partsOf(owner).relationship(step);
        if (relationship != null) {
          include(relationship, seen, next);
        }
      }
      owners = next;
    }
  }

  private void followAll() {
    List<Resource> queue = new ArrayList<>(primary);
    BitSet seen = new BitSet();
    seen.set(0, primary.size());
    for (int i = 0; i < queue.size(); i++) {
      for (RelationshipParts relationship :
          root.reachable().partsOf(queue.get(i)).relationships()) {
        include(relationship, seen, queue);
      }
    }
  }

  /** The first instance of a resource stands for all, so paths go on from what is written. */
  private void include(RelationshipParts relationship, BitSet seen, List<Resource> next) {
    for (Target target : relationship.targets()) {
      ResourceIndex.Numbered found = index.numbered(target.identifier);
      if (found == null && target.resource != null) {
        index.add(target.resource);
        included.add(target.resource);
        found = index.numbered(target.identifier);
      }
      if (found != null && !seen.get(found.number)) {
        seen.set(found.number);
        next.add(found.resource);
      }
    }
  }
}
