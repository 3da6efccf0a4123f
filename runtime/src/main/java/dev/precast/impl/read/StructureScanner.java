package dev.precast.impl.read;

import dev.precast.JsonException;
import dev.precast.impl.EncodedName;
import dev.precast.impl.text.Excerpts;
import dev.precast.impl.text.PlainText;
import dev.precast.impl.text.Words;
import dev.precast.internal.Input;
import dev.precast.internal.Names;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Walks objects and arrays: their brackets, commas, names and colons.
 *
 * <p>In an object the position rests <em>on</em> the byte before the next name, the separator, so
 * that one comparison of words can check the separator, the name and its colon together.
 */
public final class StructureScanner {
  private static final String NAME = "a member's name in double quotes";

  /** In place of a separator: after {@link #putBack}, one byte is left before a member's value. */
  private static final int TAKEN = '~';

  private StructureScanner() {}

  /** Enters an array and returns true, or consumes an empty one and returns false. */
  public static boolean beginArray(Source source) throws IOException {
    if (source.peek() != '[') {
      throw Diagnosis.unexpected(source, "an array");
    }
    int second = source.position() + 1;
    // Empty arrays are common, and need not be entered.
    if (second < source.limit() && source.bytes()[second] == ']' && source.canEnter()) {
      source.moveTo(second + 1);
      return false;
    }
    if (!source.enterArray()) {
      throw tooDeep(source);
    }
    source.advance(1);
    if (source.peek() == ']') {
      leave(source);
      return false;
    }
    source.nextElement();
    return true;
  }

  /** Moves to the next element and returns true, or leaves the array and returns false. */
  public static boolean nextElement(Source source) throws IOException {
    int c = source.peek();
    if (c == ',') {
      source.advance(1);
      source.nextElement();
      return true;
    }
    if (c != ']') {
      throw Diagnosis.unexpected(source, "',' or ']' after an element");
    }
    leave(source);
    return false;
  }

  public static void beginObject(Source source) throws IOException {
    if (source.peek() != '{') {
      throw Diagnosis.unexpected(source, "an object");
    }
    if (!source.enterObject()) {
      throw tooDeep(source);
    }
    source.expectSeparator('{');
  }

  /** Enters a map, or consumes the empty array that PHP writes for one and returns false. */
  public static boolean beginMap(Source source) throws IOException {
    if (source.anchorToken() != '[') {
      beginObject(source);
      return true;
    }
    if (beginArray(source)) {
      source.leave();
      throw source.errorAtAnchor("Expected an object but found an array", null);
    }
    return false;
  }

  private static JsonException tooDeep(Source source) {
    return source.errorHere(Excerpts.tooDeep(source.options().maxDepth()));
  }

  /** Consumes a closing bracket. */
  private static void leave(Source source) {
    source.advance(1);
    source.leave();
  }

  /** Leaves the object and returns true if its closing brace follows a member. */
  public static boolean leaveIfEnded(Source source) throws IOException {
    if (source.separator() == ',' && source.peek() == '}') {
      leave(source);
      return true;
    }
    return false;
  }

  /** Moves to the next member's name and returns true, or leaves the object and returns false. */
  public static boolean hasMember(Source source) throws IOException {
    if (source.separator() != ',') {
      // The position is on the opening brace, or on white space before a name.
      source.expectSeparator(',');
      source.advance(1);
      if (source.peek() != '}') {
        return true;
      }
    } else {
      int c = source.peek();
      if (c == ',') {
        source.advance(1);
        return true;
      }
      if (c != '}') {
        throw Diagnosis.unexpected(source, "',' or '}' after a member");
      }
    }
    leave(source);
    return false;
  }

  /**
   * Consumes this name and its colon if they come next, with the name spelled as the writer would.
   * False says nothing about whether the object has the member.
   */
  public static boolean at(Source source, EncodedName name) throws IOException {
    return at(source, name, name.length(), name.head(), name.tail());
  }

  /** Does the same, given the name's {@link EncodedName#length}, head and tail as constants. */
  public static boolean at(Source source, EncodedName name, int length, long head, long tail)
      throws IOException {
    int p = source.position();
    int tailOffset = Math.max(length - 7, 0);
    if (p < source.lastWord() - tailOffset) {
      byte[] buf = source.bytes();
      long word = Words.get(buf, p);
      long difference = word ^ source.separator() ^ head;
      if (length <= 7
          ? difference << (56 - 8 * length) == 0
          : difference == 0
              && Words.get(buf, p + tailOffset) == tail
              && (length <= 15 || name.middleIsAt(buf, p))) {
        passName(source, p, p + length + 1);
        return true;
      }
      // Is the separator white space, or the byte behind it?
      if ((word & 0xFF) <= ' ' || (word & 0xFF00) <= ' ' << 8) {
        return atAfterSpace(source, name);
      }
    }
    return passTakenColon(source);
  }

  /** Does the same in indented text, which may have a space on either side of the colon too. */
  private static boolean atAfterSpace(Source source, EncodedName name) throws IOException {
    skipSpaceBeforeName(source);
    if (!comesNext(source, name)) {
      return passTakenColon(source);
    }
    passComingName(source, name);
    return true;
  }

  /** Returns whether the separator and this name are at the position, and all in the buffer. */
  static boolean comesNext(Source source, EncodedName name) {
    int p = source.position();
    byte[] buf = source.bytes();
    return p < source.lastWord() - name.reach()
        && name.isAtWithoutColon(Words.get(buf, p) ^ source.separator(), buf, p);
  }

  /** Consumes a name that {@link #comesNext} and its colon, and perhaps one space behind that. */
  static void passComingName(Source source, EncodedName name) throws IOException {
    int p = source.position();
    byte[] buf = source.bytes();
    int end = p + name.length();
    if (buf[end] == ':') {
      passName(source, p, buf[end + 1] == ' ' ? end + 2 : end + 1);
    } else {
      passName(source, p, end);
      colon(source);
    }
  }

  /**
   * Steps back one byte behind a name that was just consumed, so that the next call of {@link #at}
   * takes the member whatever name it asks for. See {@link Input#nextMember(Names)}.
   */
  public static void putBack(Source source) {
    source.advance(-1);
    source.expectSeparator(TAKEN);
  }

  private static boolean passTakenColon(Source source) {
    if (source.separator() != TAKEN) {
      return false;
    }
    source.expectSeparator(',');
    source.advance(1);
    return true;
  }

  /**
   * If white space and a name follow the separator, moves on to the last byte of that space and
   * makes it the separator. Returns the position.
   */
  static int skipSpaceBeforeName(Source source) {
    byte[] buf = source.bytes();
    int p = source.position();
    int quote = buf[p] == source.separator() ? source.spaceEnd(p + 1) : source.limit();
    if (quote < source.limit() && buf[quote] == '"') {
      p = quote - 1;
      source.moveTo(p);
      source.expectSeparator(buf[p]);
    }
    return p;
  }

  /** Consumes the name behind the separator at {@code before}, and moves to {@code end}. */
  static void passName(Source source, int before, int end) {
    source.expectSeparator(',');
    source.memberAt(before + 1);
    source.moveTo(end);
  }

  private static void colon(Source source) throws IOException {
    if (source.peek() != ':') {
      throw Diagnosis.unexpected(source, "':' after a member's name");
    }
    source.advance(1);
  }

  /**
   * Consumes the separator, a name and its colon if they come next with nothing between them, and
   * the name is plain and at hand. Otherwise it returns false and consumes nothing.
   */
  static boolean passPlainName(Source source) throws IOException {
    byte[] buf = source.bytes();
    int p = source.position();
    int lastWord = source.lastWord();
    if (p >= lastWord || buf[p] != source.separator() || buf[p + 1] != '"') {
      return false;
    }
    int end = PlainText.end(buf, p + 2, lastWord);
    if (end >= lastWord
        || buf[end] != '"'
        || buf[end + 1] != ':'
        || end - p - 2 > source.maxStringLength()) {
      return false;
    }
    passName(source, p, end + 2);
    return true;
  }

  /**
   * Moves to the next member's value and returns its name, or leaves the object and returns null.
   */
  public static @Nullable String nextName(Source source) throws IOException {
    if (!passPlainName(source)) {
      return hasMember(source) ? nextKey(source) : null;
    }
    int quote = source.memberPosition();
    source.anchorAt(source.offsetOf(quote));
    // The closing quote and the colon are the last two bytes that were consumed.
    return StringScanner.symbol(source, quote + 1, source.position() - 2);
  }

  /** Consumes a name and its colon, after {@link #hasMember}, and returns the name. */
  public static String nextKey(Source source) throws IOException {
    source.noMember();
    int end = StringScanner.plainEnd(source, NAME);
    String name;
    if (end >= 0) {
      source.anchorAt(source.offset());
      source.memberAt(source.position());
      name = StringScanner.takeSymbol(source, end);
    } else {
      name = StringScanner.decode(source, source.maxStringLength(), true);
      source.member(name);
    }
    colon(source);
    return name;
  }

  /**
   * Like {@link #nextKey}, but returns the name's index in a table, or -1. A name in the table may
   * be longer than the options allow for strings.
   */
  static int takeName(Source source, NameTable known) throws IOException {
    String name = readName(source, known.longest());
    int index = known.find(name);
    endName(source, name, index >= 0);
    return index;
  }

  /** Does the same for one name, and returns whether it was that one. */
  static boolean takeName(Source source, String wanted) throws IOException {
    String name = readName(source, wanted.length());
    boolean isWanted = name.equals(wanted);
    endName(source, name, isWanted);
    return isWanted;
  }

  private static String readName(Source source, int longest) throws IOException {
    source.noMember();
    int end = StringScanner.plainEnd(source, NAME);
    return end >= 0
        ? StringScanner.takePlain(source, end)
        : StringScanner.decode(source, Math.max(source.maxStringLength(), longest), true);
  }

  private static void endName(Source source, String name, boolean isDeclared) throws IOException {
    if (!isDeclared && name.length() > source.maxStringLength()) {
      throw StringScanner.tooLong(source);
    }
    source.member(name);
    colon(source);
  }

  /** Moves to the next member's value and returns true, or leaves the object and returns false. */
  static boolean skipName(Source source) throws IOException {
    return passPlainName(source) || skipAnyName(source);
  }

  private static boolean skipAnyName(Source source) throws IOException {
    if (!hasMember(source)) {
      return false;
    }
    source.noMember();
    int end = StringScanner.plainEnd(source, NAME);
    if (end >= 0) {
      source.memberAt(source.position());
      source.moveTo(end + 1);
    } else {
      source.member(StringScanner.decode(source, source.maxStringLength(), true));
    }
    colon(source);
    return true;
  }

  /** Returns the offset of the colon that was just consumed, with or without a space behind it. */
  static long colonOffset(Source source) {
    return source.lastOffset() - (source.bytes()[source.position() - 1] == ' ' ? 1 : 0);
  }

  /** Returns the current member's name. */
  public static String name(Source source) {
    byte[] buf = source.bytes();
    int quote = source.memberPosition();
    if (quote >= 0) {
      int end = PlainText.end(buf, quote + 1, source.lastWord());
      if (buf[end] == '"') {
        return StringScanner.symbol(source, quote + 1, end);
      }
    }
    return String.valueOf(source.memberName(buf));
  }
}
