package dev.precast.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonException;
import java.io.IOException;

/** Works out what stands where something else was expected, and says so. */
final class Diagnosis {
  private static final String CUT_OFF = "the end of the input; is it cut off?";

  /** How other kinds of file start, and what they are. */
  private static final String[] SIGNATURES = {
    "\037\213", "gzip data; decompress it first",
    "PK\003\004", "a zip archive; unpack it first",
    "PK\005\006", "a zip archive; unpack it first",
    "%PDF-", "a PDF file",
    "0 HEAD", "a GEDCOM 5 text file",
  };

  private Diagnosis() {}

  /** Refuses input that starts as another kind of file does, or has nothing in it. */
  static void checkStart(Source in, boolean mayBeEmpty) throws IOException {
    if (in.peek() < 0 && !mayBeEmpty) {
      throw in.errorHere("Expected JSON but the input is empty", null);
    }
    for (int i = 0; i < SIGNATURES.length; i += 2) {
      if (in.startsWith(SIGNATURES[i])) {
        throw in.errorHere("Expected JSON but found " + SIGNATURES[i + 1], null);
      }
    }
  }

  /** Returns the error for the token at the position. */
  static JsonException unexpected(Source in, String expected) throws IOException {
    return in.errorHere(Excerpts.mismatch(expected, found(in)), null);
  }

  /** Returns the error for the byte so far inside the token at the position. */
  static JsonException unexpectedByte(Source in, int ahead, String expected) throws IOException {
    int c = in.byteAt(ahead);
    String found = c < 0 ? CUT_OFF : character(c);
    return in.errorAt(in.offset() + ahead, Excerpts.mismatch(expected, found), null);
  }

  /** Returns the error for bytes at the position that are not a character. */
  static JsonException notText(Source in) throws IOException {
    return in.errorHere(
        in.unitSize == 1
            ? "The text is not UTF-8: the byte "
                + Excerpts.hex(in.byteAt(0))
                + " starts no valid character here. If it is Windows-1252 or Latin-1, convert it"
            : "The text is not valid UTF-"
                + in.unitSize * 8
                + ": a character is incomplete, or half of a surrogate pair",
        null);
  }

  private static String found(Source in) throws IOException {
    int c = in.byteAt(0);
    switch (c) {
      case -1:
        return CUT_OFF;
      case '{':
        return "an object";
      case '[':
        return "an array";
      case '"':
        return "the string " + Excerpts.quote(piece(in, 1, "\""));
      case '\'':
        return "a single quote; JSON strings take double quotes";
      case '<':
        return markup(in);
      case ']':
      case '}':
        return character(c) + (followsComma(in) ? " after a trailing comma" : "");
      default:
        break;
    }
    if (c == '#' || in.startsWith("//") || in.startsWith("/*")) {
      return "a comment, which JSON does not allow";
    }
    if (c > 0x7F && StringDecoder.sequenceLength(in) == 0) {
      throw notText(in);
    }
    String word = piece(in, 0, " \t\r\n,:[]{}\"");
    if (c < ' ' || word.isEmpty()) {
      return character(c);
    }
    if (word.equals("null") || word.equals("true") || word.equals("false")) {
      return word;
    }
    if (NumberParser.isNumber(word)) {
      return "the number " + word;
    }
    boolean started =
        "null".startsWith(word) || "true".startsWith(word) || "false".startsWith(word);
    return "the unquoted text "
        + Excerpts.quote(word)
        + (started && in.byteAt(word.length()) < 0 ? " and " + CUT_OFF : "");
  }

  private static String markup(Source in) throws IOException {
    String tag = piece(in, 0, ">\r\n");
    boolean html = tag.matches("(?is)<(!doctype )?(html|head|body).*");
    String kind = html ? "an HTML page" : tag.matches("(?s)<(\\?xml|\\w+:).*") ? "XML" : null;
    return (kind == null ? "HTML or XML" : kind)
        + ", starting "
        + Excerpts.quote(tag)
        + "; check the response's status and the Accept header";
  }

  private static boolean followsComma(Source in) {
    int p = in.pos - 1;
    while (p >= 0 && p > in.pos - 1024 && in.buf[p] >= 0 && in.buf[p] <= ' ') {
      p--;
    }
    return p >= 0 && in.buf[p] == ',';
  }

  private static String character(int c) {
    return c > ' ' && c < 0x7F ? "'" + (char) c + "'" : "the byte " + Excerpts.hex(c);
  }

  /** Returns a few bytes as text, up to one of the {@code stops}. */
  private static String piece(Source in, int from, String stops) throws IOException {
    int end = from;
    for (int c = in.byteAt(end); c >= 0 && stops.indexOf(c) < 0; c = in.byteAt(++end)) {
      if (end >= 40 || (end >= 32 && (c & 0xC0) != 0x80)) {
        return new String(in.buf, in.pos + from, end - from, UTF_8) + "...";
      }
    }
    return new String(in.buf, in.pos + from, end - from, UTF_8);
  }

  /** Returns the error for what a check, a constructor or a custom codec threw. */
  static JsonException caught(Nesting at, Throwable thrown) {
    if (thrown instanceof StackOverflowError) {
      return at.error(
          "The stack is too small for this depth; lower JsonOptions.withMaxDepth", null);
    }
    String message = thrown.getMessage() == null ? thrown.toString() : thrown.getMessage();
    return at.error(Excerpts.shorten(message, 240), thrown);
  }
}
