package dev.precast.impl.read;

import dev.precast.impl.text.PlainText;
import dev.precast.impl.text.Words;

/**
 * A short map key or tag that was seen before. Documents repeat few of them many times, so a small
 * shared table saves making each again. Entries are immutable, so threads may race on it.
 */
final class Symbol {
  /** The longest text that three words hold with its closing quote. */
  static final int MAX_LENGTH = 23;

  private static final Symbol[] RECENT = new Symbol[1024];

  private final long first;
  private final long second;
  private final long third;
  private final String text;

  private Symbol(long first, long second, long third, String text) {
    this.first = first;
    this.second = second;
    this.third = third;
    this.text = text;
  }

  /** Returns the plain ASCII text at {@code at}. A word must fit behind it. */
  static String of(byte[] buf, int at, int length) {
    long last = Words.get(buf, at + (length & -8)) & ((1L << (length << 3)) - 1);
    long first = length < 8 ? last : Words.get(buf, at);
    long second = length < 16 ? last : Words.get(buf, at + 8);
    long third = last + ((long) length << 56);
    int slot = (int) (((first + 31 * second + third) * 0x9E3779B97F4A7C15L) >>> 54);
    Symbol known = RECENT[slot];
    if (known != null && known.first == first && known.second == second && known.third == third) {
      return known.text;
    }
    String text = PlainText.string(buf, at, length);
    RECENT[slot] = new Symbol(first, second, third, text);
    return text;
  }
}
