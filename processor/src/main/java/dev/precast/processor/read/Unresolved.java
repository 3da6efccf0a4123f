package dev.precast.processor.read;

/** A type is not known yet. Another processor may generate it, so its user waits a round. */
public final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unresolved(Object type) {
    super(type.toString(), null, false, false);
  }
}
