package dev.precast.jsonapi;

import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.Refusals;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.Uris;
import dev.precast.jsonapi.impl.http.MediaRange;
import dev.precast.jsonapi.impl.http.References;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * JSON:API's media type with its extensions and profiles. {@link #toString()} is the value for a
 * header. A server makes one that has all that it supports, and lets that judge each request:
 *
 * <pre>{@code
 * JsonApiMediaType.ATOMIC.checkContentType(contentType);           // or else 415
 * JsonApiMediaType answer = JsonApiMediaType.ATOMIC.negotiate(accept);   // or else 406
 * }</pre>
 */
public final class JsonApiMediaType {
  /** The media type without parameters. */
  public static final JsonApiMediaType PLAIN =
      new JsonApiMediaType(Collections.emptyList(), Collections.emptyList());

  /** The media type with the Atomic Operations extension. */
  public static final JsonApiMediaType ATOMIC = PLAIN.withExt(Syntax.ATOMIC_EXTENSION);

  private final List<String> ext;
  private final List<String> profile;

  private JsonApiMediaType(List<String> ext, List<String> profile) {
    this.ext = distinct(ext);
    this.profile = distinct(profile);
  }

  private static List<String> distinct(List<String> uris) {
    return Collections.unmodifiableList(new ArrayList<>(new LinkedHashSet<>(uris)));
  }

  /**
   * Parses the {@code Content-Type} of a response. As a client must, it ignores other parameters.
   *
   * @return null if there is no header, or it has another media type
   */
  public static @Nullable JsonApiMediaType parse(@Nullable String contentType) {
    MediaRange range = MediaRange.ofContentType(contentType == null ? "" : contentType);
    return range.isJsonApi ? new JsonApiMediaType(range.ext, range.profile) : null;
  }

  /** Returns the URIs of the extensions. */
  public List<String> ext() {
    return ext;
  }

  /** Returns the URIs of the profiles. */
  public List<String> profile() {
    return profile;
  }

  /**
   * Returns a copy with these extensions in place of its own.
   *
   * @throws IllegalArgumentException if one is not a URI with a scheme
   */
  public JsonApiMediaType withExt(String... uris) {
    return new JsonApiMediaType(checked(uris), profile);
  }

  /** Does the same with profiles. */
  public JsonApiMediaType withProfile(String... uris) {
    return new JsonApiMediaType(ext, checked(uris));
  }

  private static List<String> checked(String[] uris) {
    for (String uri : uris) {
      if (!Uris.isValid(uri, false)) {
        throw new IllegalArgumentException(Violations.quote(uri) + " is not a URI with a scheme");
      }
    }
    return Arrays.asList(uris);
  }

  /**
   * Judges the {@code Content-Type} of a request that has a body, for a server that supports this
   * media type's extensions and profiles.
   *
   * @return the request's media type, without the profiles that the server does not know
   * @throws JsonApiRequestException with a 415 if the header is missing, has another media type or
   *     another parameter, or names an extension that is not supported
   */
  public JsonApiMediaType checkContentType(@Nullable String contentType) {
    MediaRange range = MediaRange.ofContentType(contentType == null ? "" : contentType);
    String fault =
        range.isJsonApi
            ? range.fault(ext)
            : "Expected "
                + JsonApi.MEDIA_TYPE
                + " but found "
                + (contentType == null ? "none" : Violations.quote(contentType));
    if (fault != null) {
      throw Refusals.ofContentType(fault);
    }
    return supportedOf(range);
  }

  /**
   * Chooses the media type of a response, for a server that supports this one's extensions and
   * profiles. Add any extension that the response uses without being asked, as the results of
   * operations do. If the request has several {@code Accept} headers, join them with commas.
   *
   * @return the client's favourite among those that the server can send, or {@link #PLAIN} if the
   *     header does not mention JSON:API
   * @throws JsonApiRequestException with a 406 if each mention has another parameter, an extension
   *     that is not supported, or the quality 0
   */
  public JsonApiMediaType negotiate(@Nullable String accept) {
    MediaRange best = null;
    String lastFault = null;
    for (MediaRange range : MediaRange.ofAccept(accept == null ? "" : accept)) {
      String fault = range.fault(ext);
      if (fault != null) {
        lastFault = fault;
      } else if (best == null || range.quality() > best.quality()) {
        best = range;
      }
    }
    if (best == null && lastFault != null) {
      throw Refusals.ofAccept(lastFault);
    }
    return best == null ? PLAIN : supportedOf(best);
  }

  private JsonApiMediaType supportedOf(MediaRange range) {
    List<String> known = new ArrayList<>(range.profile);
    known.retainAll(profile);
    return new JsonApiMediaType(range.ext, known);
  }

  /** Media types are equal if they have the same extensions and profiles, in any order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonApiMediaType
        && content().equals(((JsonApiMediaType) other).content());
  }

  @Override
  public int hashCode() {
    return content().hashCode();
  }

  private List<Set<String>> content() {
    return Arrays.asList(new HashSet<>(ext), new HashSet<>(profile));
  }

  /** Returns the value for {@code Content-Type} or {@code Accept}. */
  @Override
  public String toString() {
    return JsonApi.MEDIA_TYPE + parameter("ext", ext) + parameter("profile", profile);
  }

  private static String parameter(String name, List<String> uris) {
    StringBuilder list = new StringBuilder();
    for (String uri : uris) {
      // What was parsed has not been checked, and must not end the quotes or the header.
      list.append(list.length() == 0 ? "" : " ").append(References.escape(uri));
    }
    return uris.isEmpty() ? "" : ";" + name + "=\"" + list + "\"";
  }
}
