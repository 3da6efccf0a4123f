package dev.precast.internal;

/**
 * The one kind of {@link Name}, whose text is its {@link #toString}. Java 17 and later get a faster
 * version of this class, so its logic is in {@link NameBytes}.
 */
final class NameWords implements Name {
  private final String text;
  private final byte[] bytes;
  private final int length;
  private final long first;
  private final long second;
  private final long third;
  private final long last;

  NameWords(String text, byte[] bytes, int length, long first, long second, long third, long last) {
    this.text = text;
    this.bytes = bytes;
    this.length = length;
    this.first = first;
    this.second = second;
    this.third = third;
    this.last = last;
  }

  @Override
  public String toString() {
    return text;
  }

  /** Returns the name in quotes, and a colon. */
  byte[] bytes() {
    return bytes;
  }

  /** Returns the number of those bytes. */
  int length() {
    return length;
  }

  /** Returns the first of the three words that the bytes start with. */
  long first() {
    return first;
  }

  long second() {
    return second;
  }

  long third() {
    return third;
  }

  /** Returns the word that ends with the colon. */
  long last() {
    return last;
  }
}
