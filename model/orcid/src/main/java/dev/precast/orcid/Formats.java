package dev.precast.orcid;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two string formats that the person schema uses. */
final class Formats {
  private static final String ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+";
  private static final Pattern LOCAL_PART =
      Pattern.compile(ATOM + "(?:\\." + ATOM + ")*|\"(?:[ !#-\\[\\]-~]|\\\\[ -~])*\"");
  private static final String LABEL = "[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?";
  private static final Pattern DOMAIN = Pattern.compile(LABEL + "(?:\\." + LABEL + ")*");
  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|[01]?\\d?\\d)";
  private static final Pattern IPV4 = Pattern.compile("\\[" + OCTET + "(?:\\." + OCTET + "){3}\\]");
  private static final Pattern IPV6 = Pattern.compile("\\[IPv6:([0-9A-Fa-f:.]+)\\]");

  private Formats() {}

  /** Returns whether the text is a URI with a scheme. */
  static boolean isUri(String text) {
    try {
      URI uri = new URI(text);
      // Java allows other scripts, and brackets outside the host; RFC 3986 does not.
      String tail = uri.isOpaque() ? text : uri.getRawQuery() + uri.getRawFragment();
      return uri.isAbsolute()
          && text.chars().allMatch(c -> c < 0x80)
          && tail.indexOf('[') < 0
          && tail.indexOf(']') < 0;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** Returns whether the text is a mailbox of RFC 5321, whose lengths also bound the matching. */
  static boolean isEmail(String text) {
    int at = text.lastIndexOf('@');
    if (at < 1 || at > 64 || text.length() > 254) {
      return false;
    }
    String host = text.substring(at + 1);
    Matcher ipv6 = IPV6.matcher(host);
    return LOCAL_PART.matcher(text.substring(0, at)).matches()
        && (DOMAIN.matcher(host).matches()
            || IPV4.matcher(host).matches()
            || (ipv6.matches() && isUri("smtp://[" + ipv6.group(1) + "]")));
  }
}
