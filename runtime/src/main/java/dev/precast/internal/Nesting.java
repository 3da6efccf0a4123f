package dev.precast.internal;

import dev.precast.JsonException;

/** What {@link Input} and {@link Output} have in common: each knows where in a document it is. */
public abstract class Nesting {
  // The three ways in which a wrapper says null: null, {"value": null} and {}. With the mark of a
  // value that came without one, they take two bits.
  static final int NULL_WRAPPER = 0;
  static final int NULL_INSIDE = 1;
  static final int EMPTY_WRAPPER = 2;
  static final int NO_WRAPPER = 3;
  static final int WRAPPER_BITS = 3;

  // The form of a value goes by its first byte: see Probes. It takes three bits.
  static final int NULL_FORM = 0;
  static final int STRING_FORM = 1;
  static final int FORM_BITS = 7;

  static final int DECIMALS_BITS = 15;

  Nesting() {}

  /** Returns an error about the value that was just read, or is being written. */
  public final JsonException error(String reason) {
    return errorAtValue(reason);
  }

  abstract JsonException errorAtValue(String reason);
}
