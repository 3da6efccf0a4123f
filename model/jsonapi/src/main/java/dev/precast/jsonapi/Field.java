package dev.precast.jsonapi;

import dev.precast.JsonValue;
import dev.precast.internal.Name;
import dev.precast.jsonapi.impl.Trees;
import org.jspecify.annotations.Nullable;

/** A relationship as a model declares it. */
final class Field {
  /** Stands in where no model declares the relationship. */
  static final Field ANY = untyped("");

  final String name;
  final Class<? extends Resource> target;
  final boolean toMany;

  /** The relationship <code>{"data": null}</code>, which is common enough to share. */
  final Relationship<?> justNull;

  /** How an identifier was last spelt. It is only a hint and is immutable, so threads may race. */
  @Nullable IdentifierForm form;

  Field(String name, Class<? extends Resource> target, boolean toMany) {
    this.name = name;
    this.target = target;
    this.toMany = toMany;
    this.justNull = create(Relationship.NULL, null, Trees.NONE);
  }

  static Field untyped(String name) {
    return new Field(name, Resource.class, false);
  }

  static Name[] names(Field[] fields) {
    Name[] names = new Name[fields.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = Name.of(fields[i].name);
    }
    return names;
  }

  boolean canHold(Relationship<?> relationship) {
    return toMany
        || !(relationship.linkage instanceof Target[])
        || relationship.targets().length < 2;
  }

  /** Returns a relationship as this field's own. */
  Relationship<?> adopt(Relationship<?> other) {
    return other.field == this ? other : create(other.linkage, other.links, other.rest);
  }

  Relationship<?> create(
      @Nullable Object linkage, @Nullable Links links, @Nullable JsonValue rest) {
    return toMany || (this == ANY && linkage instanceof Target[])
        ? new ToMany<>(this, linkage, links, rest)
        : new ToOne<>(this, linkage, links, rest);
  }
}
