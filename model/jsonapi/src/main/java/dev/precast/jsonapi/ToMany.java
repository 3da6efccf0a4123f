package dev.precast.jsonapi;

import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.DeclaredRelationship;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A relationship to any number of resources. It is never null: {@link #state()} says what is known.
 *
 * @param <R> the type of the related resources
 */
public final class ToMany<R extends Resource> extends Relationship<R> {
  ToMany(RelationshipParts parts) {
    super(parts);
  }

  /**
   * Returns a relationship to resources, which a response can then include.
   *
   * @throws IllegalArgumentException if a resource has neither an id nor a local id
   */
  public static <R extends Resource> ToMany<R> of(Iterable<? extends R> resources) {
    List<Target> targets = new ArrayList<>();
    for (R resource : resources) {
      targets.add(Target.of(resource));
    }
    return to(targets);
  }

  /** Returns a relationship that only names its targets. */
  public static <R extends Resource> ToMany<R> ofIdentifiers(
      Iterable<ResourceIdentifier> identifiers) {
    List<Target> targets = new ArrayList<>();
    for (ResourceIdentifier identifier : identifiers) {
      targets.add(Target.of(identifier));
    }
    return to(targets);
  }

  /** Returns a relationship with {@code "data": []}, which in a request clears it. */
  public static <R extends Resource> ToMany<R> empty() {
    return to(Collections.emptyList());
  }

  /** Returns a relationship that is not written, so that a request leaves it as it is. */
  public static <R extends Resource> ToMany<R> absent() {
    return new ToMany<>(DeclaredRelationship.ANY.create(null, null, null));
  }

  private static <R extends Resource> ToMany<R> to(List<Target> targets) {
    return new ToMany<>(
        DeclaredRelationship.ANY.create(
            targets.toArray(RelationshipParts.NO_TARGETS), null, Trees.NONE));
  }

  /**
   * Returns all the related resources, in the order of the linkage.
   *
   * @throws JsonApiException unless the relationship is resolved or empty; it says why, and names
   *     the first target that is missing
   */
  public List<R> get() {
    List<R> resources = orNull();
    if (resources == null) {
      throw failure();
    }
    return resources;
  }

  /** Returns all the related resources, or null unless the relationship is resolved or empty. */
  public @Nullable List<R> orNull() {
    List<R> resources = resolved();
    return parts.linkage != null && resources.size() == parts.targets().length ? resources : null;
  }

  /** Returns those related resources that are at hand, which may be some of them or none. */
  public List<R> resolved() {
    Target[] targets = parts.targets();
    List<R> resources = new ArrayList<>(targets.length);
    for (Target target : targets) {
      R resource = resolve(target);
      if (resource != null) {
        resources.add(resource);
      }
    }
    return Collections.unmodifiableList(resources);
  }

  /** Returns a copy with these links. Without linkage, it is absent unless it has links or meta. */
  public ToMany<R> withLinks(Links links) {
    return new ToMany<>(parts.withLinks(links));
  }

  /** Returns a copy with this meta. Without linkage, it is absent unless it has links or meta. */
  public ToMany<R> withMeta(Map<String, JsonValue> meta) {
    return new ToMany<>(parts.withMeta(meta));
  }
}
