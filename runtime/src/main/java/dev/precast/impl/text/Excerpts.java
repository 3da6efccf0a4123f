package dev.precast.impl.text;

import java.util.Arrays;

/** Pieces of messages. Input is only ever shown short, and on one line. */
public final class Excerpts {
  private Excerpts() {}

  /** Returns a short piece of the input in quotes. */
  public static String quote(String text) {
    return quote(text, 48);
  }

  public static String quote(String text, int most) {
    return '"' + shorten(text, most).replace("\"", "\\\"") + '"';
  }

  /** Cuts the middle out of a long text, and escapes what a terminal or a log would act on. */
  public static String shorten(String text, int most) {
    int length = text.length();
    String kept =
        length <= most
            ? text
            : text.substring(0, most - most / 4) + "..." + text.substring(length - most / 4);
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < kept.length(); i++) {
      int c = kept.codePointAt(i);
      int type = Character.getType(c);
      // This range has the line and paragraph separators, and control and format characters too.
      if (type >= Character.LINE_SEPARATOR && type <= Character.SURROGATE) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | kept.charAt(i)), 1, 5);
      } else {
        safe.appendCodePoint(c);
        i += c > 0xFFFF ? 1 : 0;
      }
    }
    return safe.toString();
  }

  public static String mismatch(String expected, String found) {
    return "Expected " + expected + " but found " + found;
  }

  public static String oneOf(String[] texts) {
    return "one of " + shorten(Arrays.toString(texts), 160);
  }

  public static String limit(String what, long limit, String option) {
    return "The " + what + " exceeds the limit of " + limit + "; raise JsonOptions.with" + option;
  }

  public static String tooManyDigits(int limit) {
    return limit("number of digits", limit, "MaxNumberDigits");
  }

  public static String tooDeep(int limit) {
    return limit("nesting depth", limit, "MaxDepth");
  }

  public static String hex(int b) {
    return "0x" + Integer.toHexString(0x100 | b).substring(1);
  }
}
