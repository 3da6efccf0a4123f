package dev.precast.annotation;

/** What reading does with a member that the model does not name. */
public enum Unknown {
  /** Checks that it is valid JSON and passes over it, or keeps it in the {@link JsonExtras}. */
  SKIP,
  /** Fails with an error that names it. */
  REJECT
}
