package dev.precast.jsonapi;

/** The two definitions of a valid JSON:API 1.1 document, which differ in both directions. */
public enum Rules {
  /** The verdict of the official JSON Schemas, with {@code dependencies} and {@code format}. */
  SCHEMA,
  /**
   * The prose of the specification and of the Atomic Operations extension. Unlike the schemas it
   * allows relative and null links, {@code hreflang} arrays, wider member names and extension
   * members, and it forbids a repeated type and id, an included resource that nothing links to, and
   * an attribute named like a relationship.
   */
  SPECIFICATION
}
