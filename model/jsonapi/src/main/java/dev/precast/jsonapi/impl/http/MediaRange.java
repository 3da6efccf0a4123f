package dev.precast.jsonapi.impl.http;

import dev.precast.internal.Violations;
import dev.precast.jsonapi.JsonApi;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One media type of a header, with the parameters that JSON:API cares about. */
public final class MediaRange {
  public final boolean isJsonApi;
  public final List<String> ext = new ArrayList<>();
  public final List<String> profile = new ArrayList<>();

  /** The name of the first other parameter. */
  private @Nullable String other;

  private double quality = 1;

  private MediaRange(String text, boolean inAccept) {
    List<String> pieces = split(text, ';');
    this.isJsonApi = pieces.get(0).equalsIgnoreCase(JsonApi.MEDIA_TYPE);
    boolean afterQuality = false;
    for (String piece : pieces.subList(1, pieces.size())) {
      int equals = piece.indexOf('=');
      String name =
          (equals < 0 ? piece : piece.substring(0, equals)).trim().toLowerCase(Locale.ROOT);
      String value = equals < 0 ? null : unquote(piece.substring(equals + 1).trim());
      if (value != null && (name.equals("ext") || name.equals("profile"))) {
        addUris(value, name.equals("ext") ? ext : profile);
      } else if (value != null
          && inAccept
          && name.equals("q")
          && value.matches("[01](\\.[0-9]*)?|\\.[0-9]+")) {
        quality = Math.min(Double.parseDouble(value), 1);
        afterQuality = true;
      } else if (!piece.isEmpty() && !afterQuality && other == null) {
        // What follows the quality belongs to the header, and not to the media type.
        other = name;
      }
    }
  }

  public static MediaRange ofContentType(String header) {
    return new MediaRange(header, false);
  }

  /** Returns the instances of JSON:API's media type in an Accept header. */
  public static List<MediaRange> ofAccept(String header) {
    List<MediaRange> ranges = new ArrayList<>();
    for (String text : split(header, ',')) {
      MediaRange range = new MediaRange(text, true);
      if (range.isJsonApi) {
        ranges.add(range);
      }
    }
    return ranges;
  }

  public double quality() {
    return quality;
  }

  /** Returns why a server with these extensions cannot use this media type, or null if it can. */
  public @Nullable String fault(List<String> supported) {
    if (other != null) {
      return "The media type may have only the parameters ext and profile, and has "
          + Violations.quote(other);
    }
    for (String uri : ext) {
      if (!supported.contains(uri)) {
        return "The extension " + Violations.quote(uri) + " is not supported";
      }
    }
    return quality > 0 ? null : "The media type has the quality 0";
  }

  private static void addUris(String list, List<String> uris) {
    for (String uri : list.split(" ", -1)) {
      if (!uri.isEmpty()) {
        uris.add(uri);
      }
    }
  }

  /** Splits at a separator that is not inside quotes, and trims the pieces. */
  private static List<String> split(String text, char separator) {
    List<String> pieces = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quoted && c == '\\') {
        i++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (c == separator && !quoted) {
        pieces.add(text.substring(start, i).trim());
        start = i + 1;
      }
    }
    pieces.add(text.substring(start).trim());
    return pieces;
  }

  /** Returns null if the quotes are not closed at the end. */
  private static @Nullable String unquote(String value) {
    if (!value.startsWith("\"")) {
      return value;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 1; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"') {
        return i == value.length() - 1 ? text.toString() : null;
      }
      text.append(c == '\\' && i + 1 < value.length() ? value.charAt(++i) : c);
    }
    return null;
  }
}
