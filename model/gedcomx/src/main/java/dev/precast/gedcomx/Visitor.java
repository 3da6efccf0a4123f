package dev.precast.gedcomx;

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

  default void relationship(Relationship relationship) {}
}
