package dev.precast.internal;

/**
 * A member's name as the writer spells it, ready to compare and to copy a word at a time. Only the
 * runtime implements it, with a class that differs between versions of Java.
 */
public interface Name {
  static Name of(String text) {
    return NameBytes.quoted(text);
  }

  /** Returns ASCII that is compared as it stands, for {@link Input#nextBetween}. */
  static Name verbatim(String json) {
    return NameBytes.unquoted(json);
  }
}
