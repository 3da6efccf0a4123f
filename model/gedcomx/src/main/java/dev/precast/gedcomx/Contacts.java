package dev.precast.gedcomx;

import dev.precast.gedcomx.impl.Escapes;
import java.util.Arrays;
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

  /** A local number, which has a context, may also have the digits A to F. */
  private static final Pattern LOCAL_NUMBER = Pattern.compile("[0-9A-Fa-f*#(). -]++");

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
    String recipients = payload(uri, "sms:", '?');
    if (recipients != null) {
      return Arrays.stream(recipients.split(",", -1)).allMatch(Contacts::isNumber);
    }
    return (uri.regionMatches(true, 0, "tel:", 0, 4) || uri.regionMatches(true, 0, "fax:", 0, 4))
        && isNumber(uri.substring(4));
  }

  /** Takes a number with its parameters. */
  private static boolean isNumber(String text) {
    String number = Escapes.decode(text.split(";", 2)[0]);
    boolean isLocal = text.contains(";phone-context=") && LOCAL_NUMBER.matcher(number).matches();
    return (isLocal || NUMBER.matcher(number).matches())
        && number.chars().anyMatch(Character::isDigit);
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
