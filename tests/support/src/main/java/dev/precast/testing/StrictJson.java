package dev.precast.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The strict reference for RFC 8259. The JDK decodes the UTF-8 and Jackson parses the characters,
 * since Jackson's own decoder lets overlong forms and surrogates through.
 */
public final class StrictJson {
  /** A number or a literal, as it was spelled. */
  public record Token(String text) {}

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(500)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:\\\\|u([dD][89a-fA-F]\\p{XDigit}{2}))");

  private StrictJson() {}

  /**
   * Returns a UTF-8 document as maps, lists, strings and tokens, or nothing if it is not JSON or is
   * deeper than 500. Of a repeated member the last value counts.
   */
  public static Optional<Object> parse(byte[] json) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(json)).toString();
      try (JsonParser parser = FACTORY.createParser(unescapeSurrogates(text))) {
        if (parser.nextToken() == null) {
          return Optional.empty();
        }
        Object value = value(parser);
        return parser.nextToken() == null ? Optional.of(value) : Optional.empty();
      }
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Returns whether the bytes start as UTF-16, UTF-32 or a byte-order mark do. */
  public static boolean marksAnEncoding(byte[] json) {
    return json.length > 1 && (json[0] == 0 || json[1] == 0 || (json[0] & 0xFF) >= 0xEF);
  }

  /** The grammar allows the escape of a lone surrogate in a name too, where Jackson refuses it. */
  private static String unescapeSurrogates(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                match.group(1) == null
                    ? "$0"
                    : Character.toString(Integer.parseInt(match.group(1), 16)));
  }

  private static Object value(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Object> members = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        members.put(name, value(parser));
      }
      return members;
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Object> elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(value(parser));
      }
      return elements;
    }
    return parser.hasToken(JsonToken.VALUE_STRING) ? parser.getText() : new Token(parser.getText());
  }
}
