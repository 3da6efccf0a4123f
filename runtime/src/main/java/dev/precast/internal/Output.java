package dev.precast.internal;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonSink;
import dev.precast.JsonValue;
import dev.precast.impl.EncodedName;
import dev.precast.impl.read.Probes;
import dev.precast.impl.text.Base64;
import dev.precast.impl.text.Excerpts;
import dev.precast.impl.write.Buffer;
import dev.precast.impl.write.CheckedWriter;
import dev.precast.impl.write.Printer;
import dev.precast.impl.write.ScalarPrinter;
import dev.precast.impl.write.StructurePrinter;
import dev.precast.impl.write.Writing;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The printer as generated writers see it. */
public final class Output extends Nesting {
  private final Printer printer;
  private final Buffer buffer;

  /** For the runtime alone; it may change in any release. */
  public Output(Printer printer) {
    this.printer = printer;
    this.buffer = printer.buffer();
  }

  /** Returns the options of the document, for a part of it that is written as a tree first. */
  public JsonOptions options() {
    return buffer.options();
  }

  // Whole values

  /** Writes one value through any codec. */
  @SuppressWarnings("NullAway") // The CheckedWriter's constructor refuses null.
  public <T extends @Nullable Object> void write(JsonCodec<T> codec, @Nullable T value)
      throws IOException {
    if (codec instanceof DirectCodec) {
      if (value == null) {
        ((DirectCodec<T>) codec).encodeNull(this);
      } else {
        ((DirectCodec<T>) codec).encode(value, this);
      }
      return;
    }
    // Not a method of its own: with one more frame for each level, the default depth would not fit
    // a small stack.
    CheckedWriter writer = new CheckedWriter(printer, value);
    try {
      codec.write(value, writer);
      writer.finish();
    } finally {
      writer.close();
    }
  }

  /** Writes one value through a generated codec. The JIT can inline it, and it uses less stack. */
  public <T> void writeModel(JsonCodec<T> generated, @Nullable T value) throws IOException {
    ((DirectCodec<T>) generated).encode(required(value), this);
  }

  /** Returns a value that the model does not allow to be null. */
  public <T> T required(@Nullable T value) {
    if (value == null) {
      throw nullError();
    }
    return value;
  }

  /** HotSpot's first compiler leaves this out of line, which keeps writers' stack frames small. */
  private JsonException nullError() {
    return buffer.error(
        Excerpts.mismatch("a value", "null") + ", which the model does not allow here");
  }

  @Override
  JsonException errorAtValue(String reason) {
    return buffer.error(reason);
  }

  /** See {@link Input#redact}. */
  public void redact(String[] names) {
    printer.failures().redact(names);
  }

  // Objects and arrays

  public void beginObject() throws IOException {
    StructurePrinter.begin(buffer, '{');
  }

  public void endObject() throws IOException {
    StructurePrinter.end(buffer, '}');
  }

  public void beginArray() throws IOException {
    StructurePrinter.begin(buffer, '[');
  }

  public void endArray() throws IOException {
    StructurePrinter.end(buffer, ']');
  }

  public void emptyArray() throws IOException {
    StructurePrinter.emptyArray(buffer);
  }

  /** Counts the element that comes next, for the pointer of an error. */
  public Output element() {
    buffer.nextElement();
    return this;
  }

  public Output name(Name member) throws IOException {
    StructurePrinter.name(buffer, (EncodedName) member);
    return this;
  }

  /** Writes a name whose bytes, with its quotes and colon, fit one word. The first is lowest. */
  public Output name(long word) {
    StructurePrinter.name(buffer, word, 0, 0);
    return this;
  }

  /** Does the same for a name that reaches into a second word. */
  public Output name(long first, long second) {
    StructurePrinter.name(buffer, first, second, 0);
    return this;
  }

  /** Does the same for a name that reaches into a third word. */
  public Output name(long first, long second, long third) {
    StructurePrinter.name(buffer, first, second, third);
    return this;
  }

  /** Writes a map's key. */
  public Output name(@Nullable String name) throws IOException {
    buffer.noMember();
    printer.symbols().printKey(buffer, required(name));
    return this;
  }

  /** Returns whether the lowest two bits remember a value that came without its wrapper. */
  public static boolean hadNoWrapper(int bits) {
    return (bits & WRAPPER_BITS) == NO_WRAPPER;
  }

  /** Writes a wrapper that holds no value, in the form that the lowest two bits remember. */
  public void nullWrapper(Name name, int bits) throws IOException {
    nullWrapper(name, bits, 0);
  }

  /** Does the same, with an {@link #empty} form in place of its null. */
  public void nullWrapper(Name name, int bits, int emptyBits) throws IOException {
    int form = bits & WRAPPER_BITS;
    if (form == NULL_WRAPPER) {
      empty(emptyBits);
      return;
    }
    beginObject();
    if (form == NULL_INSIDE) {
      name(name).empty(emptyBits);
    }
    endObject();
  }

  /** Writes the extras as members of the current object. */
  public void extras(Map<String, JsonValue> extras) throws IOException {
    Members<String, JsonValue> members =
        extras instanceof Members
            ? (Members<String, JsonValue>) extras
            : Members.copyOf(extras, "extras");
    for (int i = 0; i < members.size(); i++) {
      name(members.keyAt(i)).write(JsonValue.CODEC, members.valueAt(i));
    }
  }

  /** Writes a model's members into the current object. */
  @SuppressWarnings("NullAway") // beginFlattened refuses null.
  public <T> void flatten(JsonCodec<T> codec, @Nullable T value) throws IOException {
    int start = beginFlattened(value);
    ((DirectCodec<T>) codec).encode(value, this);
    StructurePrinter.endFlattened(buffer, start);
  }

  private int beginFlattened(@Nullable Object value) {
    int start = StructurePrinter.beginFlattened(buffer);
    required(value);
    return start;
  }

  // Scalars

  public void nullValue() throws IOException {
    ScalarPrinter.printNull(buffer);
  }

  /** Returns true if there is a value to write. Otherwise it writes null in its place. */
  public boolean needs(@Nullable Object value) throws IOException {
    if (value != null) {
      return true;
    }
    // Not nullValue(): C1 would inline both calls, and enlarge the frame of every writer.
    ScalarPrinter.printNull(buffer);
    return false;
  }

  /** Writes null in the form that the lowest three bits have from {@link Input#rememberForm}. */
  public void empty(int bits) throws IOException {
    int form = bits & FORM_BITS;
    if (form == NULL_FORM) {
      nullValue();
    } else if (form == STRING_FORM) {
      value("");
    } else {
      number(Probes.empty(form));
    }
  }

  /** Returns whether the lowest three bits remember a number or boolean that had no quotes. */
  public static boolean wasBare(int bits) {
    return (bits & FORM_BITS) > STRING_FORM;
  }

  /** Opens a string. One number or boolean must follow, and then {@link #endQuoted}. */
  public Output beginQuoted() throws IOException {
    ScalarPrinter.beginQuoted(buffer);
    return this;
  }

  public void endQuoted() throws IOException {
    ScalarPrinter.endQuoted(buffer);
  }

  public void value(@Nullable String value) throws IOException {
    ScalarPrinter.print(buffer, required(value));
  }

  /** Like {@link #value(String)}, for a string that is likely to recur, such as a tag. */
  public void symbol(String value) throws IOException {
    printer.symbols().printValue(buffer, value);
  }

  public void value(char value) throws IOException {
    ScalarPrinter.print(buffer, String.valueOf(value));
  }

  public void value(byte @Nullable [] value) throws IOException {
    ScalarPrinter.print(buffer, Base64.encode(required(value)));
  }

  public void value(boolean value) throws IOException {
    ScalarPrinter.print(buffer, value);
  }

  public void value(long value) throws IOException {
    ScalarPrinter.print(buffer, value);
  }

  public void value(double value) throws IOException {
    ScalarPrinter.print(buffer, value);
  }

  public void value(float value) throws IOException {
    ScalarPrinter.print(buffer, value);
  }

  public void value(@Nullable BigInteger value) throws IOException {
    number(required(value).toString());
  }

  public void value(@Nullable BigDecimal value) throws IOException {
    ScalarPrinter.print(buffer, required(value), false);
  }

  /** Writes a number with no exponent, unless that would change its scale or pass the limit. */
  public void plain(BigDecimal value) throws IOException {
    ScalarPrinter.print(buffer, value, value.scale() > 0);
  }

  /** Writes text that has the grammar of a number. */
  public void number(String text) throws IOException {
    ScalarPrinter.printNumber(buffer, text);
  }

  // Public in release 0.1.0, and so kept; use JsonCodec instead. That release's jar declared no
  // type arguments and no exceptions for them, so callers may pass any codec, and need catch
  // nothing.

  public static byte[] toBytes(JsonCodec<?> codec, Object value, JsonOptions options) {
    return Writing.toBytes(Unchecked.cast(codec), value, options);
  }

  public static String toJson(JsonCodec<?> codec, Object value, JsonOptions options) {
    return Writing.toJson(Unchecked.cast(codec), value, options);
  }

  public static void write(JsonCodec<?> codec, Object value, OutputStream to, JsonOptions options) {
    try {
      Writing.write(Unchecked.cast(codec), value, to, options);
    } catch (IOException e) {
      throw Unchecked.rethrow(e);
    }
  }

  /** Returns a sink for an array at a path, or for JSON Lines if the path is null. */
  public static <T> JsonSink<T> sink(
      JsonCodec<?> codec, OutputStream to, String @Nullable [] path, JsonOptions options) {
    JsonCodec<T> typed = Unchecked.cast(codec);
    try {
      return path == null
          ? Writing.lines(typed, to, options)
          : Writing.array(typed, to, path, options);
    } catch (IOException e) {
      throw Unchecked.rethrow(e);
    }
  }
}
