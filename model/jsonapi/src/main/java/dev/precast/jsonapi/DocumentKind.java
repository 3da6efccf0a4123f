package dev.precast.jsonapi;

/** What a document is for, which decides what it must and may contain. */
public enum DocumentKind {
  /** Any document that a server sends. */
  RESPONSE,
  /** The body of a POST that creates a resource. */
  CREATE,
  /** The body of a PATCH that updates a resource. */
  UPDATE,
  /** The body of a request that changes a relationship. */
  RELATIONSHIP,
  /**
   * The body of an Atomic Operations request. The extension has no schema, so it is judged by
   * {@link Rules#SPECIFICATION} whichever rules are asked for.
   */
  OPERATIONS
}
