package dev.precast.impl.text;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Undoes the escapes in JSON strings. */
public final class Escapes {
  private Escapes() {}

  /** Returns the character that a backslash and this letter stand for, or -1. It takes no 'u'. */
  public static int unescape(int letter) {
    switch (letter) {
      case '"':
      case '\\':
      case '/':
        return letter;
      case 'n':
        return '\n';
      case 'r':
        return '\r';
      case 't':
        return '\t';
      case 'b':
        return '\b';
      case 'f':
        return '\f';
      default:
        return -1;
    }
  }

  /** Returns the string whose opening quote is at {@code at}. It must be known to be valid. */
  public static String decodeAt(byte[] buf, int at) {
    StringBuilder text = new StringBuilder();
    int p = at + 1;
    while (true) {
      int start = p;
      while (buf[p] != '"' && buf[p] != '\\') {
        p++;
      }
      text.append(new String(buf, start, p - start, UTF_8));
      if (buf[p] == '"') {
        return text.toString();
      } else if (buf[p + 1] == 'u') {
        text.append((char) Integer.parseInt(PlainText.string(buf, p + 2, 4), 16));
        p += 6;
      } else {
        text.append((char) unescape(buf[p + 1]));
        p += 2;
      }
    }
  }
}
