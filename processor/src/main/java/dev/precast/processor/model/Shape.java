package dev.precast.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How a value looks in JSON. Only {@link OrNull} and {@link OptionalOf} admit {@code null}. */
public sealed interface Shape {
  /** Returns the Java type of the value. */
  TypeName type();

  /** Returns the shapes directly inside this one. */
  default List<Shape> parts() {
    return List.of();
  }

  /** Returns whether this shape or any inside it passes a test. */
  default boolean any(Predicate<Shape> test) {
    return test.test(this) || parts().stream().anyMatch(part -> part.any(test));
  }

  /** Returns whether this is always a JSON string, number or boolean. */
  default boolean isScalar() {
    return this instanceof Plain
        || this instanceof Text
        || this instanceof EpochMillis
        || this instanceof Enumeration
        || this instanceof Scalar;
  }

  /** What the tokenizer reads and writes by itself. */
  record Plain(TypeName type, PlainKind kind) implements Shape {}

  /** A JDK type that is parsed from a string. */
  record Text(TextKind kind) implements Shape {
    @Override
    public ClassName type() {
      return kind.type();
    }
  }

  /** An instant as a number. */
  record EpochMillis() implements Shape {
    @Override
    public ClassName type() {
      return TextKind.INSTANT.type();
    }
  }

  /** An enum. Each constant's written name comes before its aliases. */
  record Enumeration(ClassName type, List<Spelling> spellings, @Nullable String fallback)
      implements Shape {}

  /** One JSON name of an enum constant. */
  record Spelling(String constant, String text) {}

  /** A user's type around one scalar, made by {@code of} or else by its constructor. */
  record Scalar(ClassName type, Shape value, String accessor, boolean hasFactory) implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(value);
    }
  }

  /** Another model, or a parent of several. */
  record Nested(TypeName type, ClassName model, List<Shape> arguments) implements Shape {
    @Override
    public List<Shape> parts() {
      return arguments;
    }
  }

  /** A type parameter of the model, whose codec is given at run time. */
  record Variable(TypeVariableName type) implements Shape {}

  /** What a user's codec reads and writes. */
  record Custom(TypeName type, ClassName codec) implements Shape {}

  /** Any JSON. */
  record Tree(TypeName type) implements Shape {}

  /** A list, which may also be read from a lone element. */
  record ListOf(TypeName type, Shape element, boolean oneOrMany) implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(element);
    }
  }

  /** A set. */
  record SetOf(TypeName type, Shape element) implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(element);
    }
  }

  /** An array, other than of bytes. */
  record ArrayOf(TypeName type, Shape element) implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(element);
    }
  }

  /** A map. An identifier map's values are one-or-many lists, some of which are single-valued. */
  record MapOf(TypeName type, Shape key, Shape value, List<String> singleValued) implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(key, value);
    }
  }

  /** A value or null. */
  record OrNull(Shape value) implements Shape {
    @Override
    public TypeName type() {
      return value.type().box();
    }

    @Override
    public List<Shape> parts() {
      return List.of(value);
    }
  }

  /** An Optional inside another type: empty is null. */
  record OptionalOf(TypeName type, Shape value) implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(value);
    }
  }

  /** A value inside a one-member object. If the value may be null, so may the wrapper. */
  record Wrapped(String name, Shape value) implements Shape {
    @Override
    public TypeName type() {
      return value.type();
    }

    @Override
    public List<Shape> parts() {
      return List.of(value);
    }
  }

  /** Stands in for a type that was reported, so that the rest of the model can be checked. */
  record Broken(TypeName type) implements Shape {}
}
