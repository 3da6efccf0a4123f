package dev.precast.annotation;

/** How the JSON of a {@link JsonSubtypes} parent says which subtype it is. */
public enum Tagging {
  /** A member of the object holds the tag: <code>{"type": "circle", "radius": 1}</code>. */
  MEMBER,

  /**
   * The tag is the name of an object's only member: <code>{"circle": {"radius": 1}}</code>. A
   * fallback gets the whole of any object that has no known tag, and is not wrapped. A subtype's
   * own codec does not wrap it either.
   */
  WRAPPER,

  /**
   * There is no tag. The kind of JSON value decides, and among objects their members do. The
   * compiler checks that what one subtype writes can never be read as another.
   *
   * <p>An object fits a subtype if it has all of its required and {@link JsonConstant constant}
   * members, unless only one subtype is an object. Two subtypes can be told apart if they have
   * different constants under one name, or if one requires a member that the other does not
   * declare. An object that fits both is read as that one. If each requires such a member, an
   * object that has both goes to the fallback, or is an error if there is none.
   *
   * <p>A fallback gets whatever is left of the kinds that it can read. The check cannot see into
   * extras, so do not give a value extras that would make it fit another subtype, or give a
   * fallback another subtype's constant.
   */
  NONE
}
