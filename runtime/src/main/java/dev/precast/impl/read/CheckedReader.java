package dev.precast.impl.read;

import dev.precast.JsonException;
import dev.precast.JsonReader;
import dev.precast.JsonValue;
import dev.precast.impl.Failures;
import dev.precast.impl.text.Excerpts;
import dev.precast.internal.Input;
import dev.precast.internal.Name;
import dev.precast.internal.Names;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The tokenizer for a custom codec: it holds the codec to exactly one value, read in order. */
public final class CheckedReader implements JsonReader {
  // What may come next, in the words of an error.
  private static final String VALUE = "a value";
  private static final String NAME = "a member";
  private static final String OBJECT_END = "the end of the object";
  private static final String ARRAY_END = "the end of the array";
  private static final String NOTHING = "nothing, since the codec has read its value";

  private final int outerDepth;
  private final boolean allowsNull;

  /** Null once the codec has returned, since the tokenizer then goes on to other documents. */
  private @Nullable Tokenizer tokenizer;

  /** What comes next, or null after a value, before the tokenizer has been asked. */
  private @Nullable String next = VALUE;

  public CheckedReader(Tokenizer tokenizer) throws IOException {
    this.tokenizer = tokenizer;
    this.allowsNull = tokenizer.takeAllowsNull();
    this.outerDepth = tokenizer.source().depth();
    tokenizer.source().anchorToken();
  }

  /** Returns what the codec returned, if it read all of a value. */
  @SuppressWarnings("NullAway") // Null only for a caller that has allowed it.
  public <T> T finish(@Nullable T value) {
    Tokenizer open = tokenizer();
    open.failures().rethrow();
    if (next != null || open.source().depth() != outerDepth) {
      throw error("A custom codec must read one whole value, and left some of it");
    }
    if (value == null && !allowsNull) {
      throw error("Expected a value but the custom codec returned null");
    }
    return value;
  }

  /** Makes every later call fail. */
  public void close() {
    tokenizer = null;
  }

  public Failures failures() {
    return tokenizer().failures();
  }

  /** Returns how deep the codec's value is. */
  public int outerDepth() {
    return outerDepth;
  }

  /**
   * Returns the pointer from the codec's value to what was just read, or null if that has more than
   * one step. The same long name could then be spelled out for each of many values.
   */
  public @Nullable String lastStep() {
    Source source = tokenizer().source();
    return source.depth() > outerDepth + 1 ? null : source.pointer(source.bytes(), outerDepth);
  }

  private Tokenizer tokenizer() {
    if (tokenizer == null) {
      throw new IllegalStateException(
          "A JsonReader can be used only until the read method that was given it returns");
    }
    return tokenizer;
  }

  private String next() throws IOException {
    Tokenizer open = tokenizer();
    open.failures().rethrow();
    if (next == null) {
      if (open.source().depth() == outerDepth) {
        return NOTHING;
      } else if (open.source().inArray()) {
        next = StructureScanner.nextElement(open.source()) ? VALUE : ARRAY_END;
      } else {
        next = StructureScanner.hasMember(open.source()) ? NAME : OBJECT_END;
      }
    }
    return next;
  }

  private Tokenizer expect(String expected) throws IOException {
    String found = next();
    if (!found.equals(expected)) {
      throw tokenizer().source().error(Excerpts.mismatch(expected, found));
    }
    return tokenizer();
  }

  /** Returns the input behind a reader, from which the caller must read exactly one value. */
  public static Input inputOf(JsonReader reader) throws IOException {
    if (!(reader instanceof CheckedReader)) {
      throw new IllegalArgumentException(
          "Expected the JsonReader that Precast gave to a codec but found " + reader);
    }
    return ((CheckedReader) reader).value();
  }

  private Input value() throws IOException {
    Tokenizer open = expect(VALUE);
    open.source().anchorToken();
    next = null;
    return open.input();
  }

  @Override
  public JsonValue.Kind peek() throws IOException {
    Source source = expect(VALUE).source();
    int c = source.anchorToken();
    if (c == '{') {
      return JsonValue.Kind.OBJECT;
    } else if (c == '[') {
      return JsonValue.Kind.ARRAY;
    } else if (c == '"') {
      return JsonValue.Kind.STRING;
    } else if (c == '-' || NumberSyntax.isDigit(c)) {
      return JsonValue.Kind.NUMBER;
    } else if (c == 't' || c == 'f') {
      return JsonValue.Kind.BOOLEAN;
    } else if (c == 'n') {
      return JsonValue.Kind.NULL;
    }
    throw Diagnosis.unexpected(source, VALUE);
  }

  @Override
  public @Nullable String peekMember(String name) throws IOException {
    return expect(VALUE).input().lookAhead(Names.of(Name.of(name)));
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
    Tokenizer open = expect(NAME);
    next = VALUE;
    return StructureScanner.nextKey(open.source());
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
    value();
    Literals.expect(tokenizer().source(), "null", "null");
  }

  @Override
  public void skipValue() throws IOException {
    value().skipValue();
  }

  @Override
  public JsonException error(String reason) {
    Source source = tokenizer().source();
    int last = source.position() > 0 ? source.bytes()[source.position() - 1] : 0;
    // After an object or array the anchor is at some token inside it, so point at the bracket.
    long offset = last == '}' || last == ']' ? source.lastOffset() : source.anchor();
    return tokenizer().failures().located(source.exception(offset, reason, null));
  }
}
