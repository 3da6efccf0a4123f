package dev.precast.jsonapi;

import dev.precast.JsonException;

/** Input as messages show it: short, and on one line. */
final class Quotes {
  private static final int MOST = 120;

  private Quotes() {}

  static String of(String text) {
    return '"' + bare(text).replace("\"", "\\\"") + '"';
  }

  static String bare(Object shown) {
    return JsonException.excerpt(shown.toString(), MOST);
  }
}
