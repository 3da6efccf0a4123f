package dev.precast.impl.read;

import dev.precast.impl.EncodedName;
import dev.precast.impl.text.Words;
import dev.precast.internal.Name;
import java.util.HashMap;
import java.util.Map;

/** The names that one reader knows, found by their text or by their bytes in the input. */
public final class NameTable {
  private final EncodedName[] all;
  private final int longest;
  private final Map<String, Integer> byText = new HashMap<>();

  /**
   * An open-addressed table, at most a quarter full. An entry has one half of a name's hash, and in
   * its lower half the name's index plus one.
   */
  private final int[] table;

  public NameTable(Name[] all) {
    this.all = new EncodedName[all.length];
    this.table = new int[Integer.highestOneBit(all.length | 1) << 3];
    int most = 0;
    for (int i = 0; i < all.length; i++) {
      EncodedName name = (EncodedName) all[i];
      this.all[i] = name;
      most = Math.max(most, name.toString().length());
      byText.put(name.toString(), i);
      long key = 0;
      boolean goesOn = true;
      for (int at = 1; goesOn && at < 24; at += 8) {
        long word = name.word(at);
        key = extend(key, word);
        goesOn = ends(word) == 0;
      }
      int hash = hash(key);
      table[slot(hash)] = hash << 16 | (i + 1);
    }
    this.longest = most;
  }

  int size() {
    return all.length;
  }

  EncodedName get(int index) {
    return all[index];
  }

  /** Returns the length of the longest name, in chars. */
  int longest() {
    return longest;
  }

  /** Returns a word whose lowest set bit, if any, is in the first quote or in a byte before it. */
  private static long ends(long word) {
    return ((word ^ 0x2222222222222222L) - 0x0101010101010101L) & 0x8080808080808080L;
  }

  /** Adds a word to a key, without the bytes behind the closing quote. */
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
   * Guesses a name's index from a hash of its first 24 bytes. The caller must still compare the
   * name. A result of -1 is certain, if the name has no escape and ends before {@code lastWord}.
   *
   * @param at the position behind the opening quote, from which a word can be loaded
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

  /** Returns the index of a name, or -1. */
  public int find(String text) {
    Integer index = byText.get(text);
    return index == null ? -1 : index;
  }
}
