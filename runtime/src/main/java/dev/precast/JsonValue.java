package dev.precast;

import dev.precast.impl.value.ImmutableList;
import dev.precast.internal.Decimal;
import dev.precast.internal.Elements;
import dev.precast.internal.Members;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable tree for free-form JSON. Objects keep their order and numbers their digits; {@link
 * #equals} ignores that order and compares numbers by value.
 *
 * <p>The {@code as} methods throw {@link IllegalStateException} for a value of another kind, and
 * {@link ArithmeticException} for a number that does not fit.
 */
public final class JsonValue implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The six kinds of JSON value. */
  public enum Kind {
    /** Members with names. */
    OBJECT,
    /** Elements in order. */
    ARRAY,
    /** Text. */
    STRING,
    /** A number of any size. */
    NUMBER,
    /** {@code true} or {@code false}. */
    BOOLEAN,
    /** {@code null}. */
    NULL
  }

  /** Reads and writes any JSON. */
  public static final JsonCodec<JsonValue> CODEC = new ValueCodec();

  /** {@code null}. */
  public static final JsonValue NULL = new JsonValue(null);

  /** {@code true}. */
  public static final JsonValue TRUE = new JsonValue(true);

  /** {@code false}. */
  public static final JsonValue FALSE = new JsonValue(false);

  /** Members, an ImmutableList, a String, a Long or Decimal, a Boolean, or null. */
  @SuppressWarnings("serial") // Each of them is Serializable.
  final @Nullable Object content;

  JsonValue(@Nullable Object content) {
    this.content = content;
  }

  /** Returns a string. */
  public static JsonValue of(String value) {
    return new JsonValue(Objects.requireNonNull(value, "Use JsonValue.NULL for null"));
  }

  /** Returns {@link #TRUE} or {@link #FALSE}. */
  public static JsonValue of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** Returns a number. */
  public static JsonValue of(long value) {
    return new JsonValue(value);
  }

  /** Returns a number, which must be finite. */
  public static JsonValue of(double value) {
    if (Double.isNaN(value) || Double.isInfinite(value)) {
      throw new IllegalArgumentException("JSON has no number " + value);
    }
    return new JsonValue(new Decimal(JsonCodecs.DOUBLE.toJson(value)));
  }

  /** Returns a number. */
  public static JsonValue of(BigDecimal value) {
    return new JsonValue(new Decimal(value.toString()));
  }

  /** Returns an array of a copy of the elements. */
  public static JsonValue array(List<JsonValue> elements) {
    return new JsonValue(Elements.copyOf(elements, "elements"));
  }

  /** Returns an object of a copy of the members, in the map's order. */
  public static JsonValue object(Map<String, JsonValue> members) {
    return new JsonValue(Members.copyOf(members, "members"));
  }

  /** Returns which kind of value this is. */
  public Kind kind() {
    if (content instanceof String) {
      return Kind.STRING;
    } else if (content instanceof Members) {
      return Kind.OBJECT;
    } else if (content instanceof ImmutableList) {
      return Kind.ARRAY;
    } else if (content instanceof Boolean) {
      return Kind.BOOLEAN;
    }
    return content == null ? Kind.NULL : Kind.NUMBER;
  }

  /** Returns whether this is {@link #NULL}. */
  public boolean isNull() {
    return content == null;
  }

  /**
   * Returns whether this is a number with no fraction, as {@code 3}, {@code 3.0} or {@code 3e9}.
   */
  public boolean isInteger() {
    return content instanceof Long || (content instanceof Decimal && decimal().isInteger());
  }

  /** Returns an object's members, unmodifiable and in order. */
  @SuppressWarnings("unchecked") // The factories and the codec store nothing else.
  public Map<String, JsonValue> asObject() {
    return ((Members<String, JsonValue>) as(Kind.OBJECT)).toMap();
  }

  /** Returns an array's elements, unmodifiable. */
  @SuppressWarnings("unchecked") // The factories and the codec store nothing else.
  public List<JsonValue> asArray() {
    return (List<JsonValue>) as(Kind.ARRAY);
  }

  /** Returns a string's text. */
  public String asString() {
    return (String) as(Kind.STRING);
  }

  /** Returns a boolean. */
  public boolean asBoolean() {
    return (Boolean) as(Kind.BOOLEAN);
  }

  /** Returns an integer that fits 32 bits. */
  public int asInt() {
    return (int) decimal().toLong(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** Returns an integer that fits 64 bits. */
  public long asLong() {
    return content instanceof Long
        ? (Long) content
        : decimal().toLong(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** Returns a number, rounded to the nearest double. */
  public double asDouble() {
    return decimal().toDouble();
  }

  /** Returns a number exactly. */
  public BigDecimal asBigDecimal() {
    return decimal().toBigDecimal();
  }

  /** Returns a member, or null if it is absent or this is not an object. */
  public @Nullable JsonValue get(String name) {
    return content instanceof Members ? (JsonValue) ((Members<?, ?>) content).get(name) : null;
  }

  /** Returns the value at an RFC 6901 pointer such as {@code "/links/0"}, or null for none. */
  public @Nullable JsonValue at(String pointer) {
    JsonValue value = this;
    for (String step : JsonPointer.parse(pointer)) {
      value = value.step(step);
      if (value == null) {
        return null;
      }
    }
    return value;
  }

  /** Returns the member or element that one step of a pointer names, or null. */
  @Nullable JsonValue step(String step) {
    int index = content instanceof ImmutableList ? JsonPointer.index(step) : -1;
    return index >= 0 && index < asArray().size() ? asArray().get(index) : get(step);
  }

  /**
   * Returns a copy that has a value at an RFC 6901 pointer, in place of what was there. What is
   * missing on the way is added, as an array before {@code -} and otherwise as an object. In an
   * array, its size or {@code -} appends.
   *
   * @throws IllegalArgumentException if the pointer leads into a value that is neither an object
   *     nor an array, or further past the end of an array
   */
  public JsonValue with(String pointer, JsonValue value) {
    Objects.requireNonNull(value, "Use JsonValue.NULL for null");
    return pointer.isEmpty() ? value : TreeEdits.edit(this, JsonPointer.parse(pointer), 0, value);
  }

  /**
   * Returns a copy without the member or element at an RFC 6901 pointer, or this value if it has
   * none there.
   *
   * @throws IllegalArgumentException if the pointer is empty
   */
  public JsonValue without(String pointer) {
    if (pointer.isEmpty()) {
      throw new IllegalArgumentException("The whole value cannot be removed");
    }
    return at(pointer) == null ? this : TreeEdits.edit(this, JsonPointer.parse(pointer), 0, null);
  }

  /**
   * Returns a copy with an RFC 7396 merge patch applied. An object is merged member by member,
   * where null removes one, and any other patch replaces the value.
   */
  public JsonValue mergePatch(JsonValue patch) {
    return TreeEdits.mergePatch(this, patch);
  }

  private Object as(Kind kind) {
    if (content == null || kind() != kind) {
      throw new IllegalStateException("Expected " + kind + " but the value is " + kind());
    }
    return content;
  }

  private Decimal decimal() {
    return content instanceof Decimal ? (Decimal) content : new Decimal(as(Kind.NUMBER).toString());
  }

  /** Returns the content in a form that equal values share. */
  private @Nullable Object canonical() {
    return content instanceof Decimal ? ((Decimal) content).canonical() : content;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof JsonValue)) {
      return false;
    }
    Object mine = canonical();
    Object theirs = ((JsonValue) other).canonical();
    return mine == null ? theirs == null : mine.equals(theirs);
  }

  @Override
  public int hashCode() {
    Object mine = canonical();
    if (!(mine instanceof Members)) {
      return mine == null ? 0 : mine.hashCode();
    }
    // A map's own is a plain sum, which many objects with the same names and small values share.
    Members<?, ?> members = (Members<?, ?>) mine;
    int sum = 0;
    for (int i = 0; i < members.size(); i++) {
      int hash = members.keyAt(i).hashCode() * 0x9E3779B9 + members.valueAt(i).hashCode();
      hash = (hash ^ hash >>> 16) * 0x9E3779B9;
      hash = (hash ^ hash >>> 16) * 0x9E3779B9;
      sum += hash ^ hash >>> 16;
    }
    return sum;
  }

  /** Saves an object or an array as JSON: Java's own way takes too much stack for a deep one. */
  private Object writeReplace() {
    return content instanceof Members || content instanceof ImmutableList
        ? new SavedTree(this)
        : this;
  }

  /** Makes a deserialized null or boolean the constant again. */
  private Object readResolve() {
    return content == null ? NULL : content instanceof Boolean ? of((Boolean) content) : this;
  }

  /** Returns this value as compact JSON. */
  @Override
  public String toString() {
    return CODEC.with(JsonOptions.UNLIMITED).toJson(this);
  }
}
