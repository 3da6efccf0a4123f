package dev.precast.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Makes and compares {@link Name}s. Making one does not wait for {@link Words} to be set up. */
final class NameBytes {
  private NameBytes() {}

  static Name quoted(String text) {
    byte[] bytes = new byte[text.length() * StringEncoder.MAX_BYTES + 16];
    bytes[0] = '"';
    int end = 1;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      end = StringEncoder.encode(text.codePointAt(i), bytes, end);
    }
    bytes[end] = '"';
    bytes[end + 1] = ':';
    return name(text, Arrays.copyOf(bytes, end + 2));
  }

  /** The text's first byte takes the place of a separator, and its last that of the colon. */
  static Name unquoted(String json) {
    return name(json, json.substring(1).getBytes(UTF_8));
  }

  private static Name name(String text, byte[] bytes) {
    int length = bytes.length;
    long last = word(bytes, Math.max(length - 8, 0));
    return new NameWords(
        text, bytes, length, word(bytes, 0), word(bytes, 8), word(bytes, 16), last);
  }

  /** Returns eight bytes, lowest first, with zeros for those past the end. */
  static long word(byte[] bytes, int at) {
    long word = 0;
    for (int i = Math.min(at + 8, bytes.length) - 1; i >= at; i--) {
      word = word << 8 | (bytes[i] & 0xFF);
    }
    return word;
  }

  /**
   * Compares the input with a separator and a name, where it and a word must fit. The result is
   * zero if they are the same, and has only its top byte set if just the colon differs.
   *
   * @param word the word at {@code at}, with the bits of the separator flipped
   */
  static long difference(NameWords name, long word, byte[] buf, int at) {
    int length = name.length();
    long start = word ^ (name.first() << 8);
    if (length < 8) {
      return start << (56 - 8 * length);
    }
    return start != 0 || (length >= 16 && !middleIsAt(name, buf, at))
        ? -1
        : Words.get(buf, at + length - 7) ^ name.last();
  }

  private static boolean middleIsAt(NameWords name, byte[] buf, int at) {
    int length = name.length();
    return Words.get(buf, at + 8) == (name.first() >>> 56 | name.second() << 8)
        && (length < 24
            || (Words.get(buf, at + 16) == (name.second() >>> 56 | name.third() << 8)
                && (length < 32 || restIsAt(name.bytes(), buf, at + 1))));
  }

  private static boolean restIsAt(byte[] bytes, byte[] buf, int at) {
    for (int i = 23; i < bytes.length - 8; i += 8) {
      if (Words.get(buf, at + i) != Words.get(bytes, i)) {
        return false;
      }
    }
    return true;
  }
}
