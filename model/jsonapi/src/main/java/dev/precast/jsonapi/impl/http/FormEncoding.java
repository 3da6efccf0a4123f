package dev.precast.jsonapi.impl.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.Refusals;
import dev.precast.jsonapi.impl.Syntax;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Percent-encoding, and the form {@code application/x-www-form-urlencoded} of a query. */
public final class FormEncoding {
  private static final String HEX = "0123456789ABCDEF";

  private FormEncoding() {}

  /**
   * Returns the values of each parameter, in the order in which they came.
   *
   * @throws JsonApiRequestException if escapes spell something that is not UTF-8
   */
  public static Map<String, List<String>> parse(String query) {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    for (String pair : query.split("&", -1)) {
      if (pair.isEmpty()) {
        continue;
      }
      int equals = pair.indexOf('=');
      String rawName = equals < 0 ? pair : pair.substring(0, equals);
      String name = decode(rawName, rawName);
      List<String> values = parameters.get(name);
      if (values == null) {
        values = new ArrayList<>();
        parameters.put(name, values);
      }
      values.add(equals < 0 ? "" : decode(pair.substring(equals + 1), name));
    }
    return parameters;
  }

  public static String format(Map<String, List<String>> parameters) {
    StringBuilder query = new StringBuilder();
    for (Map.Entry<String, List<String>> parameter : parameters.entrySet()) {
      String name = encode(parameter.getKey(), "*-._ ").replace(' ', '+');
      for (String value : parameter.getValue()) {
        // The specification lets a value differ from a name, and so a list keeps its commas.
        query
            .append(query.length() == 0 ? "" : "&")
            .append(name)
            .append('=')
            .append(encode(value, "*-._,"));
      }
    }
    return query.toString();
  }

  /** Escapes all but ASCII letters, digits and the given characters. */
  static String encode(String text, String kept) {
    StringBuilder encoded = new StringBuilder();
    for (byte next : utf8(text)) {
      char c = (char) (next & 0xFF);
      if (Syntax.isLetter(c) || Syntax.isDigit(c) || kept.indexOf(c) >= 0) {
        encoded.append(c);
      } else {
        encoded.append('%').append(HEX.charAt(c >> 4)).append(HEX.charAt(c & 0xF));
      }
    }
    return encoded.toString();
  }

  /** Refuses half of a character, for which the JDK's encoder would put a question mark. */
  private static byte[] utf8(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    if (!new String(bytes, UTF_8).equals(text)) {
      throw new IllegalArgumentException(
          Violations.quote(text) + " has half of a character, which no URL can hold");
    }
    return bytes;
  }

  private static String decode(String text, String parameter) {
    byte[] bytes = utf8(text);
    int length = 0;
    for (int i = 0; i < bytes.length; i++) {
      int high = bytes[i] == '%' && i + 2 < bytes.length ? Character.digit(bytes[i + 1], 16) : -1;
      int low = high < 0 ? -1 : Character.digit(bytes[i + 2], 16);
      if (low >= 0) {
        bytes[length++] = (byte) (high << 4 | low);
        i += 2;
      } else {
        bytes[length++] = bytes[i] == '+' ? (byte) ' ' : bytes[i];
      }
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).toString();
    } catch (CharacterCodingException e) {
      throw Refusals.ofParameter(
          parameter, "The escapes in " + Violations.quote(text) + " are not UTF-8");
    }
  }
}
