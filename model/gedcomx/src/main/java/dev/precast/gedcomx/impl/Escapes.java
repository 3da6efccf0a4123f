package dev.precast.gedcomx.impl;

import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;

/** The percent escapes of URIs. */
public final class Escapes {
  private Escapes() {}

  /** Decodes the escapes as UTF-8. A text with a malformed escape is returned as it is. */
  public static String decode(String text) {
    try {
      // URLDecoder is made for forms, where a plus is a space.
      return URLDecoder.decode(text.replace("+", "%2B"), "UTF-8");
    } catch (IllegalArgumentException | UnsupportedEncodingException e) {
      return text;
    }
  }
}
