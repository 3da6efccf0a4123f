package dev.precast.orcid;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonException;
import dev.precast.JsonValue;
import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A DOI in its normal form, such as {@code 10.1000/xyz123}: bare and in small letters. Two
 * spellings of one DOI give equal values.
 */
public final class Doi {
  // Text that was pasted from a page brings no-break and zero-width spaces with it.
  private static final String SPACE = "\\s\\p{Z}\\p{Cc}\\p{Cf}";
  private static final String BARE = "10\\.\\d[\\d.]*+/[^" + SPACE + "]++";
  private static final Pattern NORMAL = Pattern.compile(BARE);
  private static final Pattern FORMS =
      Pattern.compile(
          "["
              + SPACE
              + "]*+(?:(?:urn:|info:)?doi(?:[:/]|["
              + SPACE
              + "])["
              + SPACE
              + "]*+)?"
              + "((?:https?://)?(?:dx\\.|www\\.)?doi\\.org/)?"
              + "["
              + SPACE
              + "]*+([^"
              + SPACE
              + "]++)["
              + SPACE
              + "]*+",
          Pattern.CASE_INSENSITIVE);

  private final String value;

  private Doi(String value) {
    this.value = value;
  }

  /**
   * Parses a DOI that is bare, has a label such as {@code doi:}, or is a URL at {@code doi.org}.
   * Letter case and surrounding space do not matter. A URL's escapes are decoded, and its query and
   * fragment are dropped.
   *
   * @throws IllegalArgumentException if the text has another form
   */
  public static Doi parse(String text) {
    Doi doi = orNull(Objects.requireNonNull(text));
    if (doi == null) {
      throw new IllegalArgumentException(
          "Expected a DOI such as 10.1000/xyz123 but found "
              + JsonException.excerpt(JsonValue.of(text).toString(), 60));
    }
    return doi;
  }

  /** Returns whether {@link #parse} accepts the text. */
  public static boolean isValid(String text) {
    return orNull(text) != null;
  }

  static @Nullable Doi orNull(@Nullable String text) {
    Matcher form = FORMS.matcher(Objects.toString(text, ""));
    if (!form.matches()) {
      return null;
    }
    String bare = form.group(1) == null ? form.group(2) : decode(form.group(2));
    return bare != null && NORMAL.matcher(bare).matches() ? new Doi(fold(bare)) : null;
  }

  /** Returns null if an escape is malformed, or is not UTF-8. */
  private static @Nullable String decode(String url) {
    // Old DOIs end in "#" as a check character, which is then no fragment.
    String path = url.split("\\?|#(?=.)", 2)[0];
    try {
      String decoded = URLDecoder.decode(path.replace("+", "%2B"), "UTF-8");
      return decoded.indexOf('\uFFFD') < 0 ? decoded : null;
    } catch (IllegalArgumentException | UnsupportedEncodingException e) {
      return null;
    }
  }

  /** The DOI system ignores the case of ASCII letters, and of no others. */
  private static String fold(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] < 128) {
        chars[i] = Character.toLowerCase(chars[i]);
      }
    }
    return new String(chars);
  }

  /** Returns the normal form. */
  public String value() {
    return value;
  }

  /** Returns the address at {@code https://doi.org/}, with escapes where a URL needs them. */
  public String uri() {
    StringBuilder uri = new StringBuilder("https://doi.org/");
    for (byte b : value.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "-._~/:;()@!$&'*,=".indexOf(b) >= 0)) {
        uri.append((char) b);
      } else {
        uri.append(String.format(Locale.ROOT, "%%%02X", b & 0xFF));
      }
    }
    return uri.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Doi && value.equals(((Doi) other).value);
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
