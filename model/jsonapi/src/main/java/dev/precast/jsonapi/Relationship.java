package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.DeclaredRelationship;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.Target;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@link ToOne} and {@link ToMany} share. {@code equals}, {@code hashCode} and {@code
 * toString} stop at the identifiers, so they are safe in a graph with cycles.
 *
 * @param <R> the type of the related resources
 */
public abstract class Relationship<R extends Resource> {
  /** How much a relationship says about its targets. */
  public enum State {
    /** The resource does not have the relationship, as in a sparse fieldset. It is not written. */
    ABSENT,
    /** It has no {@code data}, so the targets are unknown. Its links may lead to them. */
    NO_LINKAGE,
    /** It is known to have no target. In a request, this clears it. */
    EMPTY,
    /** It has identifiers, but not every one has its resource at hand. */
    UNRESOLVED,
    /** It has identifiers, and the resource of each. */
    RESOLVED
  }

  final RelationshipParts parts;

  Relationship(RelationshipParts parts) {
    this.parts = parts;
  }

  /** Returns how much is known about the targets. */
  public final State state() {
    if (parts.linkage == null) {
      return parts.rest == null ? State.ABSENT : State.NO_LINKAGE;
    }
    Target[] targets = parts.targets();
    for (Target target : targets) {
      if (resolve(target) == null) {
        return State.UNRESOLVED;
      }
    }
    return targets.length == 0 ? State.EMPTY : State.RESOLVED;
  }

  /** Returns the identifiers in the linkage, each with its meta. */
  public final List<ResourceIdentifier> identifiers() {
    return parts.identifiers();
  }

  /** Returns the relationship's links, which are empty if it has none. */
  public final Links links() {
    return parts.links();
  }

  /** Returns the relationship's meta, which is empty if it has none. */
  public final Map<String, JsonValue> meta() {
    return parts.meta();
  }

  /** Reads the meta as a model, as in {@code metaAs(TotalsJson.CODEC)}. */
  public final <T> T metaAs(JsonCodec<T> codec) {
    return Trees.bind(JsonValue.object(meta()), codec, "/meta");
  }

  @SuppressWarnings("unchecked") // The field's class is that of R, or else the builder took an R.
  final @Nullable R resolve(Target target) {
    Resource resource = target.resource;
    return parts.field.target.isInstance(resource) ? (R) resource : null;
  }

  /** Returns why the first target that is missing is so, or null unless the state is UNRESOLVED. */
  public final @Nullable String whyUnresolved() {
    for (Target target : parts.targets()) {
      if (resolve(target) == null) {
        return subject()
            + " refers to "
            + Violations.excerpt(target.identifier)
            + ", which "
            + fault(target);
      }
    }
    return null;
  }

  private String subject() {
    return parts.field == DeclaredRelationship.ANY
        ? "The relationship"
        : "The relationship " + Violations.excerpt(parts.field.name);
  }

  private static String fault(Target target) {
    Resource resource = target.resource;
    if (!target.identifier.isComplete()) {
      return "is not a complete identifier";
    } else if (resource == null) {
      return "is not included";
    }
    String misfit =
        resource instanceof UntypedResource ? ((UntypedResource) resource).whyUntyped() : null;
    return misfit == null
        ? "has a type that the relationship does not declare"
        : "does not fit its model: " + misfit;
  }

  /** Explains why there is no resource to return. */
  final JsonApiException failure() {
    String unresolved = whyUnresolved();
    if (unresolved != null) {
      return new JsonApiException(unresolved);
    }
    String subject = subject();
    if (parts.linkage != null) {
      return new JsonApiException(subject + " is empty");
    }
    String related = links().related();
    return new JsonApiException(
        subject
            + (parts.rest == null ? " is absent" : " has no linkage")
            + (related == null ? "" : "; its related link is " + Violations.excerpt(related)));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    if (!(other instanceof Relationship)) {
      return false;
    }
    Relationship<?> that = (Relationship<?>) other;
    return (this instanceof ToOne) == (that instanceof ToOne) && parts.hasContentOf(that.parts);
  }

  @Override
  public final int hashCode() {
    return parts.hashCode();
  }

  @Override
  public final String toString() {
    return parts.describe(this instanceof ToMany);
  }
}
