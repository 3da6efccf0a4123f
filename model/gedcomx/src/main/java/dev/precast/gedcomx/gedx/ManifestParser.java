package dev.precast.gedcomx.gedx;

import static dev.precast.internal.Violations.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads a manifest.
 *
 * <p>A long header is folded in one of two ways. The specification follows RFC 822, where the space
 * that starts the next line is part of the value. FamilySearch's library writes a jar's manifest,
 * which breaks a line anywhere, even inside a character, and adds that space. Such a manifest has a
 * {@code Manifest-Version}. Because of those breaks, values are decoded only after they are joined.
 */
final class ManifestParser {
  /** The bytes of the byte order mark, as {@link #parse} sees them. */
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  // A header takes far more memory than its line, so their number follows the archive's own size.
  private static final long MOST_HEADERS = 10_000;
  private static final long MOST_FOR_AN_ENTRY = 32;

  /** A header, with one character for each byte of its value, and a line feed at each fold. */
  private static final class Field {
    final int line;
    final String name;
    final StringBuilder folded;

    Field(int line, String name, String value) {
      this.line = line;
      this.name = name;
      this.folded = new StringBuilder(value);
    }

    String value(boolean isJar) throws GedxException {
      String joined = folded.toString().replace(isJar ? "\n " : "\n", "").replace("\n", "");
      try {
        ByteBuffer bytes = ByteBuffer.wrap(joined.getBytes(ISO_8859_1));
        return UTF_8.newDecoder().decode(bytes).toString().trim();
      } catch (CharacterCodingException e) {
        throw malformed(line, "the value of " + quote(name) + " is not UTF-8");
      }
    }
  }

  private ManifestParser() {}

  /** Parses a manifest. The names of the archive's entries decide how a folded name is joined. */
  static Manifest parse(InputStream in, Set<String> entries) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1));
    List<List<Field>> sections = sections(lines, MOST_HEADERS + MOST_FOR_AN_ENTRY * entries.size());
    List<Field> main = sections.get(0);
    boolean isJar =
        main.stream().anyMatch(field -> field.name.equalsIgnoreCase("Manifest-Version"));
    Manifest manifest = new Manifest(headers(main, isJar));
    for (List<Field> section : sections.subList(1, sections.size())) {
      Field first = section.get(0);
      if (!first.name.equalsIgnoreCase(Manifest.NAME)) {
        throw malformed(
            first.line, "an entry's section must start with Name, not " + quote(first.name));
      }
      String name = EntryNames.normalize(first.value(isJar));
      if (!isJar && !entries.contains(name)) {
        String joined = EntryNames.normalize(first.value(true));
        name = entries.contains(joined) ? joined : name;
      }
      GedxHeaders headers = headers(section.subList(1, section.size()), isJar);
      if (manifest.sections.put(name, headers) != null) {
        throw malformed(first.line, "the entry " + quote(name) + " already has a section");
      }
    }
    return manifest;
  }

  /** Returns the main section, which may be empty, and then the others, which are not. */
  private static List<List<Field>> sections(BufferedReader lines, long mostHeaders)
      throws IOException {
    List<List<Field>> sections = new ArrayList<>();
    List<Field> section = new ArrayList<>();
    sections.add(section);
    boolean isEnded = false;
    int number = 0;
    long headers = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (++number == 1 && line.startsWith(BYTE_ORDER_MARK)) {
        line = line.substring(BYTE_ORDER_MARK.length());
      }
      if (line.trim().isEmpty()) {
        isEnded = !section.isEmpty();
      } else if (line.charAt(0) == ' ' || line.charAt(0) == '\t') {
        if (isEnded || section.isEmpty()) {
          throw malformed(number, "it starts with a space, but continues no header");
        }
        section.get(section.size() - 1).folded.append('\n').append(line);
      } else {
        if (++headers > mostHeaders) {
          throw malformed(
              number, "there are more than " + mostHeaders + " headers, too many for this archive");
        }
        Field field = field(number, line);
        // No section has a second Name, and the main one has none, so it always starts a section.
        if (isEnded || field.name.equalsIgnoreCase(Manifest.NAME)) {
          section = new ArrayList<>();
          sections.add(section);
        }
        section.add(field);
        isEnded = false;
      }
    }
    return sections;
  }

  private static Field field(int number, String line) throws GedxException {
    int colon = line.indexOf(':');
    String name = colon < 0 ? "" : line.substring(0, colon).trim();
    if (!GedxHeaders.NAME.matcher(name).matches()) {
      throw malformed(number, "expected a name, a colon and a value but found " + quote(line));
    }
    return new Field(number, name, line.substring(colon + 1));
  }

  private static GedxHeaders headers(List<Field> fields, boolean isJar) throws GedxException {
    List<Map.Entry<String, String>> headers = new ArrayList<>();
    for (Field field : fields) {
      headers.add(new SimpleImmutableEntry<>(field.name, field.value(isJar)));
    }
    return new GedxHeaders(headers);
  }

  private static GedxException malformed(int line, String reason) {
    return new GedxException("In line " + line + " of " + Manifest.ENTRY + ", " + reason);
  }
}
