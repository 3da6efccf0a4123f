package dev.precast.jsonapi.impl;

/** The grammar of RFC 3986. {@code java.net.URI} follows an older one, and lets brackets pass. */
public final class Uris {
  private static final String HOST = "-._~!$&'()*+,;=%";
  private static final String USER = HOST + ":";
  private static final String PATH = USER + "@/";
  private static final String QUERY = PATH + "?";

  private Uris() {}

  public static boolean isValid(String text, boolean mayBeRelative) {
    for (int i = text.indexOf('%'); i >= 0; i = text.indexOf('%', i + 1)) {
      if (i + 3 > text.length() || !isHex(text.substring(i + 1, i + 3))) {
        return false;
      }
    }
    int fragment = indexOrEnd(text, '#', 0);
    int query = Math.min(indexOrEnd(text, '?', 0), fragment);
    if (!Syntax.consistsOf(text.substring(query, fragment), QUERY)
        || !Syntax.consistsOf(text.substring(Math.min(fragment + 1, text.length())), QUERY)) {
      return false;
    }
    String rest = text.substring(0, query);
    int colon = rest.indexOf(':');
    if (colon >= 0 && colon < indexOrEnd(rest, '/', 0)) {
      if (!Syntax.isLetter(rest.charAt(0)) || !Syntax.consistsOf(rest.substring(0, colon), "+-.")) {
        return false;
      }
      rest = rest.substring(colon + 1);
    } else if (!mayBeRelative) {
      return false;
    }
    if (!rest.startsWith("//")) {
      return Syntax.consistsOf(rest, PATH);
    }
    int path = indexOrEnd(rest, '/', 2);
    return isAuthority(rest.substring(2, path)) && Syntax.consistsOf(rest.substring(path), PATH);
  }

  private static boolean isAuthority(String authority) {
    int at = authority.indexOf('@');
    String host = authority.substring(at + 1);
    int colon = host.lastIndexOf(':');
    if (colon > host.lastIndexOf(']')) {
      if (!isDecimal(host.substring(colon + 1))) {
        return false;
      }
      host = host.substring(0, colon);
    }
    return Syntax.consistsOf(authority.substring(0, Math.max(at, 0)), USER)
        && ((host.startsWith("[") && host.endsWith("]"))
            ? isIpLiteral(host.substring(1, host.length() - 1))
            : Syntax.consistsOf(host, HOST));
  }

  private static boolean isIpLiteral(String address) {
    if (address.startsWith("v") || address.startsWith("V")) {
      int dot = address.indexOf('.');
      return dot > 1
          && dot < address.length() - 1
          && address.indexOf('%') < 0
          && isHex(address.substring(1, dot))
          && Syntax.consistsOf(address, USER);
    }
    int gap = address.indexOf("::");
    if (gap < 0) {
      return groups(address, true) == 8;
    }
    int before = groups(address.substring(0, gap), false);
    int after = groups(address.substring(gap + 2), true);
    return before >= 0 && after >= 0 && before + after < 8;
  }

  /** Counts the 16-bit groups in a part of an IPv6 address, or returns -1 if it is malformed. */
  private static int groups(String part, boolean isLast) {
    if (part.isEmpty()) {
      return 0;
    }
    String[] groups = part.split(":", -1);
    for (int i = 0; i < groups.length; i++) {
      if (isLast && i == groups.length - 1 && isIpv4(groups[i])) {
        return groups.length + 1;
      }
      if (groups[i].isEmpty() || groups[i].length() > 4 || !isHex(groups[i])) {
        return -1;
      }
    }
    return groups.length;
  }

  private static boolean isIpv4(String address) {
    String[] octets = address.split("\\.", -1);
    for (String octet : octets) {
      if (octet.isEmpty()
          || octet.length() > 3
          || !isDecimal(octet)
          || (octet.length() > 1 && octet.charAt(0) == '0')
          || Integer.parseInt(octet) > 255) {
        return false;
      }
    }
    return octets.length == 4;
  }

  private static boolean isHex(String text) {
    return hasOnly(text, "0123456789abcdefABCDEF");
  }

  private static boolean isDecimal(String text) {
    return hasOnly(text, "0123456789");
  }

  private static boolean hasOnly(String text, String characters) {
    for (int i = 0; i < text.length(); i++) {
      if (characters.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private static int indexOrEnd(String text, char c, int from) {
    int index = text.indexOf(c, from);
    return index < 0 ? text.length() : index;
  }
}
