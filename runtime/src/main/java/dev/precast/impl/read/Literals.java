package dev.precast.impl.read;

import dev.precast.impl.text.Words;
import java.io.IOException;

/** Reads {@code null}, {@code true} and {@code false}. */
public final class Literals {
  // Each one's letters as a word holds them.
  private static final int NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;
  private static final int TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
  private static final long FALSE = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32;

  private Literals() {}

  /** Consumes a null and returns true, or returns false for anything else. */
  public static boolean skipNull(Source source) throws IOException {
    if (source.peek() != 'n') {
      return false;
    }
    int p = source.position();
    if (p <= source.lastWord() && (int) Words.get(source.bytes(), p) == NULL) {
      source.moveTo(p + 4);
    } else {
      expect(source, "null", "a value");
    }
    return true;
  }

  public static boolean nextBoolean(Source source) throws IOException {
    boolean value = source.peek() == 't';
    int p = source.position();
    if (p <= source.lastWord()) {
      long word = Words.get(source.bytes(), p);
      if (value ? (int) word == TRUE : word << 24 == FALSE << 24) {
        source.moveTo(p + (value ? 4 : 5));
        return value;
      }
    }
    return nextBooleanSlowly(source);
  }

  private static boolean nextBooleanSlowly(Source source) throws IOException {
    boolean isQuoted = source.peek() == '"';
    boolean value = source.byteAt(isQuoted ? 1 : 0) == 't';
    expect(source, isQuoted ? "\"" + value + '"' : String.valueOf(value), "true or false");
    return value;
  }

  /** Returns where a literal ends, given the word at its {@code start}, or -1 if it is none. */
  static int end(long word, int start) {
    if ((int) word == NULL || (int) word == TRUE) {
      return start + 4;
    }
    return word << 24 == FALSE << 24 ? start + 5 : -1;
  }

  /** Consumes a text, or throws an error that says what was {@code expected}. */
  static void expect(Source source, String text, String expected) throws IOException {
    if (!source.startsWith(text)) {
      throw Diagnosis.unexpected(source, expected);
    }
    source.advance(text.length());
  }
}
