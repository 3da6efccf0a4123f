package dev.precast.internal;

import dev.precast.impl.EncodedName;

/** A member's name, prepared for reading and writing. Only the runtime implements it. */
public interface Name {
  static Name of(String text) {
    return EncodedName.quoted(text);
  }

  /** Returns ASCII that is compared as it stands, for {@link Input#nextBetween}. */
  static Name verbatim(String json) {
    return EncodedName.verbatim(json);
  }
}
