package dev.precast.impl.text;

import java.util.Arrays;

/** RFC 4648's standard alphabet. Android has the JDK's class only from API 26. */
public final class Base64 {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  private Base64() {}

  public static String encode(byte[] bytes) {
    byte[] text = new byte[(bytes.length + 2) / 3 * 4];
    int count = 0;
    int bits = 0;
    int held = 0;
    for (byte b : bytes) {
      bits = bits << 8 | (b & 0xFF);
      for (held += 8; held >= 6; held -= 6) {
        text[count++] = (byte) DIGITS.charAt(bits >> (held - 6) & 63);
      }
    }
    if (held > 0) {
      text[count++] = (byte) DIGITS.charAt(bits << (6 - held) & 63);
    }
    Arrays.fill(text, count, text.length, (byte) '=');
    return PlainText.string(text, 0, text.length);
  }

  /**
   * Returns the bytes. It also takes the alphabet for URLs, line breaks, and no padding.
   *
   * @throws IllegalArgumentException with what is wrong, as the end of a sentence about the text
   */
  public static byte[] decode(String lines) {
    String text = lines.replace("\r", "").replace("\n", "");
    int length = text.length();
    if (length % 4 == 0) {
      length -= text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
    }
    byte[] bytes = new byte[(int) (length * 3L / 4)];
    int count = 0;
    int bits = 0;
    int held = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      int digit = DIGITS.indexOf(c == '-' ? '+' : c == '_' ? '/' : c);
      if (digit < 0) {
        throw new IllegalArgumentException(
            c == '=' ? "has wrong padding" : "has the character " + Excerpts.quote("" + c));
      }
      bits = bits << 6 | digit;
      held += 6;
      if (held >= 8) {
        held -= 8;
        bytes[count++] = (byte) (bits >> held);
      }
    }
    if (length % 4 == 1) {
      throw new IllegalArgumentException("ends in the middle of a byte");
    }
    return bytes;
  }
}
