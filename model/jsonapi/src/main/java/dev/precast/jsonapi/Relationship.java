package dev.precast.jsonapi;

import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** The linkage {@code "data": null}. */
  static final Object NULL = new Object();

  static final Target[] NO_TARGETS = {};

  /** What the model declares; {@link Field#ANY} in a relationship that was built. */
  final Field field;

  /** The form of {@code data}: null without one, or {@link #NULL}, a target or an array of them. */
  final @Nullable Object linkage;

  final @Nullable Links links;

  /** The other members, or what came in place of an object. Null if the relationship is absent. */
  final @Nullable JsonValue rest;

  Relationship(
      Field field, @Nullable Object linkage, @Nullable Links links, @Nullable JsonValue rest) {
    this.field = field;
    this.linkage = linkage;
    this.links = links;
    this.rest = rest;
  }

  /** Returns how much is known about the targets. */
  public final State state() {
    if (linkage == null) {
      return rest == null ? State.ABSENT : State.NO_LINKAGE;
    }
    Target[] targets = targets();
    for (Target target : targets) {
      if (resolve(target) == null) {
        return State.UNRESOLVED;
      }
    }
    return targets.length == 0 ? State.EMPTY : State.RESOLVED;
  }

  /** Returns the identifiers in the linkage, each with its meta. */
  public final List<ResourceIdentifier> identifiers() {
    List<ResourceIdentifier> identifiers = new ArrayList<>();
    for (Target target : targets()) {
      identifiers.add(target.identifier);
    }
    return Collections.unmodifiableList(identifiers);
  }

  /** Returns the relationship's links, which are empty if it has none. */
  public final Links links() {
    return links == null ? Links.EMPTY : links;
  }

  /** Returns the relationship's meta, which is empty if it has none. */
  public final Map<String, JsonValue> meta() {
    return Trees.of(Trees.of(rest).get("meta"));
  }

  final Target[] targets() {
    if (linkage instanceof Target) {
      return new Target[] {(Target) linkage};
    }
    return linkage instanceof Target[] ? (Target[]) linkage : NO_TARGETS;
  }

  @SuppressWarnings("unchecked") // The field's class is that of R, or else the builder took an R.
  final @Nullable R resolve(Target target) {
    Resource resource = target.resource;
    return field.target.isInstance(resource) ? (R) resource : null;
  }

  final JsonValue restWithoutLinks() {
    return Trees.without(rest, "links");
  }

  /** Explains why there is no resource to return. */
  final JsonApiException failure() {
    String subject =
        field == Field.ANY
            ? "The relationship"
            : "The relationship " + Violations.excerpt(field.name);
    for (Target target : targets()) {
      if (resolve(target) == null) {
        String reason;
        if (!target.identifier.isComplete()) {
          reason = "is not a complete identifier";
        } else if (target.resource == null) {
          reason = "is not included";
        } else {
          reason = "has a type that the relationship does not declare";
        }
        return new JsonApiException(
            subject + " refers to " + Violations.excerpt(target.identifier) + ", which " + reason);
      }
    }
    if (linkage != null) {
      return new JsonApiException(subject + " is empty");
    }
    String related = links().related();
    return new JsonApiException(
        subject
            + (rest == null ? " is absent" : " has no linkage")
            + (related == null ? "" : "; its related link is " + Violations.excerpt(related)));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    if (!(other instanceof Relationship)) {
      return false;
    }
    Relationship<?> that = (Relationship<?>) other;
    return (this instanceof ToOne) == (that instanceof ToOne)
        && (rest == null) == (that.rest == null)
        && (linkage == null) == (that.linkage == null)
        && identifiers().equals(that.identifiers())
        && links().equals(that.links())
        && meta().equals(that.meta());
  }

  @Override
  public final int hashCode() {
    return Objects.hash(identifiers(), links(), meta());
  }

  @Override
  public final String toString() {
    if (linkage == null) {
      return rest == null ? "absent" : "no linkage";
    }
    List<ResourceIdentifier> identifiers = identifiers();
    if (this instanceof ToMany) {
      return identifiers.toString();
    }
    return identifiers.isEmpty() ? "empty" : identifiers.get(0).toString();
  }
}
