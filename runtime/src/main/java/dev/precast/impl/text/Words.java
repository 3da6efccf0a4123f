package dev.precast.impl.text;

/**
 * Loads and stores eight bytes as one long, a "word", with the first byte lowest. Java 11 and later
 * get a faster version of this class.
 */
public final class Words {
  private Words() {}

  public static long get(byte[] bytes, int at) {
    return (long) bytes[at + 7] << 56
        | (bytes[at + 6] & 0xFFL) << 48
        | (bytes[at + 5] & 0xFFL) << 40
        | (bytes[at + 4] & 0xFFL) << 32
        | (bytes[at + 3] & 0xFFL) << 24
        | (bytes[at + 2] & 0xFFL) << 16
        | (bytes[at + 1] & 0xFFL) << 8
        | (bytes[at] & 0xFFL);
  }

  public static void put(byte[] bytes, int at, long word) {
    putInt(bytes, at + 4, (int) (word >> 32));
    putInt(bytes, at, (int) word);
  }

  /** Stores four bytes. There must be room for eight, and the other four may be overwritten. */
  public static void putInt(byte[] bytes, int at, int word) {
    bytes[at + 3] = (byte) (word >> 24);
    bytes[at + 2] = (byte) (word >> 16);
    bytes[at + 1] = (byte) (word >> 8);
    bytes[at] = (byte) word;
  }

  /** Returns the upper half of the unsigned 128-bit product. */
  public static long multiplyHigh(long a, long b) {
    long aLow = a & 0xFFFFFFFFL;
    long bLow = b & 0xFFFFFFFFL;
    long middle = (a >>> 32) * bLow + ((aLow * bLow) >>> 32);
    long carry = aLow * (b >>> 32) + (middle & 0xFFFFFFFFL);
    return (a >>> 32) * (b >>> 32) + (middle >>> 32) + (carry >>> 32);
  }
}
