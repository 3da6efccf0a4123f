package dev.precast.benchmarks;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Generates a document that has every member of a generated bean, the same on every run. */
final class BeanSamples {
  private final int size;
  private int serial;

  private BeanSamples(int size) {
    this.size = size;
  }

  /** Returns a document in which each list and map has {@code size} entries. */
  static String of(Class<?> bean, int size) {
    return new BeanSamples(size).object(bean);
  }

  private String object(Class<?> bean) {
    List<Field> fields =
        Stream.of(bean.getDeclaredFields())
            .sorted(Comparator.comparingInt(field -> property(field).index()))
            .toList();
    StringJoiner members = new StringJoiner(",", "{", "}");
    for (Field field : fields) {
      members.add("\"" + property(field).value() + "\":" + value(field.getGenericType()));
    }
    return members.toString();
  }

  private String value(Type type) {
    serial++;
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType().equals(List.class)
          ? "[" + Samples.repeat(size, i -> value(arguments[0])) + "]"
          : "{" + Samples.repeat(size, i -> "\"key" + i + "\":" + value(arguments[1])) + "}";
    }
    if (type.equals(String.class)) {
      return "\"" + "sample/".repeat(serial % 8) + serial + "\"";
    }
    if (type.equals(boolean.class)) {
      return String.valueOf(serial % 2 == 0);
    }
    Class<?> plain = (Class<?>) type;
    return plain.isPrimitive() ? String.valueOf(serial * 37) : object(plain);
  }

  private static JsonProperty property(Field field) {
    return field.getAnnotation(JsonProperty.class);
  }
}
