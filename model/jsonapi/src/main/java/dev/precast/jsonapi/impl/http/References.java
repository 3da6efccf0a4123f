package dev.precast.jsonapi.impl.http;

import dev.precast.internal.Violations;
import dev.precast.jsonapi.JsonApiRequestException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Resolves links by RFC 3986. {@code URI.resolve} follows an older text, by which {@code ?page=2}
 * loses the last segment of the path.
 */
public final class References {
  private References() {}

  /** Escapes what a server left in a link and no URI may hold, such as spaces. Brackets stay. */
  public static String escape(String link) {
    return FormEncoding.encode(
        link.replaceAll("%(?![0-9A-Fa-f]{2})", "%25"), "-._~:/?#[]@!$&'()*+,;=%");
  }

  /**
   * Returns the target of a link without its fragment, or null if it is no URL even when escaped.
   */
  static @Nullable URI resolve(URI base, String link) {
    try {
      int hash = link.indexOf('#');
      String text = escape((hash < 0 ? link : link.substring(0, hash)).trim());
      int mark = text.indexOf('?');
      URI reference = new URI(mark < 0 ? text : text.substring(0, mark));
      String query =
          mark < 0 ? null : text.substring(mark + 1).replace("[", "%5B").replace("]", "%5D");
      return reference.isOpaque() ? null : resolve(base, reference, query);
    } catch (URISyntaxException | IllegalArgumentException e) {
      return null;
    }
  }

  private static @Nullable URI resolve(URI base, URI reference, @Nullable String ownQuery)
      throws URISyntaxException {
    String authority = reference.getRawAuthority();
    String path = reference.getRawPath();
    String query = ownQuery;
    if (authority == null) {
      if (reference.isAbsolute()) {
        return null;
      }
      authority = base.getRawAuthority();
      String basePath = base.getRawPath();
      if (path.isEmpty()) {
        path = basePath;
        query = query == null ? base.getRawQuery() : query;
      } else if (!path.startsWith("/")) {
        path =
            (basePath.isEmpty() ? "/" : basePath.substring(0, basePath.lastIndexOf('/') + 1))
                + path;
      }
    }
    String scheme = (reference.isAbsolute() ? reference : base).getScheme();
    return new URI(
        scheme + "://" + authority + withoutDots(path) + (query == null ? "" : "?" + query));
  }

  /** Takes a path that is empty or starts with a slash. */
  private static String withoutDots(String path) {
    String[] segments = path.split("/", -1);
    List<String> kept = new ArrayList<>();
    for (int i = 1; i < segments.length; i++) {
      boolean isParent = segments[i].equals("..");
      if (isParent && !kept.isEmpty()) {
        kept.remove(kept.size() - 1);
      }
      if (!isParent && !segments[i].equals(".")) {
        kept.add(segments[i]);
      } else if (i == segments.length - 1) {
        kept.add("");
      }
    }
    StringBuilder result = new StringBuilder();
    for (String segment : kept) {
      result.append('/').append(segment);
    }
    return result.toString();
  }

  /**
   * Returns the scheme, the host and the port in one spelling. A user's name in front of the host
   * makes it another origin, since parsers disagree about where such a name ends.
   *
   * @throws IllegalArgumentException if the URL lacks a scheme or a host
   */
  public static String originOf(URI url) {
    if (url.getScheme() == null || url.getRawAuthority() == null) {
      throw new IllegalArgumentException(
          "Expected a URL with a scheme and a host but found " + Violations.quote(url.toString()));
    }
    String origin = (url.getScheme() + "://" + url.getRawAuthority()).toLowerCase(Locale.ROOT);
    String usualPort =
        origin.startsWith("https:") ? ":443" : origin.startsWith("http:") ? ":80" : "";
    return origin.endsWith(usualPort)
        ? origin.substring(0, origin.length() - usualPort.length())
        : origin;
  }

  /** Returns a text that two spellings of one URL share, as with raw and escaped brackets. */
  static String canonical(URI url) {
    String path = url.getRawPath().isEmpty() ? "/" : url.getRawPath();
    String query = url.getRawQuery() == null ? "" : url.getRawQuery();
    try {
      query = FormEncoding.format(new TreeMap<>(FormEncoding.parse(query)));
    } catch (JsonApiRequestException notText) {
      // A cursor may be any bytes, and is then compared as it is spelled.
    }
    return originOf(url) + path + "?" + query;
  }
}
