package dev.precast.jsonapi;

import dev.precast.JsonValue;
import org.jspecify.annotations.Nullable;

/** A relationship as a model declares it. */
final class Field {
  /** Stands in where no model declares the relationship. */
  static final Field ANY = untyped("");

  final String name;
  final Class<? extends Resource> target;
  final boolean toMany;

  Field(String name, Class<? extends Resource> target, boolean toMany) {
    this.name = name;
    this.target = target;
    this.toMany = toMany;
  }

  static Field untyped(String name) {
    return new Field(name, Resource.class, false);
  }

  Relationship<?> create(
      @Nullable Object linkage, @Nullable Links links, @Nullable JsonValue rest) {
    return toMany || (this == ANY && linkage instanceof Target[])
        ? new ToMany<>(this, linkage, links, rest)
        : new ToOne<>(this, linkage, links, rest);
  }
}
