package dev.precast.gedcomx.gedx;

import dev.precast.gedcomx.Gedcomx;
import java.util.Locale;

/** Tells documents from media by an entry's {@code Content-Type}. */
final class MediaTypes {
  private MediaTypes() {}

  /** Returns the type that headers give, or the specification's default. */
  static String of(GedxHeaders headers) {
    String type = headers.get(Manifest.CONTENT_TYPE);
    return type == null || type.isEmpty() ? Gedcomx.MEDIA_TYPE : type;
  }

  /** Returns whether the type is that of GEDCOM X, in JSON or in XML. */
  static boolean isDocument(String type) {
    String bare = bare(type);
    return bare.startsWith("application/x-gedcomx-v1+") || bare.startsWith("application/x-fs-v1+");
  }

  static boolean isJson(String type) {
    return bare(type).endsWith("+json") || bare(type).endsWith("/json");
  }

  static boolean isXml(String type) {
    return bare(type).endsWith("+xml") || bare(type).endsWith("/xml");
  }

  private static String bare(String type) {
    return type.split(";", 2)[0].trim().toLowerCase(Locale.ROOT);
  }
}
