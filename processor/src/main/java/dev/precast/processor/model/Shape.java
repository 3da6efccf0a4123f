package dev.precast.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a value looks in JSON. Only {@link OrNull} and {@link OptionalOf} admit {@code null}.
 *
 * <p>Code that treats nodes differently switches on {@link #node} in an expression with no default,
 * so that it stops compiling when a node is added. Java 17 cannot switch on the classes themselves.
 */
public sealed interface Shape {
  /** One constant for each of the records below. */
  enum Node {
    PLAIN,
    TEXT,
    EPOCH,
    QUOTED,
    EMPTY_AS_NULL,
    ENUMERATION,
    SCALAR,
    NESTED,
    VARIABLE,
    CUSTOM,
    TREE,
    LIST,
    SET,
    ARRAY,
    MAP,
    OR_NULL,
    OPTIONAL,
    WRAPPED,
    BROKEN
  }

  Node node();

  /** Returns the Java type of the value. */
  TypeName type();

  /** Returns the shapes directly inside this one. */
  default List<Shape> parts() {
    return switch (node()) {
      case PLAIN, TEXT, EPOCH, ENUMERATION, VARIABLE, TREE, BROKEN -> List.of();
      case CUSTOM -> ((Custom) this).arguments();
      case QUOTED -> List.of(((Quoted) this).value());
      case EMPTY_AS_NULL -> List.of(((EmptyAsNull) this).value());
      case SCALAR -> List.of(((Scalar) this).value());
      case NESTED -> ((Nested) this).arguments();
      case LIST -> List.of(((ListOf) this).element());
      case SET -> List.of(((SetOf) this).element());
      case ARRAY -> List.of(((ArrayOf) this).element());
      case MAP -> List.of(((MapOf) this).key(), ((MapOf) this).value());
      case OR_NULL -> List.of(((OrNull) this).value());
      case OPTIONAL -> List.of(((OptionalOf) this).value());
      case WRAPPED -> List.of(((Wrapped) this).value());
    };
  }

  /** Returns this node with each of its {@link #parts} changed. */
  default Shape withParts(UnaryOperator<Shape> change) {
    List<Shape> parts = parts().stream().map(change).toList();
    return switch (node()) {
      case PLAIN, TEXT, EPOCH, ENUMERATION, VARIABLE, TREE, BROKEN -> this;
      case CUSTOM -> ((Custom) this).with(type(), parts);
      case QUOTED -> new Quoted(parts.get(0));
      case EMPTY_AS_NULL -> new EmptyAsNull(parts.get(0), ((EmptyAsNull) this).kinds());
      case SCALAR -> ((Scalar) this).withValue(parts.get(0));
      case NESTED -> new Nested(type(), ((Nested) this).model(), parts);
      case LIST -> new ListOf(type(), parts.get(0), ((ListOf) this).oneOrMany());
      case SET -> new SetOf(type(), parts.get(0));
      case ARRAY -> new ArrayOf(type(), parts.get(0));
      case MAP -> new MapOf(type(), parts.get(0), parts.get(1), ((MapOf) this).singleValued());
      case OR_NULL -> new OrNull(parts.get(0));
      case OPTIONAL -> new OptionalOf(type(), parts.get(0));
      case WRAPPED -> new Wrapped(((Wrapped) this).name(), parts.get(0), ((Wrapped) this).orBare());
    };
  }

  /** Returns the shape inside a node that has exactly one. */
  default Shape inner() {
    return parts().get(0);
  }

  /** Returns whether this shape or any inside it passes a test. */
  default boolean any(Predicate<Shape> test) {
    return test.test(this) || parts().stream().anyMatch(part -> part.any(test));
  }

  /** Returns whether this is always a JSON string, number or boolean. */
  default boolean isScalar() {
    return switch (node()) {
      case PLAIN, TEXT, EPOCH, QUOTED, ENUMERATION -> true;
      case SCALAR, EMPTY_AS_NULL -> inner().isScalar();
      case NESTED,
          VARIABLE,
          CUSTOM,
          TREE,
          LIST,
          SET,
          ARRAY,
          MAP,
          OR_NULL,
          OPTIONAL,
          WRAPPED,
          BROKEN ->
          false;
    };
  }

  /** Returns whether this is known to be a JSON array, unless it is null. */
  default boolean isArray() {
    return switch (node()) {
      case LIST, SET, ARRAY -> true;
      case SCALAR, EMPTY_AS_NULL, OR_NULL, OPTIONAL -> inner().isArray();
      case PLAIN,
          TEXT,
          EPOCH,
          QUOTED,
          ENUMERATION,
          NESTED,
          VARIABLE,
          CUSTOM,
          TREE,
          MAP,
          WRAPPED,
          BROKEN ->
          false;
    };
  }

  /** Returns whether this can be the key of a map. What is broken has had its error, and passes. */
  default boolean isKey() {
    return switch (node()) {
      case TEXT, ENUMERATION, BROKEN -> true;
      case PLAIN -> ((Plain) this).kind().isKey();
      case SCALAR, QUOTED -> inner().isKey();
      case EPOCH,
          EMPTY_AS_NULL,
          NESTED,
          VARIABLE,
          CUSTOM,
          TREE,
          LIST,
          SET,
          ARRAY,
          MAP,
          OR_NULL,
          OPTIONAL,
          WRAPPED ->
          false;
    };
  }

  /** Returns this shape without the quotes around its one value. Those in a collection stay. */
  default Shape unquoted() {
    return switch (node()) {
      case QUOTED -> inner();
      case SCALAR, EMPTY_AS_NULL, OR_NULL, WRAPPED -> withParts(Shape::unquoted);
      case PLAIN,
          TEXT,
          EPOCH,
          ENUMERATION,
          NESTED,
          VARIABLE,
          CUSTOM,
          TREE,
          LIST,
          SET,
          ARRAY,
          MAP,
          OPTIONAL,
          BROKEN ->
          this;
    };
  }

  /** One JSON name of an enum constant. */
  record Spelling(String constant, Access access, String text) {}

  /** What the tokenizer reads and writes by itself. */
  record Plain(TypeName type, PlainKind kind) implements Shape {
    @Override
    public Node node() {
      return Node.PLAIN;
    }
  }

  /** A JDK type that is parsed from a string, which for a time may have a pattern. */
  record Text(TextKind kind, @Nullable TimePattern pattern) implements Shape {
    @Override
    public Node node() {
      return Node.TEXT;
    }

    @Override
    public ClassName type() {
      return kind.type();
    }
  }

  /** An instant as a number of seconds or else of milliseconds. */
  record Epoch(boolean inSeconds) implements Shape {
    @Override
    public Node node() {
      return Node.EPOCH;
    }

    @Override
    public ClassName type() {
      return TextKind.INSTANT.type();
    }
  }

  /** A number or a boolean that is written as a string. */
  record Quoted(Shape value) implements Shape {
    @Override
    public Node node() {
      return Node.QUOTED;
    }

    @Override
    public TypeName type() {
      return value.type();
    }
  }

  /** A value that may be null, where the empty values of some kinds are read as null too. */
  record EmptyAsNull(Shape value, Set<JsonKind> kinds) implements Shape {
    @Override
    public Node node() {
      return Node.EMPTY_AS_NULL;
    }

    @Override
    public TypeName type() {
      return value.type();
    }

    /** Returns whether only the value's codec can tell which of them it reads itself. */
    public boolean asksCodec() {
      Shape lone = value instanceof ListOf list && list.oneOrMany() ? list.element() : value;
      return lone instanceof Custom || lone instanceof Variable;
    }
  }

  /** An enum. Each constant's written name comes before its aliases. */
  record Enumeration(ClassName type, List<Spelling> spellings, @Nullable Access fallback)
      implements Shape {
    @Override
    public Node node() {
      return Node.ENUMERATION;
    }
  }

  /** A user's type around one value, made by its static {@code of} or its constructor. */
  record Scalar(ClassName type, Shape value, Access getter, Access maker) implements Shape {
    @Override
    public Node node() {
      return Node.SCALAR;
    }

    Scalar withValue(Shape other) {
      return new Scalar(type, other, getter, maker);
    }
  }

  /** Another model, or a parent of several. */
  record Nested(TypeName type, ClassName model, List<Shape> arguments) implements Shape {
    @Override
    public Node node() {
      return Node.NESTED;
    }
  }

  /** A type parameter of the model, whose codec is given at run time. */
  record Variable(TypeVariableName type) implements Shape {
    @Override
    public Node node() {
      return Node.VARIABLE;
    }
  }

  /** What a user's codec reads and writes, given a codec for each of its type arguments. */
  record Custom(TypeName type, ClassName codec, Access maker, List<Shape> arguments)
      implements Shape {
    @Override
    public Node node() {
      return Node.CUSTOM;
    }

    public Custom with(TypeName otherType, List<Shape> otherArguments) {
      return new Custom(otherType, codec, maker, otherArguments);
    }
  }

  /** Any JSON. */
  record Tree(TypeName type) implements Shape {
    @Override
    public Node node() {
      return Node.TREE;
    }
  }

  /** A list, which may also be read from a lone element. */
  record ListOf(TypeName type, Shape element, boolean oneOrMany) implements Shape {
    @Override
    public Node node() {
      return Node.LIST;
    }

    /**
     * Returns the same list without the form of a lone element. Code for the two forms goes in two
     * methods, so that a deep nest of lone elements does not pay in stack for the array's loop.
     */
    public ListOf alwaysArray() {
      return new ListOf(type, element, false);
    }

    public boolean isArrayOfStrings() {
      return !oneOrMany && element instanceof Plain plain && plain.kind() == PlainKind.STRING;
    }

    public boolean isArrayOfModels() {
      return !oneOrMany && element instanceof Nested;
    }
  }

  /** A set. */
  record SetOf(TypeName type, Shape element) implements Shape {
    @Override
    public Node node() {
      return Node.SET;
    }
  }

  /** An array, other than of bytes. */
  record ArrayOf(TypeName type, Shape element) implements Shape {
    @Override
    public Node node() {
      return Node.ARRAY;
    }
  }

  /** A map. An identifier map's values are one-or-many lists, some of which are single-valued. */
  record MapOf(TypeName type, Shape key, Shape value, List<String> singleValued) implements Shape {
    @Override
    public Node node() {
      return Node.MAP;
    }
  }

  /** A value or null. */
  record OrNull(Shape value) implements Shape {
    @Override
    public Node node() {
      return Node.OR_NULL;
    }

    @Override
    public TypeName type() {
      return value.type().box();
    }
  }

  /** An Optional inside another type: empty is null. */
  record OptionalOf(TypeName type, Shape value) implements Shape {
    @Override
    public Node node() {
      return Node.OPTIONAL;
    }
  }

  /**
   * A value inside a one-member object. If the value may be null, so may the wrapper.
   *
   * @param orBare whether the value is also read without the object
   */
  record Wrapped(String name, Shape value, boolean orBare) implements Shape {
    /** Returns the value's shape without null, which a member's own code writes. */
    public Shape content() {
      return value instanceof OrNull orNull ? orNull.value() : value;
    }

    @Override
    public Node node() {
      return Node.WRAPPED;
    }

    @Override
    public TypeName type() {
      return value.type();
    }
  }

  /** Stands in for a type that was reported, so that the rest of the model can be checked. */
  record Broken(TypeName type) implements Shape {
    @Override
    public Node node() {
      return Node.BROKEN;
    }
  }
}
