package dev.precast.processor.model;

/**
 * How a subtype is told from the others.
 *
 * @param isDeclared whether the value is from an annotation, and not the subtype's name
 * @param amongBare whether any tag of the parent is a number or a boolean
 */
public record Tag(
    String discriminator, Literal value, Fallback fallback, boolean isDeclared, boolean amongBare) {

  /** What a subtype gets besides the objects with its own tag. */
  public enum Fallback {
    NOTHING,
    UNKNOWN,
    UNTAGGED
  }

  public boolean isFallback() {
    return fallback != Fallback.NOTHING;
  }

  public boolean takesUntagged() {
    return fallback == Fallback.UNTAGGED;
  }

  /** Returns whether a value that has no other tag to write writes this one. */
  public boolean isWritten() {
    return isDeclared || !takesUntagged();
  }
}
