package dev.precast.jsonapi.internal;

import dev.precast.jsonapi.Resource;

/** Takes the facts about a model. */
public interface Declarations {
  /** Gives the value of {@code type}. */
  void type(String name);

  /**
   * Adds attributes that cannot be null. Code that release 0.1.0 generated adds its patches too.
   */
  void attributes(String... names);

  /** Adds attributes that are left out when they were built as null. */
  void nullableAttributes(String... names);

  /** Adds attributes that are patches. */
  void patchAttributes(String... names);

  /** Adds attributes that a flattened model writes, and for which null is the same as absent. */
  void flattenedAttributes(String... names);

  /** Gives the other names under which an attribute is read. */
  void aliases(String attribute, String... aliases);

  /** Adds the next relationship. Its first name is the one that is written. */
  void toOne(Class<? extends Resource> target, String... names);

  /** Like {@link #toOne}. */
  void toMany(Class<? extends Resource> target, String... names);

  /** Makes a resource without the relationship at a position an error. */
  void requireRelationship(int index);

  /** Makes a resource without an id an error. */
  void requireId();

  /** Adds the names of members, at any depth in the attributes, that no error may show. */
  void redact(String... names);

  /** Keeps the attributes and relationships that the model does not name. */
  void keepUnknown();

  /** Makes a relationship that the model does not name an error. */
  void rejectUnknown();

  /** Makes the model take the types that its parent does not know. */
  void fallback();

  /** Says that values are records or classes, which are made once their envelope is complete. */
  void constructed();
}
