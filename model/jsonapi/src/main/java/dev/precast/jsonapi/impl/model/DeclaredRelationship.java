package dev.precast.jsonapi.impl.model;

import dev.precast.JsonValue;
import dev.precast.internal.Name;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.Trees;
import org.jspecify.annotations.Nullable;

/** A relationship as a model declares it. */
public final class DeclaredRelationship {
  /** Stands in where no model declares the relationship. */
  public static final DeclaredRelationship ANY = untyped("");

  /** Null if no model declares it. */
  public final @Nullable ResourceModel owner;

  public final String name;
  public final Class<? extends Resource> target;
  public final boolean toMany;

  /** The relationship <code>{"data": null}</code>, which is common enough to share. */
  public final RelationshipParts justNull;

  /** How an identifier was last spelt. It is only a hint and is immutable, so threads may race. */
  public @Nullable IdentifierForm form;

  DeclaredRelationship(
      @Nullable ResourceModel owner,
      String name,
      Class<? extends Resource> target,
      boolean toMany) {
    this.owner = owner;
    this.name = name;
    this.target = target;
    this.toMany = toMany;
    this.justNull = create(RelationshipParts.NULL, null, Trees.NONE);
  }

  public static DeclaredRelationship untyped(String name) {
    return new DeclaredRelationship(null, name, Resource.class, false);
  }

  public static Name[] names(DeclaredRelationship[] fields) {
    Name[] names = new Name[fields.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = Name.of(fields[i].name);
    }
    return names;
  }

  public boolean canHold(RelationshipParts relationship) {
    return toMany
        || !(relationship.linkage instanceof Target[])
        || relationship.targets().length < 2;
  }

  /** Returns a relationship as this field's own. */
  public RelationshipParts adopt(RelationshipParts other) {
    return other.field == this ? other : create(other.linkage, other.links, other.rest);
  }

  public RelationshipParts create(
      @Nullable Object linkage, @Nullable Links links, @Nullable JsonValue rest) {
    return new RelationshipParts(this, linkage, links, rest);
  }
}
