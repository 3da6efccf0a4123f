package dev.precast.impl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.impl.text.StringEncoder;
import dev.precast.impl.text.Words;
import dev.precast.internal.Name;
import java.util.Arrays;

/**
 * A member's name as the writer spells it, with its quotes and colon, ready to compare and to copy
 * a word at a time. Making one does not wait for {@link Words} to be set up.
 */
public final class EncodedName implements Name {
  private final String text;
  private final byte[] bytes;
  private final int length;
  private final int index;

  // The first two words of the bytes, for copying.
  private final long first;
  private final long second;

  // For comparing with input that has a separator first: its first word, and the one that ends with
  // the colon. The mask leaves out what follows the colon of a short name.
  private final long head;
  private final long headMask;
  private final long tail;
  private final int tailOffset;

  private EncodedName(String text, byte[] bytes, int index) {
    this.index = index;
    this.text = text;
    this.bytes = bytes;
    this.length = bytes.length;
    this.first = word(0);
    this.second = word(8);
    this.head = first << 8;
    this.headMask = length >= 7 ? -1 : (1L << (8 * (length + 1))) - 1;
    this.tailOffset = Math.max(length - 7, 0);
    this.tail = word(Math.max(length - 8, 0));
  }

  public static EncodedName quoted(String text) {
    byte[] bytes = new byte[text.length() * StringEncoder.MAX_BYTES + 16];
    bytes[0] = '"';
    int end = 1;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      end = StringEncoder.encode(text.codePointAt(i), bytes, end);
    }
    bytes[end] = '"';
    bytes[end + 1] = ':';
    return new EncodedName(text, Arrays.copyOf(bytes, end + 2), -1);
  }

  /** Takes any ASCII. Its first byte is left out, to be compared as a name's separator is. */
  public static EncodedName verbatim(String json) {
    return new EncodedName(json, json.substring(1).getBytes(UTF_8), -1);
  }

  /** Returns the same name, with a number that stands for it in one reader. */
  public EncodedName withIndex(int number) {
    return new EncodedName(text, bytes, number);
  }

  /** Returns the number from {@link #withIndex}, or else -1. */
  public int index() {
    return index;
  }

  /** Returns the number of bytes, with the quotes and the colon. */
  public int length() {
    return length;
  }

  /** Returns the first seven bytes, above an empty one for the separator. */
  public long head() {
    return head;
  }

  /** Returns the last eight bytes. */
  public long tail() {
    return tail;
  }

  /** Returns eight of the bytes, lowest first, with zeros for those past the end. */
  public long word(int at) {
    long word = 0;
    for (int i = Math.min(at + 8, length) - 1; i >= at; i--) {
      word = word << 8 | (bytes[i] & 0xFF);
    }
    return word;
  }

  /** Copies the bytes. It may write up to two words past their end. */
  public void copyTo(byte[] buf, int at) {
    if (length <= 16) {
      Words.put(buf, at, first);
      Words.put(buf, at + 8, second);
    } else {
      System.arraycopy(bytes, 0, buf, at, length);
    }
  }

  /** Returns how far behind a separator the last word starts that {@link #isAt} loads. */
  public int reach() {
    return tailOffset;
  }

  /**
   * Returns whether the input at {@code at} is a separator, this name and its colon.
   *
   * @param word the word at {@code at}, XORed with the expected separator
   */
  public boolean isAt(long word, byte[] buf, int at) {
    return ((word ^ head) & headMask) == 0
        && (tailOffset == 0
            || (Words.get(buf, at + tailOffset) == tail
                && (tailOffset <= 8 || middleIsAt(buf, at))));
  }

  /** Like {@link #isAt}, whatever stands in place of the colon. */
  public boolean isAtWithoutColon(long word, byte[] buf, int at) {
    if (tailOffset == 0) {
      return ((word ^ head) & headMask >>> 8) == 0;
    }
    return word == head
        && (Words.get(buf, at + tailOffset) ^ tail) << 8 == 0
        && (tailOffset <= 8 || middleIsAt(buf, at));
  }

  /** Compares what lies between the head and the tail of a name of more than 15 bytes. */
  public boolean middleIsAt(byte[] buf, int at) {
    return Words.get(buf, at + 8) == (first >>> 56 | second << 8)
        && (tailOffset <= 16 || restIsAt(buf, at));
  }

  private boolean restIsAt(byte[] buf, int at) {
    for (int i = 16; i < tailOffset; i += 8) {
      if (Words.get(buf, at + i) != Words.get(bytes, i - 1)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the name itself. */
  @Override
  public String toString() {
    return text;
  }
}
