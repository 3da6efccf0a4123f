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

  /** The first three words of {@link #bytes}. */
  final long first;

  final long second;
  final long third;

  private final long firstMask;

  /** The first word if a separator stands before the name, with a zero for the separator. */
  private final long shifted;

  private final long shiftedMask;

  /** The word from the eighth byte on, which follows either first word without a gap. */
  private final long middle;

  /** The words that end with the closing quote, and with the colon. */
  private final long toQuote;

  private final long toColon;

  private Name(String text, byte[] quoted, int length) {
    this.text = text;
    this.length = length;
    this.span = (length + 8) & -8;
    this.bytes = Arrays.copyOf(quoted, span);
    this.first = Words.get(quoted, 0);
    this.second = Words.get(quoted, 8);
    this.third = Words.get(quoted, 16);
    this.firstMask = mask(length);
    this.shifted = first << 8;
    this.shiftedMask = mask(length + 2);
    this.middle = Words.get(quoted, 7);
    this.toQuote = Words.get(quoted, Math.max(length - 8, 0));
    this.toColon = Words.get(quoted, Math.max(length - 7, 0));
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
  private static long mask(int count) {
    return count >= 8 ? -1L : (1L << (count << 3)) - 1;
  }

  /** Returns whether the name stands in quotes at {@code at}, where it and a word must fit. */
  boolean isAt(byte[] buf, int at) {
    return ((Words.get(buf, at) ^ first) & firstMask) == 0
        && (length <= 8
            || (Words.get(buf, at + length - 8) == toQuote
                && (length <= 16 || middleIsAt(buf, at))));
  }

  /** Returns whether a word is a separator and then the start of the name and its colon. */
  boolean startsIn(long word, int separator) {
    return ((word ^ shifted) & shiftedMask) == separator;
  }

  /** Returns whether the rest follows, up to the colon, of the name that starts at {@code at}. */
  boolean continuesAt(byte[] buf, int at) {
    return length <= 6
        || (Words.get(buf, at + length - 7) == toColon && (length <= 14 || middleIsAt(buf, at)));
  }

  private boolean middleIsAt(byte[] buf, int at) {
    return Words.get(buf, at + 7) == middle && (length <= 22 || restIsAt(buf, at));
  }

  private boolean restIsAt(byte[] buf, int at) {
    for (int i = 15; i < length - 7; i += 8) {
      if (Words.get(buf, at + i) != Words.get(bytes, i)) {
        return false;
      }
    }
    return true;
  }
}
