package dev.precast.internal;

import org.jspecify.annotations.Nullable;

/**
 * The same as the class for Java 8. The JIT trusts that a record's fields never change, so it
 * compiles a constant name into the instructions that compare and copy it.
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes the array, and equality is identity.
record NameWords(
    String text, byte[] bytes, int length, long first, long second, long third, long last)
    implements Name {
  // A record's own versions of these three would use reflection.

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return length;
  }

  @Override
  public String toString() {
    return text;
  }
}
