package dev.precast.jsonapi.impl.model;

import dev.precast.internal.Violations;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.Identities;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resources by id and by local id. The first of a repeat is the one that is found. */
public final class ResourceIndex {
  /** A resource, and how many were added before it. */
  public static final class Numbered {
    public final Resource resource;
    public final int number;

    private Numbered(Resource resource, int number) {
      this.resource = resource;
      this.number = number;
    }
  }

  private final Identities<Numbered> resources = new Identities<>();
  private int count;

  public static ResourceIndex of(List<Resource> primary, List<Resource> included) {
    ResourceIndex index = new ResourceIndex();
    for (Resource resource : primary) {
      index.add(resource);
    }
    for (Resource resource : included) {
      index.add(resource);
    }
    return index;
  }

  /** Adds a resource, and returns the one that had its identity before, if any. */
  public @Nullable Resource add(Resource resource) {
    ResourceIdentifier identifier = resource.identifier();
    Numbered added = new Numbered(resource, count++);
    Numbered first = resources.add(identifier.type(), identifier.id(), identifier.lid(), added);
    return first == null ? null : first.resource;
  }

  /** Adds resources and returns the new ones. Dropping a repeat that differs would lose data. */
  public <R extends Resource> List<R> addDistinct(Iterable<? extends R> candidates) {
    List<R> added = new ArrayList<>();
    for (R resource : candidates) {
      Resource first = add(resource);
      if (first == null) {
        added.add(resource);
      } else if (!first.equals(resource)) {
        throw new IllegalArgumentException(
            "A document cannot have two different resources that are "
                + Violations.excerpt(resource.identifier()));
      }
    }
    return Collections.unmodifiableList(added);
  }

  public @Nullable Resource find(ResourceIdentifier identifier) {
    Numbered found = numbered(identifier);
    return found == null ? null : found.resource;
  }

  public @Nullable Numbered numbered(ResourceIdentifier identifier) {
    return identifier.isComplete()
        ? resources.find(identifier.type(), identifier.id(), identifier.lid())
        : null;
  }
}
