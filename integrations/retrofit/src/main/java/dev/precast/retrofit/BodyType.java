package dev.precast.retrofit;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A class with its type arguments, as {@link PrecastConverterFactory.Builder#addGeneric} takes it.
 * It is spelled with class literals, which a shrinker renames along with the classes.
 *
 * <pre>{@code
 * BodyType.of(Page.class, Person.class)                                // Page<Person>
 * BodyType.of(Page.class, BodyType.of(List.class, Person.class))       // Page<List<Person>>
 * }</pre>
 */
public final class BodyType {
  private final Type raw;
  private final List<BodyType> arguments;

  private BodyType(Type raw, List<BodyType> arguments) {
    this.raw = Objects.requireNonNull(raw, "type");
    this.arguments = arguments;
  }

  /** Returns a class with plain classes as its type arguments, or with none. */
  public static BodyType of(Class<?> type, Class<?>... arguments) {
    return new BodyType(type, fromAll(arguments));
  }

  /** Returns a class with type arguments that may have their own. */
  public static BodyType of(Class<?> type, BodyType first, BodyType... others) {
    List<BodyType> arguments = new ArrayList<>();
    arguments.add(first);
    Collections.addAll(arguments, others);
    return new BodyType(type, arguments);
  }

  /** Converts what Retrofit found in a method's signature. */
  static BodyType from(Type type) {
    if (type instanceof WildcardType) {
      // In a Kotlin suspend function, List<Person> is compiled to List<? extends Person>.
      return from(((WildcardType) type).getUpperBounds()[0]);
    }
    if (type instanceof ParameterizedType) {
      ParameterizedType generic = (ParameterizedType) type;
      return new BodyType(generic.getRawType(), fromAll(generic.getActualTypeArguments()));
    }
    return new BodyType(type, Collections.emptyList());
  }

  private static List<BodyType> fromAll(Type[] types) {
    List<BodyType> all = new ArrayList<>();
    for (Type type : types) {
      all.add(from(type));
    }
    return all;
  }

  /** Returns the type of a list's elements, or null if this is not a list. */
  @Nullable BodyType element() {
    return raw.equals(List.class) && arguments.size() == 1 ? arguments.get(0) : null;
  }

  /** Returns whether this is the other type without its arguments. */
  boolean isErasureOf(BodyType other) {
    return !isGeneric() && other.isGeneric() && raw.equals(other.raw);
  }

  boolean isGeneric() {
    return !arguments.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BodyType
        && raw.equals(((BodyType) other).raw)
        && arguments.equals(((BodyType) other).arguments);
  }

  @Override
  public int hashCode() {
    return 31 * raw.hashCode() + arguments.hashCode();
  }

  /** Returns the type with qualified names, as in {@code java.util.List<com.example.Person>}. */
  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder(raw instanceof Class ? ((Class<?>) raw).getName() : raw.toString());
    for (int i = 0; i < arguments.size(); i++) {
      text.append(i == 0 ? "<" : ", ").append(arguments.get(i));
    }
    return text.append(isGeneric() ? ">" : "").toString();
  }
}
