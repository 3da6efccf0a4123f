package dev.precast.processor.read;

/** A type is not known yet. Another processor may generate it, so its user waits a round. */
public final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message names the type. Javac has no name for one that has type arguments. */
  Unresolved(Object type) {
    super(type.toString().startsWith("<") ? "a generic type" : type.toString(), null, false, false);
  }

  /** Returns how messages refer to what is missing. */
  public String missing() {
    return String.valueOf(getMessage());
  }
}
