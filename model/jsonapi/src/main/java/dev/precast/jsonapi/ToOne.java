package dev.precast.jsonapi;

import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.DeclaredRelationship;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.Target;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A relationship to at most one resource. It is never null: {@link #state()} says what is known.
 *
 * @param <R> the type of the related resource
 */
public final class ToOne<R extends Resource> extends Relationship<R> {
  ToOne(RelationshipParts parts) {
    super(parts);
  }

  /**
   * Returns a relationship to a resource, which a response can then include.
   *
   * @throws IllegalArgumentException if the resource has neither an id nor a local id
   */
  public static <R extends Resource> ToOne<R> of(R resource) {
    return new ToOne<>(DeclaredRelationship.ANY.create(Target.of(resource), null, Trees.NONE));
  }

  /** Returns a relationship that only names its target. */
  public static <R extends Resource> ToOne<R> ofIdentifier(ResourceIdentifier identifier) {
    return new ToOne<>(DeclaredRelationship.ANY.create(Target.of(identifier), null, Trees.NONE));
  }

  /** Returns a relationship with {@code "data": null}, which in a request clears it. */
  public static <R extends Resource> ToOne<R> empty() {
    return new ToOne<>(DeclaredRelationship.ANY.create(RelationshipParts.NULL, null, Trees.NONE));
  }

  /** Returns a relationship that is not written, so that a request leaves it as it is. */
  public static <R extends Resource> ToOne<R> absent() {
    return new ToOne<>(DeclaredRelationship.ANY.create(null, null, null));
  }

  /**
   * Returns the related resource.
   *
   * @throws JsonApiException unless the relationship is resolved; it says why, and names the target
   */
  public R get() {
    R resource = orNull();
    if (resource == null) {
      throw failure();
    }
    return resource;
  }

  /** Returns the related resource, or null unless the relationship is resolved. */
  public @Nullable R orNull() {
    Target target = target();
    return target == null ? null : resolve(target);
  }

  /** Returns the target's identifier, included or not, or null if there is none. */
  public @Nullable ResourceIdentifier identifier() {
    Target target = target();
    return target == null ? null : target.identifier;
  }

  /** Returns a copy with these links. Without linkage, it is absent unless it has links or meta. */
  public ToOne<R> withLinks(Links links) {
    return new ToOne<>(parts.withLinks(links));
  }

  /** Returns a copy with this meta. Without linkage, it is absent unless it has links or meta. */
  public ToOne<R> withMeta(Map<String, JsonValue> meta) {
    return new ToOne<>(parts.withMeta(meta));
  }

  private @Nullable Target target() {
    if (parts.linkage instanceof Target) {
      return (Target) parts.linkage;
    }
    Target[] targets = parts.targets();
    return targets.length == 0 ? null : targets[0];
  }
}
