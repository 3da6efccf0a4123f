package dev.precast.gedcomx.gedx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Map;

/** The manifest of a file: its main section, and a section for each entry. */
final class Manifest {
  static final String ENTRY = "META-INF/MANIFEST.MF";
  static final String NAME = "Name";
  static final String CONTENT_TYPE = "Content-Type";

  private static final int LONGEST_LINE = 510;

  final GedxHeaders main;

  /** The headers of each entry, without its {@code Name}. */
  final Map<String, GedxHeaders> sections = new LinkedHashMap<>();

  Manifest(GedxHeaders main) {
    this.main = main;
  }

  /** Returns whether a header's value would be read back as it is. */
  static boolean canHold(String value) {
    return value.equals(value.trim())
        && value.chars().noneMatch(c -> c != '\t' && Character.isISOControl(c))
        && UTF_8.newEncoder().canEncode(value);
  }

  static void checkLengths(GedxHeaders headers) {
    headers.fields().forEach(field -> checkLength(field.getKey(), field.getValue()));
  }

  /** FamilySearch's library reads a manifest as a jar's, and so fails on a longer line. */
  static void checkLength(String name, String value) {
    if ((name + ": " + value).getBytes(UTF_8).length > LONGEST_LINE) {
      throw new IllegalArgumentException(
          "The header "
              + name
              + " has more than "
              + LONGEST_LINE
              + " bytes, which other readers refuse");
    }
  }

  /** Long lines are not folded, because RFC 822 and Java's jar reader unfold them differently. */
  byte[] toBytes() {
    StringBuilder text = new StringBuilder();
    append(main, text);
    for (Map.Entry<String, GedxHeaders> section : sections.entrySet()) {
      text.append(NAME + ": ").append(section.getKey()).append("\r\n");
      append(section.getValue(), text);
    }
    return text.toString().getBytes(UTF_8);
  }

  private static void append(GedxHeaders headers, StringBuilder text) {
    for (Map.Entry<String, String> field : headers.fields()) {
      text.append(field.getKey()).append(": ").append(field.getValue()).append("\r\n");
    }
    text.append("\r\n");
  }
}
