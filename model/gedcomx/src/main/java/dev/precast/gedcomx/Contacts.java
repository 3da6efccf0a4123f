package dev.precast.gedcomx;

import dev.precast.gedcomx.impl.Escapes;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of an agent's e-mail addresses and phone numbers. The patterns repeat only single
 * characters, and possessively, so a long input needs neither time nor stack.
 */
final class Contacts {
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?:\"[^\"]++\"|[^\\s@\"<>(),:;\\[\\]]++)@(?:\\[[^\\s\\]]++]|[^\\s@\"<>(),:;/\\[\\]]++)");

  /** The digits of RFC 3966 with their separators, and spaces, which people add. */
  private static final Pattern NUMBER = Pattern.compile("\\+?[0-9*#(). -]++");

  private Contacts() {}

  /** Returns whether a URI is {@code mailto:} with one or more addresses, as in RFC 6068. */
  static boolean isEmail(String uri) {
    String addresses = payload(uri, "mailto:", '?');
    if (addresses == null) {
      return false;
    }
    for (String escaped : addresses.split(",", -1)) {
      String address = Escapes.decode(escaped);
      if (!ADDRESS.matcher(address).matches() || hasStrayDot(address)) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasStrayDot(String address) {
    String domain = address.substring(address.lastIndexOf('@') + 1);
    return domain.startsWith(".") || domain.endsWith(".") || domain.contains("..");
  }

  /** Returns whether a URI is {@code tel:}, {@code fax:} or {@code sms:} with a number. */
  static boolean isPhone(String uri) {
    for (String scheme : new String[] {"tel:", "fax:", "sms:"}) {
      String escaped = payload(uri, scheme, ';');
      if (escaped != null) {
        String number = Escapes.decode(escaped);
        return NUMBER.matcher(number).matches() && number.chars().anyMatch(Character::isDigit);
      }
    }
    return false;
  }

  /** Returns what stands between the scheme and any parameters, or null for another scheme. */
  private static @Nullable String payload(String uri, String scheme, char parameters) {
    if (!uri.regionMatches(true, 0, scheme, 0, scheme.length())) {
      return null;
    }
    int end = uri.indexOf(parameters);
    return uri.substring(scheme.length(), end < 0 ? uri.length() : end);
  }
}
