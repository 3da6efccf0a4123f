package dev.precast.jsonapi.impl.model;

/** Why an included resource could not be read as its model. */
public final class Misfit {
  public final String message;

  /** Whether that model has redacted attributes, which the untyped resource must not show. */
  public final boolean hasSecrets;

  public Misfit(String message, boolean hasSecrets) {
    this.message = message;
    this.hasSecrets = hasSecrets;
  }
}
