package dev.precast.jsonapi.impl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The small grammars of JSON:API, without regular expressions, which recurse on long input. */
public final class Syntax {
  // The URI and the members of the Atomic Operations extension.
  public static final String ATOMIC_EXTENSION = "https://jsonapi.org/ext/atomic";
  public static final String OPERATIONS = "atomic:operations";
  public static final String RESULTS = "atomic:results";

  public static final List<String> PAGINATION =
      Collections.unmodifiableList(Arrays.asList("first", "last", "prev", "next"));

  private Syntax() {}

  public static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Whether the text has only ASCII letters, digits and the given other characters. */
  public static boolean consistsOf(String text, String others) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isLetter(c) && !isDigit(c) && others.indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The prose, which is {@code wide}, adds inner spaces and non-ASCII to the schemas' names. */
  public static boolean isMemberName(String name, boolean wide) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean anywhere = isLetter(c) || isDigit(c) || (wide && c >= 0x80);
      boolean inside = c == '-' || c == '_' || (wide && c == ' ');
      if (!anywhere && !(inside && i > 0 && i < name.length() - 1)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** Whether a member may hold anything: an @-member, or in the prose one of an extension. */
  public static boolean isForeign(String name, boolean wide) {
    return isAtMember(name)
        ? isMemberName(name.substring(1), wide)
        : wide && isExtensionMember(name);
  }

  /** Whether the specification's definitions and rules ignore a member. */
  public static boolean isAtMember(String name) {
    return name.startsWith("@");
  }

  public static boolean isExtensionMember(String name) {
    int colon = name.indexOf(':');
    return colon > 0
        && consistsOf(name.substring(0, colon), "")
        && isMemberName(name.substring(colon + 1), true);
  }

  /** Returns the names in some comma-separated lists. No legal member name has a comma. */
  public static List<String> splitLists(List<String> lists) {
    List<String> names = new ArrayList<>();
    for (String list : lists) {
      if (!list.isEmpty()) {
        Collections.addAll(names, list.split(",", -1));
      }
    }
    return Collections.unmodifiableList(names);
  }

  /** RFC 6901. */
  public static boolean isJsonPointer(String text) {
    for (int i = text.indexOf('~'); i >= 0; i = text.indexOf('~', i + 1)) {
      if (!text.startsWith("~0", i) && !text.startsWith("~1", i)) {
        return false;
      }
    }
    return text.isEmpty() || text.charAt(0) == '/';
  }

  /** RFC 8288, section 2.1: the form of a registered name, or a URI. */
  public static boolean isLinkRelation(String text) {
    return (!text.isEmpty() && isLetter(text.charAt(0)) && consistsOf(text, ".-"))
        || Uris.isValid(text, false);
  }

  /** The outline of RFC 5646: a language, then subtags of up to eight letters and digits. */
  public static boolean isLanguageTag(String text) {
    String[] subtags = text.split("-", -1);
    for (String subtag : subtags) {
      if (subtag.isEmpty() || subtag.length() > 8 || !consistsOf(subtag, "")) {
        return false;
      }
    }
    String language = subtags[0];
    for (int i = 0; i < language.length(); i++) {
      if (!isLetter(language.charAt(i))) {
        return false;
      }
    }
    return language.length() > 1 || (subtags.length > 1 && "xXiI".contains(language));
  }
}
