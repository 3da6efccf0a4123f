package dev.precast.internal;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads times as databases and web frameworks spell them. It works on text, and leaves the rest to
 * generated code, because Android has {@code java.time} only from API 26.
 */
public final class Times {
  /** The groups are the date, the time, a name of UTC, the offset's two parts, and the zone. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:([-+]?\\d{4,9}-\\d\\d-\\d\\d)[T ])?(\\d\\d:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?)"
              + "(?: ?(Z|UTC|GMT)| ?(?:GMT)?([-+]\\d\\d)(?::?(\\d\\d))?(?: [A-Z]{3,5})?)?"
              + "(\\[.+\\])?");

  private static final Pattern US_ZONE = Pattern.compile("\\b([ECMP])([SD])T\\b");

  private static final String EPOCH =
      "; for a number use an Instant with @EpochSeconds or @EpochMillis";

  private Times() {}

  /** Like {@link Input#nextText}, with advice if the time is a number. */
  public static String nextText(Input in) throws IOException {
    int first = in.peek();
    if (first == '-' || (first >= '0' && first <= '9')) {
      throw in.errorHere(in.unexpected("a string").reason() + EPOCH);
    }
    return in.nextText();
  }

  /** Returns a time, with any date and offset, as ISO 8601 has it. Other text is not changed. */
  public static String toIso(String text) {
    boolean isUsual =
        text.indexOf(' ') < 0
            && text.indexOf(',') < 0
            && !text.contains("GMT+")
            && !text.contains("GMT-")
            && (text.endsWith("Z") || text.startsWith(":", text.length() - 3));
    Matcher parts = isUsual ? null : TIME.matcher(text);
    if (parts == null || !parts.matches()) {
      return text;
    }
    StringBuilder iso = new StringBuilder();
    if (parts.group(1) != null) {
      iso.append(parts.group(1)).append('T');
    }
    iso.append(parts.group(2).replace(',', '.'));
    if (parts.group(3) != null) {
      iso.append('Z');
    } else if (parts.group(4) != null) {
      iso.append(parts.group(4)).append(':').append(parts.group(5) == null ? "00" : parts.group(5));
    }
    return iso.append(parts.group(6) == null ? "" : parts.group(6)).toString();
  }

  /** Returns a text with offsets in place of the US zones' names, as RFC 822 defines them. */
  public static String replaceZoneNames(String text) {
    Matcher name = US_ZONE.matcher(text);
    if (!name.find()) {
      return text;
    }
    int hours = 5 + "ECMP".indexOf(name.group(1)) - (name.group(2).equals("D") ? 1 : 0);
    return name.replaceFirst("GMT-0" + hours + ":00");
  }

  /** Returns what to add to the error for text that should have been a time with an offset. */
  public static String advice(String text) {
    if (text.matches("-?[\\d.]+")) {
      return EPOCH;
    }
    return toIso(text).matches("([-+\\d]+[Tt])?[\\d:.]+")
        ? ", which has no offset; use a local type, or an Instant with @DatePattern"
        : "";
  }
}
