package dev.precast.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Java serialization for the implementation of an interface. Its bits, which say what members it
 * has and in what forms, move when members are added, removed or reordered. So they are saved with
 * a <em>layout</em>: what each bit stands for, separated by commas. A name that ends with {@code !}
 * is of a required member, whose bit counts as set.
 */
public final class SavedBits {
  private SavedBits() {}

  /** Returns saved bits in today's layout, or null if they have not moved. */
  public static int @Nullable [] rearrange(String savedLayout, int[] saved, String layout) {
    if (savedLayout.equals(layout)) {
      return null;
    }
    List<String> now = Arrays.asList(layout.replace("!", "").split(",", -1));
    int[] words = new int[(now.size() + 31) / 32];
    String[] then = savedLayout.split(",", -1);
    for (int from = 0; from < then.length; from++) {
      int to = now.indexOf(then[from].replace("!", ""));
      boolean isSet =
          then[from].endsWith("!")
              || (from / 32 < saved.length && (saved[from / 32] & 1 << from) != 0);
      if (to >= 0 && isSet) {
        words[to / 32] |= 1 << to;
      }
    }
    return words;
  }
}
