package dev.precast.gedcomx;

import dev.precast.JsonValue;
import dev.precast.gedcomx.familysearch.ChildAndParentsRelationship;

/** Hears what a {@link Walker} finds. */
interface Visitor {
  /** Any object of the model, before its members. */
  default void node(Node node, Location at) {}

  /** An object with an id, inside an extension that has no model. */
  default void foreignId(String id, Location at) {}

  /** A required property that is absent, null or an empty list. */
  default void missing(Location at, String name) {}

  /** A URI, and the type of what it must lead to: {@code Node} if anything will do. */
  default void reference(String uri, Class<? extends Node> target, Location at) {}

  default void identifiers(Identified owner, Location at) {}

  default void date(Date date, Location at) {}

  default void place(PlaceDescription place, Location at) {}

  default void agent(Agent agent, Location at) {}

  default void document(Document document, Location at) {}

  default void person(Person person) {}

  default void relationship(Relationship relationship) {}

  default void childAndParents(ChildAndParentsRelationship relationship) {}

  /** The document in an entry, if the outermost document is a feed. The walk does not enter it. */
  default void entry(JsonValue document, Location at) {}
}
