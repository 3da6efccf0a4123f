package dev.precast.impl.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonException;
import dev.precast.impl.text.Excerpts;
import java.io.IOException;

/** Works out what stands where something else was expected, and says so. */
public final class Diagnosis {
  static final String CUT_OFF = "the end of the input; is it cut off?";

  private static final String EVENTS = "an event stream; use readEvents";

  /** How other kinds of file start, and what they are. */
  private static final String[] SIGNATURES = {
    "\037\213",
    "gzip data; decompress it first",
    "PK\003\004",
    "a zip archive; unpack it first",
    "PK\005\006",
    "a zip archive; unpack it first",
    "%PDF-",
    "a PDF file",
    "0 HEAD",
    "a GEDCOM 5 text file",
    "data:",
    EVENTS,
    "event:",
    EVENTS,
    "id:",
    EVENTS,
    "retry:",
    EVENTS,
    ":",
    EVENTS,
  };

  private Diagnosis() {}

  /** Refuses input that starts as another kind of file does, or has nothing in it. */
  static void checkStart(Source source, boolean mayBeEmpty) throws IOException {
    if (source.peek() < 0 && !mayBeEmpty) {
      throw source.errorHere("Expected JSON but the input is empty");
    }
    for (int i = 0; i < SIGNATURES.length; i += 2) {
      if (source.startsWith(SIGNATURES[i])) {
        throw source.errorHere("Expected JSON but found " + SIGNATURES[i + 1]);
      }
    }
  }

  /** Returns the error for the coming token. */
  public static JsonException unexpected(Source source, String expected) throws IOException {
    source.peek();
    return source.errorHere(Excerpts.mismatch(expected, found(source)));
  }

  /** Returns the error for a byte inside the current token, {@code ahead} bytes from its start. */
  static JsonException unexpectedByte(Source source, int ahead, String expected)
      throws IOException {
    int c = source.byteAt(ahead);
    String found = c < 0 ? CUT_OFF : character(c);
    return source.errorAt(source.offset() + ahead, Excerpts.mismatch(expected, found));
  }

  /** Returns the error for bytes at the position that are not a character. */
  static JsonException notText(Source source) throws IOException {
    return source.errorHere(
        source.unitSize() == 1
            ? "The text is not UTF-8: the byte "
                + Excerpts.hex(source.byteAt(0))
                + " starts no valid character here. If it is Windows-1252 or Latin-1, convert it"
            : "The text is not valid UTF-"
                + source.unitSize() * 8
                + ": a character is incomplete, or half of a surrogate pair");
  }

  private static String found(Source source) throws IOException {
    int c = source.byteAt(0);
    switch (c) {
      case -1:
        return CUT_OFF;
      case '{':
        return "an object";
      case '[':
        return "an array";
      case '"':
        return "the string " + Excerpts.quote(piece(source, 1, "\""));
      case '\'':
        return "a single quote; JSON strings take double quotes";
      case '<':
        return markup(source);
      case ']':
      case '}':
        return character(c) + (followsComma(source) ? " after a trailing comma" : "");
      default:
        break;
    }
    if (c == '#' || source.startsWith("//") || source.startsWith("/*")) {
      return "a comment, which JSON does not allow";
    }
    if (c > 0x7F && StringScanner.sequenceLength(source) == 0) {
      throw notText(source);
    }
    String word = piece(source, 0, " \t\r\n,:[]{}\"");
    if (c < ' ' || word.isEmpty()) {
      return character(c);
    }
    if (word.equals("null") || word.equals("true") || word.equals("false")) {
      return word;
    }
    if (NumberSyntax.isNumber(word)) {
      return "the number " + word;
    }
    boolean started =
        "null".startsWith(word) || "true".startsWith(word) || "false".startsWith(word);
    return "the unquoted text "
        + Excerpts.quote(word)
        + (started && source.byteAt(word.length()) < 0 ? " and " + CUT_OFF : "");
  }

  private static String markup(Source source) throws IOException {
    String tag = piece(source, 0, ">\r\n");
    boolean html = tag.matches("(?is)<(!doctype )?(html|head|body).*");
    String kind = html ? "an HTML page" : tag.matches("(?s)<(\\?xml|\\w+:).*") ? "XML" : null;
    return (kind == null ? "HTML or XML" : kind)
        + ", starting "
        + Excerpts.quote(tag)
        + "; check the response's status and the Accept header";
  }

  private static boolean followsComma(Source source) {
    int p = source.position() - 1;
    while (p >= 0
        && p > source.position() - 1024
        && source.bytes()[p] >= 0
        && source.bytes()[p] <= ' ') {
      p--;
    }
    return p >= 0 && source.bytes()[p] == ',';
  }

  private static String character(int c) {
    return c > ' ' && c < 0x7F ? "'" + (char) c + "'" : "the byte " + Excerpts.hex(c);
  }

  /** Returns a few bytes as text, up to one of the {@code stops}. */
  private static String piece(Source source, int from, String stops) throws IOException {
    int end = from;
    for (int c = source.byteAt(end); c >= 0 && stops.indexOf(c) < 0; c = source.byteAt(++end)) {
      if (end >= 40 || (end >= 32 && (c & 0xC0) != 0x80)) {
        return new String(source.bytes(), source.position() + from, end - from, UTF_8) + "...";
      }
    }
    return new String(source.bytes(), source.position() + from, end - from, UTF_8);
  }
}
