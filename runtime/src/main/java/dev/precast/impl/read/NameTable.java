package dev.precast.impl.read;

import dev.precast.impl.EncodedName;
import dev.precast.impl.text.Words;
import dev.precast.internal.Name;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that one reader declares, found by their text or by their bytes in the input. */
public final class NameTable {
  private final EncodedName[] all;
  private final int longest;
  private final Map<String, Integer> byText = new HashMap<>();

  /** Open-addressed, and at most a quarter full. */
  private final @Nullable EncodedName[] slots;

  public NameTable(Name[] names) {
    this.all = new EncodedName[names.length];
    this.slots = new EncodedName[Integer.highestOneBit(names.length | 1) << 3];
    int most = 0;
    for (int i = 0; i < names.length; i++) {
      all[i] = ((EncodedName) names[i]).withIndex(i);
      most = Math.max(most, all[i].toString().length());
      byText.put(all[i].toString(), i);
      add(all[i]);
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

  /** Returns the index of a name, or -1. */
  public int find(String text) {
    Integer index = byText.get(text);
    return index == null ? -1 : index;
  }

  /**
   * Returns the name that follows the separator at the position, if it is one of these. A result of
   * null is certain only for a name that is plain and ends before the last word.
   */
  @Nullable EncodedName find(int hash, Source source) {
    for (int slot = hash; ; slot++) {
      EncodedName name = slots[slot & (slots.length - 1)];
      if (name == null || StructureScanner.comesNext(source, name)) {
        return name;
      }
    }
  }

  private void add(EncodedName name) {
    long key = 0;
    boolean goesOn = true;
    for (int at = 1; goesOn && at < 24; at += 8) {
      long word = name.word(at);
      key = extend(key, word);
      goesOn = ends(word) == 0;
    }
    int slot = mix(key);
    while (slots[slot & (slots.length - 1)] != null) {
      slot++;
    }
    slots[slot & (slots.length - 1)] = name;
  }

  /**
   * Returns a hash of the first 24 bytes of a name in the input.
   *
   * @param at the position behind the opening quote, from which a word can be loaded
   */
  static int hash(byte[] buf, int at, int lastWord) {
    long word = Words.get(buf, at);
    long key = extend(0, word);
    if (ends(word) == 0) {
      word = Words.get(buf, Math.min(at + 8, lastWord));
      key = extend(key, word);
      if (ends(word) == 0) {
        key = extend(key, Words.get(buf, Math.min(at + 16, lastWord)));
      }
    }
    return mix(key);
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

  private static int mix(long key) {
    return (int) (((key ^ key >>> 32) * 0x9E3779B97F4A7C15L) >>> 44);
  }
}
