package dev.precast.internal;

import dev.precast.JsonOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of the tokenizer that walks objects and arrays, skips values and goes back. */
public abstract class StructureInput extends ScalarInput {
  static final String NAME = "a member's name in double quotes";

  /** How many bytes of skipping make a value's end worth remembering. */
  private static final int WORTH_REMEMBERING = 128;

  /**
   * The byte that must come next, before a member: the opening brace, a comma, or white space
   * behind either.
   */
  int separator;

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

  /** Keeps nothing of the caller's. */
  final void close() {
    reset(options);
    buf = NO_BYTES;
    stream = null;
    ends = null;
  }

  /** Enters an object. Read its members through {@link Input#nextMember} or {@link #hasMember}. */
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

  /**
   * If white space and a name follow the separator, moves on to the last byte of that space and
   * makes it the separator. Returns the position.
   */
  final int beforeName() {
    int quote = buf[pos] == separator ? spaceEnd(pos + 1) : limit;
    if (quote < limit && buf[quote] == '"') {
      pos = quote - 1;
      separator = buf[pos];
    }
    return pos;
  }

  /** Consumes the name from behind a separator to before {@code end}, and its colon. */
  final void passName(int before, int end, boolean isCompact) throws IOException {
    separator = ',';
    mark = before + 1L;
    if (isCompact) {
      pos = end + 1;
    } else {
      spacedColon(end);
    }
  }

  private void spacedColon(int from) throws IOException {
    pos = buf[from] == ' ' ? from + 1 : from;
    colon();
    if (pos < limit && buf[pos] == ' ') {
      pos++;
    }
  }

  /**
   * Consumes the separator, a name and its colon if the name comes next and is plain and at hand,
   * and returns its length. Otherwise it returns -1 and consumes nothing.
   */
  final int plainName() throws IOException {
    byte[] b = buf;
    int p = pos;
    if (p >= lastWord || b[p] != separator || b[p + 1] != '"') {
      return -1;
    }
    int end = StringDecoder.plainEnd(b, p + 2, lastWord);
    int length = end - p - 2;
    if (end >= lastWord || b[end] != '"' || b[end + 1] != ':' || length > maxLength) {
      return -1;
    }
    passName(p, end + 1, true);
    return length;
  }

  /**
   * Moves to the next member's value and returns its name, or leaves the object and returns null.
   */
  @OutOfLine
  public final @Nullable String nextName() throws IOException {
    int length = plainName();
    if (length < 0) {
      return hasMember() ? nextKey() : null;
    }
    anchor = base + mark;
    return symbol(pos - 2 - length, pos - 2);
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

  private boolean skipName() throws IOException {
    if (plainName() >= 0) {
      return true;
    }
    if (!hasMember()) {
      return false;
    }
    skipKey();
    return true;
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

  final void colon() throws IOException {
    if (peek() != ':') {
      throw Diagnosis.unexpected(this, "':' after a member's name");
    }
    pos++;
  }

  /** Returns the current member's name. */
  public final String name() {
    if (mark >= 0) {
      int start = (int) mark + 1;
      int end = StringDecoder.plainEnd(buf, start, lastWord);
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
    if ((c | 0x20) == '{') {
      skipContainer(c);
    } else {
      skipScalar(c);
    }
  }

  @OutOfLine
  private void skipContainer(int bracket) throws IOException {
    if (bracket == '{') {
      beginObject();
      while (skipName()) {
        skip();
      }
    } else {
      for (boolean more = beginArray(); more; more = nextElement()) {
        skip();
      }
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
  @OutOfLine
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
      while (skipName()) {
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
    named(member.toString());
    return left;
  }

  /** Undoes the latest {@link #hold}. */
  public final void release() {
    if (--holds == 0) {
      pin = Long.MAX_VALUE;
    }
  }
}
