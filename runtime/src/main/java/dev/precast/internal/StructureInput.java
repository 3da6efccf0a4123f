package dev.precast.internal;

import dev.precast.JsonOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of the tokenizer that walks objects and arrays, skips values and goes back. */
public abstract class StructureInput extends ScalarInput {
  private static final String NAME = "a member's name in double quotes";

  /** How many bytes of skipping make a value's end worth remembering. */
  private static final int WORTH_REMEMBERING = 128;

  /**
   * The byte that must come next, before a member: the opening brace, a comma, or white space
   * behind either.
   */
  private int separator;

  /** How far reading had come before it last went back. */
  private long revisitedTo;

  /**
   * The ends of values by their starts. Without them, values nested deep that each look ahead would
   * be skipped once for each level.
   */
  private @Nullable Map<Long, Long> ends;

  private int holds;

  StructureInput() {}

  @Override
  void open(byte[] bytes, @Nullable InputStream from, JsonOptions options) {
    super.open(bytes, from, options);
    holds = 0;
    revisitedTo = 0;
    ends = null;
  }

  /** Enters an object. Read its members through {@link #at} and {@link #hasMember}. */
  public final void beginObject() throws IOException {
    if (peek() != '{') {
      throw Diagnosis.unexpected(this, "an object");
    }
    push(NO_MEMBER);
    separator = '{';
  }

  /** Enters a map, or consumes the empty array that PHP writes for one and returns false. */
  public final boolean beginMap() throws IOException {
    if (anchorToken() != '[') {
      beginObject();
      return true;
    }
    if (beginArray()) {
      pop();
      throw errorAt(anchor, "Expected an object but found an array", null);
    }
    return false;
  }

  /**
   * The straight line: consumes this name and its colon if they come next, spelled as the writer
   * would. False says nothing about whether the object has the member.
   */
  public final boolean at(Name name) {
    byte[] b = buf;
    int p = pos;
    if (p > limit - 8) {
      return false;
    }
    long word = Words.get(b, p);
    int before = separator;
    if (!name.startsIn(word, before)) {
      return (word & 0xFF00) <= ' ' << 8 && (byte) word == before && atAfterSpace(name);
    }
    if (name.length > limit - p - 3 || !name.continuesAt(b, p + 1)) {
      return false;
    }
    int end = p + name.length + 2;
    separator = ',';
    mark = p + 1L;
    pos = before <= ' ' && b[end] == ' ' ? end + 1 : end;
    return true;
  }

  /** Moves on to the last byte of the white space before a name, and makes that the separator. */
  private boolean atAfterSpace(Name name) {
    int quote = spaceEnd(pos + 1);
    if (quote == limit || buf[quote] != '"') {
      return false;
    }
    pos = quote - 1;
    separator = buf[pos];
    return at(name);
  }

  /**
   * The straight line for a value in which only one string varies: consumes the value and returns
   * that string, if it is plain and stands between exactly these texts, which hold its quotes and
   * nest at most two deep. Otherwise it returns null and consumes nothing.
   */
  public final @Nullable String nextBetween(Name before, Name after) {
    byte[] b = buf;
    if (pos > limit - before.span || !before.isAt(b, pos) || depth + 2 > options.maxDepth()) {
      return null;
    }
    int start = pos + before.length;
    int end = StringDecoder.plainEnd(b, start, limit);
    // The names and strings in the two texts must be within the limit too.
    if (end > limit - after.span || !after.isAt(b, end) || end + after.length - pos > maxLength) {
      return null;
    }
    pos = end + after.length;
    return StringDecoder.ascii(b, start, end - start);
  }

  /** Moves to the next member's name and returns true, or leaves the object and returns false. */
  public final boolean hasMember() throws IOException {
    if (separator != ',') {
      separator = ',';
      pos++;
      if (peek() != '}') {
        return true;
      }
    } else {
      int c = peek();
      if (c == ',') {
        pos++;
        return true;
      }
      if (c != '}') {
        throw Diagnosis.unexpected(this, "',' or '}' after a member");
      }
    }
    pos++;
    pop();
    return false;
  }

  /** Consumes a name and its colon, and returns its position among the names, or -1. */
  public final int select(Names names) throws IOException {
    mark = NO_MEMBER;
    int end = plainString(NAME);
    int index;
    if (end >= 0 && pos <= buf.length - 8) {
      index = names.find(buf, pos, end + 1 - pos);
      mark = pos;
      pos = end + 1;
    } else {
      String name = StringDecoder.decode(this, Math.max(maxLength, names.longest), true);
      index = names.find(name);
      if (index < 0 && name.length() > maxLength) {
        throw StringDecoder.tooLong(this);
      }
      named(name);
    }
    colon();
    return index;
  }

  /** Consumes a name and its colon, and returns the name. */
  public final String nextKey() throws IOException {
    mark = NO_MEMBER;
    int end = plainString(NAME);
    String name;
    if (end >= 0) {
      anchor = offset();
      mark = pos;
      name = symbol(end);
    } else {
      name = StringDecoder.decode(this, maxLength, true);
      named(name);
    }
    colon();
    return name;
  }

  private void skipKey() throws IOException {
    mark = NO_MEMBER;
    int end = plainString(NAME);
    if (end >= 0) {
      mark = pos;
      pos = end + 1;
    } else {
      named(StringDecoder.decode(this, maxLength, true));
    }
    colon();
  }

  private void colon() throws IOException {
    if (peek() != ':') {
      throw Diagnosis.unexpected(this, "':' after a member's name");
    }
    pos++;
  }

  /** Returns the current member's name. */
  public final String name() {
    if (mark >= 0) {
      int start = (int) mark + 1;
      int end = StringDecoder.plainEnd(buf, start, limit);
      if (buf[end] == '"') {
        return symbol(start, end);
      }
    }
    return String.valueOf(nameAt(depth));
  }

  /** Enters an array and returns true, or consumes an empty one and returns false. */
  public final boolean beginArray() throws IOException {
    if (peek() != '[') {
      throw Diagnosis.unexpected(this, "an array");
    }
    push(NO_ELEMENT);
    pos++;
    if (peek() == ']') {
      pos++;
      pop();
      return false;
    }
    mark = NO_ELEMENT - 1;
    return true;
  }

  /** Moves to the next element and returns true, or leaves the array and returns false. */
  public final boolean nextElement() throws IOException {
    int c = peek();
    if (c == ',') {
      pos++;
      mark--;
      return true;
    }
    if (c != ']') {
      throw Diagnosis.unexpected(this, "',' or ']' after an element");
    }
    pos++;
    pop();
    return false;
  }

  /** Checks a value and passes over it. */
  public final void skipValue() throws IOException {
    if (offset() < revisitedTo) {
      skipAgain();
    } else {
      skip();
    }
  }

  private void skip() throws IOException {
    int c = peek();
    if (c == '{') {
      beginObject();
      while (hasMember()) {
        skipKey();
        skip();
      }
    } else if (c == '[') {
      for (boolean more = beginArray(); more; more = nextElement()) {
        skip();
      }
    } else {
      skipScalar(c);
    }
  }

  private void skipScalar(int first) throws IOException {
    if (first == '"') {
      int end = plainString("a string");
      if (end >= 0) {
        pos = end + 1;
      } else {
        StringDecoder.decode(this, maxLength, false);
      }
    } else if (first == 't' || first == 'f') {
      nextBoolean();
    } else if (!skipNull() && !NumberParser.quickSkip(this, first)) {
      skipNumber("a value");
    }
  }

  /** Skips a value that was passed before, and returns how much of it a later skip can jump. */
  private long skipAgain() throws IOException {
    int c = peek();
    long start = offset();
    Long end = ends == null ? null : ends.get(start);
    if (end != null) {
      pos = (int) (end - base);
      return end - start - 1;
    }
    long jumpable = 0;
    if (c == '{') {
      beginObject();
      while (hasMember()) {
        skipKey();
        jumpable += skipAgain();
      }
    } else if (c == '[') {
      for (boolean more = beginArray(); more; more = nextElement()) {
        jumpable += skipAgain();
      }
    } else {
      skipScalar(c);
    }
    if (offset() - start - jumpable < WORTH_REMEMBERING) {
      return jumpable;
    }
    if (ends == null) {
      ends = new HashMap<>();
    }
    ends.put(start, offset());
    return offset() - start - 1;
  }

  /** Keeps the coming value in the buffer until {@link #release}, and returns where it starts. */
  public final long hold() throws IOException {
    peek();
    holds++;
    pin = Math.min(pin, offset());
    return offset();
  }

  /** Goes back to the start of a value that is held. */
  final void rewind(long start) {
    if (start >= revisitedTo) {
      ends = null;
    }
    revisitedTo = Math.max(revisitedTo, offset());
    pos = (int) (start - base);
  }

  /**
   * Goes to another place among the current object's members, which must be held, and returns the
   * place that it left. That lets a value be bound once a later member has said how.
   */
  public final long seek(long place, Name member) {
    long left = offset();
    rewind(place);
    named(member.text);
    return left;
  }

  /** Undoes the latest {@link #hold}. */
  public final void release() {
    if (--holds == 0) {
      pin = Long.MAX_VALUE;
    }
  }

  /**
   * Returns the coming object's string member that has one of the names, or null if it is absent or
   * null. Nothing is consumed.
   */
  public final @Nullable String lookAhead(Names names) throws IOException {
    long start = hold();
    beginObject();
    String found = null;
    long foundAt = start;
    while (hasMember()) {
      if (select(names) < 0) {
        skipValue();
      } else {
        found = skipNull() ? null : nextSymbol();
        foundAt = found == null ? start : anchor;
        if (!options.lastMemberWins()) {
          pop();
          break;
        }
      }
    }
    anchor = foundAt;
    rewind(start);
    release();
    return found;
  }
}
