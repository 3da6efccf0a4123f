package dev.precast.internal;

import dev.precast.JsonValue;
import dev.precast.Patch;
import dev.precast.impl.text.Excerpts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What generated implementations and builders share: checks, and equality that sees into arrays.
 */
public final class Values {
  private Values() {}

  /** Returns what was given to a builder, or a part of it, if it is not null. */
  public static <T> T nonNull(@Nullable T value, String member) {
    if (value == null) {
      throw new NullPointerException(member + " may not be null or hold null");
    }
    return value;
  }

  /** Returns the error for a builder; each set bit is one of the comma-separated names. */
  public static IllegalStateException unset(String model, String names, int... bits) {
    String[] all = names.split(",", -1);
    StringBuilder list = new StringBuilder();
    for (int i = 0; i < bits.length * 32; i++) {
      if ((bits[i / 32] & 1 << i) != 0) {
        list.append(list.length() == 0 ? "" : ", ").append(all[i]);
      }
    }
    return new IllegalStateException(model + " is missing required members: " + list);
  }

  /** Returns a copy of extras, none of which may have the name of a declared member. */
  public static Members<String, JsonValue> extras(Map<String, JsonValue> extras, Names declared) {
    Members<String, JsonValue> copy = Members.copyOf(extras, "extras");
    for (int i = 0; i < copy.size(); i++) {
      if (declared.find(copy.keyAt(i)) >= 0) {
        throw new IllegalArgumentException(
            "The extras may not hold " + Excerpts.quote(copy.keyAt(i)) + ", a declared member");
      }
    }
    return copy;
  }

  /** Returns the identifiers of a single-valued type in the form that has no array. */
  public static <E extends @Nullable Object> List<E> single(List<E> values, String type) {
    if (values.size() > 1) {
      throw new IllegalArgumentException(
          "The type " + type + " is single-valued, but was given " + values.size() + " values");
    }
    return values.isEmpty() ? values : Elements.lone(values.get(0));
  }

  public static boolean equal(@Nullable Object a, @Nullable Object b) {
    if (a instanceof List && b instanceof List) {
      Iterator<?> others = ((List<?>) b).iterator();
      for (Object element : (List<?>) a) {
        if (!others.hasNext() || !equal(element, others.next())) {
          return false;
        }
      }
      return !others.hasNext();
    } else if (a instanceof Map && b instanceof Map) {
      Map<?, ?> other = (Map<?, ?>) b;
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) a).entrySet()) {
        Object key = entry.getKey();
        if (!other.containsKey(key) || !equal(entry.getValue(), other.get(key))) {
          return false;
        }
      }
      return ((Map<?, ?>) a).size() == other.size();
    } else if (a instanceof Object[] && b instanceof Object[]) {
      return equal(Arrays.asList((Object[]) a), Arrays.asList((Object[]) b));
    } else if (hasValue(a) && hasValue(b)) {
      return equal(valueOf(a), valueOf(b));
    }
    return Objects.deepEquals(a, b);
  }

  public static int hash(@Nullable Object value) {
    int hash = 1;
    if (value instanceof List) {
      for (Object element : (List<?>) value) {
        hash = 31 * hash + hash(element);
      }
    } else if (value instanceof Map) {
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        hash += entry.getKey().hashCode() ^ hash(entry.getValue());
      }
    } else if (value instanceof Object[]) {
      hash = hash(Arrays.asList((Object[]) value));
    } else {
      hash = hasValue(value) ? hash(valueOf(value)) : Arrays.deepHashCode(new Object[] {value});
    }
    return hash;
  }

  private static boolean hasValue(@Nullable Object value) {
    return valueOf(value) != null;
  }

  private static @Nullable Object valueOf(@Nullable Object value) {
    return value instanceof Patch ? ((Patch<?>) value).orNull() : null;
  }

  /** Returns a hash code with one more member in it. */
  public static int mix(int hash, @Nullable Object member) {
    // A large factor, or small numbers in neighbouring members would cancel each other out.
    return hash * 1000003 + (member == null ? 0 : member.hashCode());
  }

  public static int mix(int hash, int member) {
    return hash * 1000003 + member;
  }

  public static int mix(int hash, long member) {
    return mix(hash, (int) (member ^ member >>> 32));
  }

  public static int mix(int hash, float member) {
    return mix(hash, Float.floatToIntBits(member));
  }

  public static int mix(int hash, double member) {
    return mix(hash, Double.doubleToLongBits(member));
  }

  /**
   * Returns a model's toString, such as <code>Point{x=1, y=2}</code>.
   *
   * @param model the model's name, or an empty string for only some members and no braces
   * @param names one for each value, separated by commas. A value with an empty name stands alone.
   */
  public static String describe(String model, String names, @Nullable Object... values) {
    String[] all = names.split(",", -1);
    StringBuilder text = new StringBuilder(model).append(model.isEmpty() ? "" : "{");
    for (int i = 0; i < values.length; i++) {
      text.append(i == 0 ? "" : ", ").append(all[i]).append(all[i].isEmpty() ? "" : "=");
      // Appending the object itself would put two more frames under a nested model.
      text.append(values[i] == null ? "null" : values[i].toString());
    }
    return text.append(model.isEmpty() ? "" : "}").toString();
  }

  /** Joins the parts of a toString, for code that release 0.1.0 generated. */
  public static String join(@Nullable Object... parts) {
    StringBuilder text = new StringBuilder();
    for (Object part : parts) {
      // Appending the object itself would put two more frames under a nested model.
      text.append(part == null ? "null" : part.toString());
    }
    return text.toString();
  }

  /** Returns the text of a value, with the elements of its arrays. */
  public static String text(@Nullable Object value) {
    if (value instanceof List) {
      List<String> texts = new ArrayList<>();
      for (Object element : (List<?>) value) {
        texts.add(text(element));
      }
      return texts.toString();
    } else if (value instanceof Map) {
      Map<Object, String> texts = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        texts.put(entry.getKey(), text(entry.getValue()));
      }
      return texts.toString();
    } else if (hasValue(value)) {
      return Patch.of(text(valueOf(value))).toString();
    }
    String inBrackets = Arrays.deepToString(new Object[] {value});
    return inBrackets.substring(1, inBrackets.length() - 1);
  }
}
