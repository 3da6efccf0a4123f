package dev.precast.jsonapi.impl.model;

import dev.precast.JsonValue;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A relationship object, of which a {@code ToOne} or a {@code ToMany} is a view. */
public final class RelationshipParts {
  /** The linkage {@code "data": null}. */
  public static final Object NULL = new Object();

  public static final Target[] NO_TARGETS = {};

  /** What the model declares; {@link DeclaredRelationship#ANY} in one that was built. */
  public final DeclaredRelationship field;

  /** The form of {@code data}: null without one, or {@link #NULL}, a target or an array of them. */
  public final @Nullable Object linkage;

  public final @Nullable Links links;

  /** The other members, or what came in place of an object. Null if the relationship is absent. */
  public final @Nullable JsonValue rest;

  RelationshipParts(
      DeclaredRelationship field,
      @Nullable Object linkage,
      @Nullable Links links,
      @Nullable JsonValue rest) {
    this.field = field;
    this.linkage = linkage;
    this.links = links;
    this.rest = rest;
  }

  /** Goes by the model, or without one by the form of the linkage. */
  public boolean isToMany() {
    return field.toMany || (field == DeclaredRelationship.ANY && linkage instanceof Target[]);
  }

  public Target[] targets() {
    if (linkage instanceof Target) {
      return new Target[] {(Target) linkage};
    }
    return linkage instanceof Target[] ? (Target[]) linkage : NO_TARGETS;
  }

  public List<ResourceIdentifier> identifiers() {
    List<ResourceIdentifier> identifiers = new ArrayList<>();
    for (Target target : targets()) {
      identifiers.add(target.identifier);
    }
    return Collections.unmodifiableList(identifiers);
  }

  public Links links() {
    return links == null ? Links.EMPTY : links;
  }

  public Map<String, JsonValue> meta() {
    return Trees.of(Trees.of(rest).get("meta"));
  }

  /** Returns whether its links say that the linkage is one page among several. */
  public boolean isOnePage() {
    Links all = links();
    String first = all.first();
    String last = all.last();
    return all.next() != null
        || all.prev() != null
        || (first != null && last != null && !first.equals(last));
  }

  public RelationshipParts withLinks(Links others) {
    return with(others.isEmpty() ? null : others, Trees.without(rest, "links"));
  }

  public RelationshipParts withMeta(Map<String, JsonValue> meta) {
    return with(links, Trees.withMeta(rest, meta));
  }

  /** A relationship object must have a member, so one that would have none is absent. */
  private RelationshipParts with(@Nullable Links newLinks, JsonValue newRest) {
    boolean isEmpty = linkage == null && newLinks == null && newRest.asObject().isEmpty();
    return field.create(linkage, newLinks, isEmpty ? null : newRest);
  }

  /** Compares all but whether they are to-many, which a view knows better. */
  public boolean hasContentOf(RelationshipParts that) {
    return (rest == null) == (that.rest == null)
        && (linkage == null) == (that.linkage == null)
        && identifiers().equals(that.identifiers())
        && links().equals(that.links())
        && meta().equals(that.meta());
  }

  public String describe(boolean asToMany) {
    if (linkage == null) {
      return rest == null ? "absent" : "no linkage";
    }
    List<ResourceIdentifier> identifiers = identifiers();
    if (asToMany) {
      return identifiers.toString();
    }
    return identifiers.isEmpty() ? "empty" : identifiers.get(0).toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RelationshipParts
        && isToMany() == ((RelationshipParts) other).isToMany()
        && hasContentOf((RelationshipParts) other);
  }

  @Override
  public int hashCode() {
    return Objects.hash(identifiers(), links(), meta());
  }

  @Override
  public String toString() {
    return describe(isToMany());
  }
}
