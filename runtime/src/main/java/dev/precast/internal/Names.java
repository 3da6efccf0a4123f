package dev.precast.internal;

import java.util.HashMap;
import java.util.Map;

/** The names that one reader knows, each with its position in the list. */
public final class Names {
  final Name[] all;

  /** The length of the longest, in chars. */
  final int longest;

  private final Map<String, Integer> byText = new HashMap<>();

  /** An open-addressed table of positions plus one, at most a quarter full. */
  private final char[] slots;

  private Names(Name[] all) {
    this.all = all;
    this.slots = new char[Integer.highestOneBit(all.length | 1) << 3];
    int most = 0;
    for (int i = 0; i < all.length; i++) {
      Name name = all[i];
      most = Math.max(most, name.text.length());
      byText.put(name.text, i);
      int slot = hash(name.first, name.length);
      while (slots[slot & (slots.length - 1)] != 0) {
        slot++;
      }
      slots[slot & (slots.length - 1)] = (char) (i + 1);
    }
    this.longest = most;
  }

  public static Names of(Name... names) {
    return new Names(names);
  }

  private static int hash(long firstWord, int length) {
    long kept = length < 8 ? firstWord << (64 - (length << 3)) : firstWord;
    return (int) ((kept * 0x9E3779B97F4A7C15L) >>> 48) + length;
  }

  /** Returns the position of the quoted name at {@code at}, or -1. A word must fit there. */
  int find(byte[] buf, int at, int length) {
    for (int slot = hash(Words.get(buf, at), length); ; slot++) {
      int index = slots[slot & (slots.length - 1)] - 1;
      if (index < 0 || (all[index].length == length && all[index].isAt(buf, at))) {
        return index;
      }
    }
  }

  /** Returns the position of a name, or -1. */
  public int find(String text) {
    Integer index = byText.get(text);
    return index == null ? -1 : index;
  }
}
