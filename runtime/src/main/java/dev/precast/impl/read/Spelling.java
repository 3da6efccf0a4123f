package dev.precast.impl.read;

import dev.precast.impl.text.Escapes;
import org.jspecify.annotations.Nullable;

/** Finds names that were probably meant to be another. It runs only once there is an error. */
final class Spelling {
  private static final int LONGEST = 80;

  private Spelling() {}

  /**
   * Returns a near spelling among the unknown members of the object that was just closed. It walks
   * back over what the buffer still has, so that reading need not remember what it skips.
   */
  static @Nullable String nearMember(Source source, NameTable known, String wanted) {
    byte[] buf = source.bytes();
    int depth = 0;
    boolean isName = false;
    for (int p = source.position() - 2; p >= 0 && depth >= 0; p--) {
      int c = buf[p];
      if (c == '"') {
        int end = p;
        // Outside a string no backslash stands before a quote, and inside one always does.
        do {
          p--;
        } while (p > 0 && (buf[p] != '"' || buf[p - 1] == '\\'));
        if (isName && p > 0 && end - p < LONGEST) {
          String name = Escapes.decodeAt(buf, p);
          // A model drops the prefix of isLocal(), and a server may not.
          if (known.find(name) < 0 && (isNear(name, wanted) || isNear(name, "is" + wanted))) {
            return name;
          }
        }
        isName = false;
      } else if (c > ' ') {
        depth += c == '}' || c == ']' ? 1 : c == '{' || c == '[' ? -1 : 0;
        isName = c == ':' && depth == 0;
      }
    }
    return null;
  }

  /** Returns whether names differ only in case and separators, or by one slip of the hand. */
  static boolean isNear(String first, String second) {
    String a = letters(first);
    String b = letters(second);
    int start = 0;
    int shorter = Math.min(a.length(), b.length());
    while (start < shorter && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
      end++;
    }
    int differing = Math.max(a.length(), b.length()) - start - end;
    boolean swapped =
        differing == 2
            && a.length() == b.length()
            && a.charAt(start) == b.charAt(start + 1)
            && a.charAt(start + 1) == b.charAt(start);
    return differing == 0 || (shorter >= 3 && (differing == 1 || swapped));
  }

  private static String letters(String name) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ("-_ .".indexOf(c) < 0) {
        letters.append(Character.toLowerCase(c));
      }
    }
    return letters.toString();
  }
}
