package dev.precast.internal;

import java.util.HashMap;
import java.util.Map;

/** The names that one reader knows, each with its position in the list. */
public final class Names {
  final Name[] all;

  /** The length of the longest, in chars. */
  final int longest;

  private final Map<String, Integer> byText = new HashMap<>();

  /**
   * An open-addressed table, at most a quarter full. An entry has one half of a name's hash, and in
   * its lower half the name's position plus one.
   */
  private final int[] table;

  private Names(Name[] all) {
    this.all = all;
    this.table = new int[Integer.highestOneBit(all.length | 1) << 3];
    int most = 0;
    for (int i = 0; i < all.length; i++) {
      NameWords name = (NameWords) all[i];
      most = Math.max(most, name.toString().length());
      byText.put(name.toString(), i);
      long key = 0;
      boolean goesOn = true;
      for (int at = 1; goesOn && at < 24; at += 8) {
        long word = NameBytes.word(name.bytes(), at);
        key = extend(key, word);
        goesOn = ends(word) == 0;
      }
      int hash = hash(key);
      table[slot(hash)] = hash << 16 | (i + 1);
    }
    this.longest = most;
  }

  public static Names of(Name... names) {
    return new Names(names);
  }

  /** Returns a word whose lowest set bit, if any, is in the first quote or in a byte before it. */
  private static long ends(long word) {
    return ((word ^ 0x2222222222222222L) - 0x0101010101010101L) & 0x8080808080808080L;
  }

  private static long extend(long key, long word) {
    long ends = ends(word);
    return Long.rotateLeft(key, 29) + (word & (ends ^ (ends - 1)));
  }

  private static int hash(long key) {
    return (int) (((key ^ key >>> 32) * 0x9E3779B97F4A7C15L) >>> 32);
  }

  private int slot(int hash) {
    int mask = table.length - 1;
    int slot = hash >>> 16 & mask;
    return isFor(slot, hash) ? slot : probe(slot, hash);
  }

  private int probe(int from, int hash) {
    int slot = from;
    do {
      slot = (slot + 1) & (table.length - 1);
    } while (!isFor(slot, hash));
    return slot;
  }

  private boolean isFor(int slot, int hash) {
    return table[slot] >>> 16 == (char) hash || table[slot] == 0;
  }

  /**
   * Guesses a name's position from up to three words behind its opening quote, the first of which
   * must fit. Where the name ends before {@code lastWord}, -1 means that the writer spells none of
   * the names that way.
   */
  int guess(byte[] buf, int at, int lastWord) {
    long word = Words.get(buf, at);
    long key = extend(0, word);
    if (ends(word) == 0) {
      word = Words.get(buf, Math.min(at + 8, lastWord));
      key = extend(key, word);
      if (ends(word) == 0) {
        key = extend(key, Words.get(buf, Math.min(at + 16, lastWord)));
      }
    }
    return (char) table[slot(hash(key))] - 1;
  }

  /** Returns the position of a name, or -1. */
  public int find(String text) {
    Integer index = byText.get(text);
    return index == null ? -1 : index;
  }
}
