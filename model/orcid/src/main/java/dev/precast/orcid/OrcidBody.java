package dev.precast.orcid;

import dev.precast.annotation.JsonCheck;

/** An object that is the body of an endpoint, or that gives such a body its shape. */
public interface OrcidBody extends Extensible {
  /**
   * Refuses the members that mark an error or another endpoint's body. Almost every member of an
   * ORCID object is optional, so such a body would otherwise read as an empty one. Reading and
   * building call this.
   *
   * @throws IllegalArgumentException if {@link #extras()} has such a member
   */
  @JsonCheck
  default void checkEndpoint() {
    Endpoints.refuseMarks(extras());
  }
}
