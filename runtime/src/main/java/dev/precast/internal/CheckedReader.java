package dev.precast.internal;

import dev.precast.JsonException;
import dev.precast.JsonReader;
import dev.precast.JsonValue.Kind;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The tokenizer for a custom codec: it holds the codec to exactly one value, read in order. */
final class CheckedReader implements JsonReader {
  // What may come next, in the words of an error.
  private static final String VALUE = "a value";
  private static final String NAME = "a member";
  private static final String OBJECT_END = "the end of the object";
  private static final String ARRAY_END = "the end of the array";
  private static final String NOTHING = "nothing, since the codec has read its value";

  private final Input in;
  private final int outerDepth;

  /** What comes next, or null after a value, before the tokenizer has been asked. */
  private @Nullable String next = VALUE;

  CheckedReader(Input in) throws IOException {
    this.in = in;
    this.outerDepth = in.depth;
    in.anchorToken();
  }

  /** Returns what the codec returned, if it read all of a value. */
  <T> T finish(@Nullable T value) {
    in.checkFailure();
    if (next != null || in.depth != outerDepth) {
      throw error("A custom codec must read one whole value, and left some of it");
    }
    if (value == null) {
      throw error("Expected a value but the custom codec returned null");
    }
    return value;
  }

  private String next() throws IOException {
    in.checkFailure();
    if (next == null) {
      if (in.depth == outerDepth) {
        return NOTHING;
      } else if (in.inArray()) {
        next = in.nextElement() ? VALUE : ARRAY_END;
      } else {
        next = in.hasMember() ? NAME : OBJECT_END;
      }
    }
    return next;
  }

  private void expect(String expected) throws IOException {
    String found = next();
    if (!found.equals(expected)) {
      throw in.error(Excerpts.mismatch(expected, found));
    }
  }

  /** Returns the tokenizer, from which the caller must read exactly one value. */
  @OutOfLine // To keep it out of the stack frames of nested values.
  Input value() throws IOException {
    expect(VALUE);
    in.anchorToken();
    next = null;
    return in;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // The first bytes stand in the order of the kinds.
  public Kind peek() throws IOException {
    expect(VALUE);
    int c = in.anchorToken();
    int index = "{[\"-tn".indexOf(c == 'f' ? 't' : NumberParser.isDigit(c) ? '-' : c);
    if (index < 0) {
      throw Diagnosis.unexpected(in, VALUE);
    }
    return Kind.values()[index];
  }

  @Override
  public @Nullable String peekMember(String name) throws IOException {
    expect(VALUE);
    return in.lookAhead(Names.of(Name.of(name)));
  }

  @Override
  public void beginObject() throws IOException {
    value().beginObject();
  }

  @Override
  public void endObject() throws IOException {
    expect(OBJECT_END);
    next = null;
  }

  @Override
  public void beginArray() throws IOException {
    boolean any = value().beginArray();
    next = any ? VALUE : ARRAY_END;
  }

  @Override
  public void endArray() throws IOException {
    expect(ARRAY_END);
    next = null;
  }

  @Override
  public boolean hasNext() throws IOException {
    return next().equals(VALUE) || next().equals(NAME);
  }

  @Override
  public String nextName() throws IOException {
    expect(NAME);
    next = VALUE;
    return in.nextKey();
  }

  @Override
  public String nextString() throws IOException {
    return value().nextString();
  }

  @Override
  public boolean nextBoolean() throws IOException {
    return value().nextBoolean();
  }

  @Override
  public int nextInt() throws IOException {
    return value().nextInt();
  }

  @Override
  public long nextLong() throws IOException {
    return value().nextLong();
  }

  @Override
  public double nextDouble() throws IOException {
    return value().nextDouble();
  }

  @Override
  public BigDecimal nextBigDecimal() throws IOException {
    return value().nextBigDecimal();
  }

  @Override
  public void nextNull() throws IOException {
    value().literal("null", "null");
  }

  @Override
  public void skipValue() throws IOException {
    value().skipValue();
  }

  @Override
  public JsonException error(String reason) {
    // After an object or array the anchor is somewhere inside it, by how the input came in.
    boolean closed = in.pos > 0 && (in.buf[in.pos - 1] | 0x20) == '}';
    JsonException failure = in.failure;
    JsonException error = closed ? in.error(reason) : in.errorAt(in.anchor, reason, null);
    // Only making an error, as for a log, is no failure.
    in.failure = failure;
    return error;
  }
}
