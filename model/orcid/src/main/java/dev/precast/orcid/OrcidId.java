package dev.precast.orcid;

import dev.precast.JsonException;
import dev.precast.JsonValue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An ORCID iD whose check digit is right, such as {@code 0000-0002-1825-0097}. */
public final class OrcidId {
  private static final String GROUPS = "(\\d{4})[- ]?(\\d{4})[- ]?(\\d{4})[- ]?(\\d{3}[\\dX])";
  private static final Pattern FORMS =
      Pattern.compile(
          "(?:(?:https?://)?(?:www\\.|sandbox\\.)?orcid\\.org/)?" + GROUPS + "/?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern IN_PATH = Pattern.compile("(?<![^/])" + GROUPS + "(?![^/])");

  private final String value;

  private OrcidId(String value) {
    this.value = value;
  }

  /**
   * Parses a bare iD or its URI at {@code orcid.org} or {@code sandbox.orcid.org}. The scheme and
   * the hyphens may be left out; letter case and surrounding space do not matter.
   *
   * @throws IllegalArgumentException if the text has another form or the check digit is wrong
   */
  public static OrcidId parse(String text) {
    String bare = bare(text);
    if (bare == null) {
      throw new IllegalArgumentException(
          "Expected an ORCID iD such as 0000-0002-1825-0097 but found "
              + JsonException.excerpt(JsonValue.of(text).toString(), 60));
    }
    char expected = checkDigit(bare);
    if (bare.charAt(bare.length() - 1) != expected) {
      throw new IllegalArgumentException(
          "The ORCID iD " + bare + " is mistyped: its digits give the check digit " + expected);
    }
    return new OrcidId(bare);
  }

  /** Returns whether {@link #parse} accepts the text. */
  public static boolean isValid(String text) {
    String bare = bare(text);
    return bare != null && bare.charAt(bare.length() - 1) == checkDigit(bare);
  }

  /** Returns the step of an API path that looks like an iD, or the whole path if none does. */
  static String find(String path) {
    Matcher id = IN_PATH.matcher(path);
    return id.find() ? id.group() : path;
  }

  private static @Nullable String bare(String text) {
    Matcher id = FORMS.matcher(text.trim());
    return id.matches()
        ? String.join("-", id.group(1), id.group(2), id.group(3), id.group(4)).replace('x', 'X')
        : null;
  }

  /** ISO 7064 MOD 11-2, over all digits but the last. */
  private static char checkDigit(String bare) {
    int sum = 0;
    for (int i = 0; i < bare.length() - 1; i++) {
      if (bare.charAt(i) != '-') {
        sum = (sum + bare.charAt(i) - '0') * 2 % 11;
      }
    }
    return "0123456789X".charAt((12 - sum) % 11);
  }

  /** Returns the bare form, with hyphens and a capital {@code X}. */
  public String value() {
    return value;
  }

  /** Returns the address at {@code https://orcid.org/}, whichever form was parsed. */
  public String uri() {
    return "https://orcid.org/" + value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrcidId && value.equals(((OrcidId) other).value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  /** Returns {@link #value()}. */
  @Override
  public String toString() {
    return value;
  }
}
