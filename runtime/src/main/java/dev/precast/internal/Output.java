package dev.precast.internal;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The writer as generated code sees it. Every value is followed by a comma, which the end of its
 * object or array overwrites, so that nothing need know whether it comes first.
 */
public final class Output extends Nesting {
  private static final int FIRST_SIZE = 8 * 1024;
  private static final int MAX_KEPT_SIZE = 1024 * 1024;

  /** How many chars of a string are written at a time. */
  private static final int CHUNK = 1024;

  /** How many bytes have gone to the stream. */
  long drained;

  private @Nullable OutputStream stream;

  /** How many flattened models are open. Their bytes are yet to be moved, so they must stay. */
  private int holds;

  /** For strings that are not plain ASCII, and made for the first of them. */
  private char[] chars = {};

  /** Recent keys by their hashes, and for each three words that hold it with quotes and colon. */
  private final @Nullable String[] keys = new String[256];

  private final long[] keyWords = new long[3 * keys.length];

  Output() {}

  void open(@Nullable OutputStream to, JsonOptions options) {
    reset(options);
    stream = to == null || options.indent().isEmpty() ? to : new Indenter(to, options.indent());
    holds = 0;
    if (buf.length == 0) {
      buf = new byte[FIRST_SIZE];
    }
  }

  void close() {
    reset(options);
    stream = null;
    if (buf.length > MAX_KEPT_SIZE) {
      buf = NO_BYTES;
    }
  }

  /** Returns the position, with room for so many bytes behind it. */
  int room(int count) throws IOException {
    if (count > buf.length - pos) {
      makeRoom(count);
    }
    return pos;
  }

  private void makeRoom(int count) throws IOException {
    if (holds == 0) {
      drain(1);
    }
    if (count > buf.length - pos) {
      if (count > Integer.MAX_VALUE - 8 - pos) {
        throw error("The JSON is too large for an array; write it to a stream");
      }
      long size = Math.max(buf.length * 2L, pos + count);
      buf = Arrays.copyOf(buf, (int) Math.min(size, Integer.MAX_VALUE - 8));
    }
  }

  /** Hands the stream, if there is one, all but the last bytes. */
  private void drain(int kept) throws IOException {
    if (stream != null && pos > kept) {
      inStream = true;
      stream.write(buf, 0, pos - kept);
      inStream = false;
      drained += pos - kept;
      discard(pos - kept, pos);
    }
  }

  void flush(int kept) throws IOException {
    drain(kept);
    if (stream != null) {
      inStream = true;
      stream.flush();
      inStream = false;
    }
  }

  /** Writes one value through any codec. */
  @SuppressWarnings("NullAway") // CheckedWriter.of refuses null.
  public <T> void write(JsonCodec<T> codec, @Nullable T value) throws IOException {
    if (value != null && codec instanceof DirectCodec) {
      ((DirectCodec<T>) codec).encode(value, this);
    } else {
      CheckedWriter writer = CheckedWriter.of(this, value);
      codec.write(value, writer);
      writer.finish();
    }
  }

  /** Returns a value that the model does not allow to be null. */
  public <T> T required(@Nullable T value) {
    if (value == null) {
      throw error("Expected a value but found null, which the model does not allow here");
    }
    return value;
  }

  public void beginObject() throws IOException {
    begin('{', NO_MEMBER);
  }

  public void endObject() throws IOException {
    end('}');
  }

  public void beginArray() throws IOException {
    begin('[', NO_ELEMENT);
  }

  public void endArray() throws IOException {
    end(']');
  }

  // Too long for C1 to inline, which would add to the stack frame of each writer.
  private void begin(char bracket, int newMark) throws IOException {
    if (pos == buf.length) {
      makeRoom(1);
    }
    int p = pos;
    push(newMark);
    buf[p] = (byte) bracket;
    pos = p + 1;
  }

  private void end(char bracket) throws IOException {
    int p = room(2);
    byte[] b = buf;
    if (b[p - 1] == ',') {
      p--;
    }
    b[p] = (byte) bracket;
    b[p + 1] = ',';
    pos = p + 2;
    pop();
  }

  /** Counts the element that comes next, for the pointer of an error. */
  public Output element() {
    mark--;
    return this;
  }

  public Output name(Name member) throws IOException {
    NameWords name = (NameWords) member;
    int length = name.length();
    int p = room(length + 8);
    byte[] b = buf;
    Words.put(b, p, name.first());
    if (length > 8) {
      Words.put(b, p + length - 8, name.last());
      if (length > 16) {
        Words.put(b, p + 8, name.second());
        if (length > 24) {
          Words.put(b, p + 16, name.third());
          if (length > 32) {
            System.arraycopy(name.bytes(), 24, b, p + 24, length - 32);
          }
        }
      }
    }
    mark = p;
    pos = p + length;
    return this;
  }

  /** Writes a key. Maps repeat few keys many times, so the bytes of short ones are remembered. */
  @SuppressWarnings("ReferenceEquality") // Equal keys are mostly identical, and a miss is harmless.
  public Output name(@Nullable String name) throws IOException {
    mark = NO_MEMBER;
    String text = required(name);
    if (text.length() > CHUNK) {
      string(text);
      named(text);
      buf[pos - 1] = ':';
      return this;
    }
    // With this much room the buffer will not move under the mark.
    int start = room(text.length() * StringEncoder.MAX_BYTES + 32);
    byte[] b = buf;
    int slot = text.hashCode() & (keys.length - 1);
    if (keys[slot] == text) {
      for (int i = 0; i < 3; i++) {
        Words.put(b, start + 8 * i, keyWords[3 * slot + i]);
      }
      pos = start + text.length() + 3;
    } else {
      string(text);
      b[pos - 1] = ':';
      if (pos - start == text.length() + 3 && pos - start <= 24) {
        keys[slot] = text;
        for (int i = 0; i < 3; i++) {
          keyWords[3 * slot + i] = Words.get(b, start + 8 * i);
        }
      }
    }
    mark = start;
    return this;
  }

  public void value(@Nullable String value) throws IOException {
    string(required(value));
  }

  @OutOfLine
  private void string(String text) throws IOException {
    int length = text.length();
    int p = room(Math.min(length, CHUNK) + 16) + 1;
    byte[] b = buf;
    b[p - 1] = '"';
    int plain = length <= CHUNK ? StringEncoder.copyPlain(text, b, p) : 0;
    if (plain == length) {
      b[p + length + 1] = ',';
      pos = p + length + 2;
    } else {
      pos = p + plain;
      restOfString(text, plain);
    }
  }

  @OutOfLine
  private void restOfString(String text, int start) throws IOException {
    if (chars.length == 0) {
      chars = new char[CHUNK];
    }
    int from = start;
    while (from < text.length()) {
      int to = from + Math.min(CHUNK, text.length() - from);
      if (to < text.length() && Character.isHighSurrogate(text.charAt(to - 1))) {
        to--;
      }
      text.getChars(from, to, chars, 0);
      int p = room((to - from) * StringEncoder.MAX_BYTES + 16);
      pos = StringEncoder.encode(chars, to - from, buf, p);
      from = to;
    }
    word('"' | (',' << 8), 2);
  }

  // Too long for C1 to inline, which would add to a writer's stack frame for each nullable member.
  private void word(long bytes, int count) throws IOException {
    if (buf.length - pos < 8) {
      makeRoom(8);
    }
    int p = pos;
    Words.put(buf, p, bytes);
    pos = p + count;
  }

  public void nullValue() throws IOException {
    word(0x2C6C6C756EL, 5); // The bytes of "null,", last first.
  }

  public void value(boolean value) throws IOException {
    word(value ? 0x2C65757274L : 0x2C65736C6166L, value ? 5 : 6);
  }

  public void value(char value) throws IOException {
    string(String.valueOf(value));
  }

  public void value(long value) throws IOException {
    if (value == Long.MIN_VALUE) {
      number(Long.toString(value));
      return;
    }
    int p = room(NumberPrinter.ROOM);
    endNumber(NumberPrinter.print(value, buf, p));
  }

  public void value(double value) throws IOException {
    double size = Math.abs(value);
    if (size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE) {
      int p = room(NumberPrinter.ROOM);
      endNumber(NumberPrinter.print(value, buf, p));
    } else {
      finite(value, Double.toString(value));
    }
  }

  public void value(float value) throws IOException {
    finite(value, Float.toString(value));
  }

  private void finite(double value, String text) throws IOException {
    if (Double.isNaN(value) || Double.isInfinite(value)) {
      throw error("Expected a finite number but found " + text + ", which JSON cannot hold");
    }
    number(text);
  }

  public void value(@Nullable BigInteger value) throws IOException {
    number(required(value).toString());
  }

  public void value(@Nullable BigDecimal value) throws IOException {
    number(required(value).toString());
  }

  public void value(byte @Nullable [] value) throws IOException {
    string(Base64.encode(required(value)));
  }

  /** Writes text that has the grammar of a number. */
  public void number(String text) throws IOException {
    int p = room(text.length() + 16);
    endNumber(p + StringEncoder.copyPlain(text, buf, p));
  }

  private void endNumber(int end) {
    buf[end] = ',';
    pos = end + 1;
  }

  /** Writes a wrapper that holds no value, in the form that the lowest two bits remember. */
  public void nullWrapper(Name name, int bits) throws IOException {
    if ((bits & 3) == Input.NULL_WRAPPER) {
      nullValue();
      return;
    }
    beginObject();
    if ((bits & 3) == Input.NULL_INSIDE) {
      name(name).nullValue();
    }
    endObject();
  }

  /** Writes the extras as members of the current object. */
  public void extras(Map<String, JsonValue> extras) throws IOException {
    Members<String, JsonValue> members = Members.copyOf(extras, "extras");
    for (int i = 0; i < members.size(); i++) {
      name(members.keyAt(i)).write(JsonValue.CODEC, members.valueAt(i));
    }
  }

  /** Writes a model's members into the current object. */
  @SuppressWarnings("NullAway") // beginFlat refuses null.
  public <T> void flatten(JsonCodec<T> codec, @Nullable T value) throws IOException {
    int start = beginFlat(value);
    ((DirectCodec<T>) codec).encode(value, this);
    endFlat(start);
  }

  @OutOfLine // To keep it out of the stack frames of nested values.
  private int beginFlat(@Nullable Object value) {
    holds++;
    pop();
    required(value);
    return pos;
  }

  private void endFlat(int start) {
    push(NO_MEMBER);
    holds--;
    // What was written is {members}, or {}, and of that only the members and a comma stay.
    int length = pos - start - 3;
    System.arraycopy(buf, start + 1, buf, start, length);
    buf[start + length] = ',';
    pos = length == 0 ? start : start + length + 1;
  }

  @Override
  JsonException error(String reason, @Nullable Throwable cause) {
    return located(new JsonException(reason, Position.pointer(this), 0, 0, cause));
  }

  @Override
  JsonException errorHere(String reason, @Nullable Throwable cause) {
    return error(reason, cause);
  }
}
