package dev.precast.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A member's name as the writer spells it, ready to compare and to copy a word at a time. */
public final class Name {
  final String text;

  /** The name in quotes, a colon, and zeros up to a whole word. */
  final byte[] bytes;

  /** The length with the quotes and without the colon. */
  final int length;

  /** The length of {@link #bytes}. */
  final int span;

  final long first;
  final long second;
  final long third;
  private final long firstMask;
  private final long secondMask;
  private final long thirdMask;

  private Name(String text, byte[] quoted, int length) {
    this.text = text;
    this.length = length;
    this.span = (length + 8) & -8;
    this.bytes = Arrays.copyOf(quoted, span);
    this.first = Words.get(quoted, 0);
    this.second = Words.get(quoted, 8);
    this.third = Words.get(quoted, 16);
    this.firstMask = mask(length);
    this.secondMask = mask(length - 8);
    this.thirdMask = mask(length - 16);
  }

  public static Name of(String text) {
    byte[] quoted = new byte[text.length() * 6 + 32];
    quoted[0] = '"';
    int end = 1;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      end = StringEncoder.encode(text.codePointAt(i), quoted, end);
    }
    quoted[end] = '"';
    quoted[end + 1] = ':';
    return new Name(text, quoted, end + 1);
  }

  /** Returns ASCII that is compared as it stands, for {@link Input#nextBetween}. */
  public static Name verbatim(String json) {
    return new Name(json, Arrays.copyOf(json.getBytes(UTF_8), json.length() + 32), json.length());
  }

  /** Returns a word whose lowest {@code count} bytes are all ones. */
  static long mask(int count) {
    return count >= 8 ? -1L : count <= 0 ? 0L : (1L << (count << 3)) - 1;
  }

  /**
   * Returns whether the name stands in quotes at {@code at}, where {@link #span} bytes must fit.
   */
  boolean isAt(byte[] buf, int at) {
    return ((Words.get(buf, at) ^ first) & firstMask) == 0 && (length <= 8 || restIsAt(buf, at));
  }

  private boolean restIsAt(byte[] buf, int at) {
    return ((Words.get(buf, at + 8) ^ second) & secondMask) == 0
        && (length <= 16
            || (((Words.get(buf, at + 16) ^ third) & thirdMask) == 0
                && (length <= 24 || tailIsAt(buf, at))));
  }

  private boolean tailIsAt(byte[] buf, int at) {
    for (int i = 24; i < length - 8; i += 8) {
      if (Words.get(buf, at + i) != Words.get(bytes, i)) {
        return false;
      }
    }
    return Words.get(buf, at + length - 8) == Words.get(bytes, length - 8);
  }
}
