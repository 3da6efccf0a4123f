package dev.precast.packer.deflate;

/**
 * A literal or a copy, with the symbols that RFC 1951, section 3.2.5, gives it.
 *
 * @param length 1 for a literal, or how many bytes to copy
 * @param value the literal, or how far back the copy starts
 */
record Token(int length, int value) {
  static final int END = 256;
  static final int SYMBOLS = 286;
  static final int DISTANCES = 30;
  static final int MIN_COPY = 3;
  static final int MAX_COPY = 258;

  boolean isCopy() {
    return length > 1;
  }

  int symbol() {
    return isCopy() ? lengthSymbol(length) : value;
  }

  static int lengthSymbol(int length) {
    int extra = lengthBits(length);
    return length == MAX_COPY ? 285 : 257 + 4 * extra + ((length - MIN_COPY) >> extra);
  }

  static int lengthBits(int length) {
    return length == MAX_COPY
        ? 0
        : Math.max(0, 29 - Integer.numberOfLeadingZeros(length - MIN_COPY));
  }

  static int distanceSymbol(int distance) {
    int extra = distanceBits(distance);
    return 2 * extra + ((distance - 1) >> extra);
  }

  static int distanceBits(int distance) {
    return Math.max(0, 30 - Integer.numberOfLeadingZeros(distance - 1));
  }
}
