package dev.precast.orcid;

import dev.precast.JsonException;
import dev.precast.JsonPointer;
import dev.precast.JsonValue;
import dev.precast.JsonValue.Kind;
import dev.precast.Violation;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What a value must look like: as much of JSON Schema as the person schema uses. Immutable. */
final class Shape {
  static final Shape STRING = new Shape("a string", value -> value.kind() == Kind.STRING);
  static final Shape INTEGER = new Shape("an integer", JsonValue::isInteger);
  static final Shape BOOLEAN = new Shape("a boolean", value -> value.kind() == Kind.BOOLEAN);
  static final Shape OBJECT = new Shape("an object", value -> value.kind() == Kind.OBJECT);
  private static final Shape ARRAY = new Shape("an array", value -> value.kind() == Kind.ARRAY);

  private static final int EXCERPT_LENGTH = 60;

  /** Looks into a value that has the right type and is not null. */
  private interface Content {
    void check(JsonValue value, String pointer, List<Violation> found);
  }

  private final String typeName;
  private final Predicate<JsonValue> type;
  private final Map<String, Shape> members;
  private final Content content;

  private Shape(String typeName, Predicate<JsonValue> type) {
    this(typeName, type, Collections.emptyMap(), (value, pointer, found) -> {});
  }

  private Shape(
      String typeName, Predicate<JsonValue> type, Map<String, Shape> members, Content content) {
    this.typeName = typeName;
    this.type = type;
    this.members = members;
    this.content = content;
  }

  static Shape arrayOf(Shape element) {
    return ARRAY.and(
        (value, pointer, found) -> {
          List<JsonValue> elements = value.asArray();
          for (int i = 0; i < elements.size(); i++) {
            element.check(elements.get(i), pointer + '/' + i, found);
          }
        });
  }

  static Shape oneOf(String... words) {
    return string("enum", "one of " + String.join(", ", words), Arrays.asList(words)::contains);
  }

  static Shape string(String rule, String expected, Predicate<String> accepts) {
    return STRING.and(
        (value, pointer, found) -> {
          if (!accepts.test(value.asString())) {
            found.add(mismatch(pointer, rule, expected, value));
          }
        });
  }

  Shape orNull() {
    return new Shape(typeName + " or null", type.or(JsonValue::isNull), members, content);
  }

  Shape optional(String name, Shape shape) {
    Map<String, Shape> more = new HashMap<>(members);
    more.put(name, shape);
    return new Shape(typeName, type, more, content);
  }

  Shape required(String name, Shape shape) {
    return optional(name, shape)
        .and(
            (value, pointer, found) -> {
              if (value.get(name) == null) {
                found.add(new Violation(pointer, "required", "Missing member \"" + name + '"'));
              }
            });
  }

  private Shape and(Content more) {
    return new Shape(
        typeName,
        type,
        members,
        (value, pointer, found) -> {
          content.check(value, pointer, found);
          more.check(value, pointer, found);
        });
  }

  void check(JsonValue value, String pointer, List<Violation> found) {
    if (!type.test(value)) {
      found.add(mismatch(pointer, "type", typeName, value));
    } else if (!value.isNull()) {
      content.check(value, pointer, found);
      if (value.kind() == Kind.OBJECT) {
        checkMembers(value.asObject(), pointer, found);
      }
    }
  }

  private void checkMembers(Map<String, JsonValue> object, String pointer, List<Violation> found) {
    for (Map.Entry<String, JsonValue> member : object.entrySet()) {
      Shape shape = members.get(member.getKey());
      if (shape != null) {
        shape.check(member.getValue(), JsonPointer.append(pointer, member.getKey()), found);
      }
    }
  }

  private static Violation mismatch(String pointer, String rule, String expected, JsonValue value) {
    return new Violation(pointer, rule, "Expected " + expected + " but found " + describe(value));
  }

  private static String describe(JsonValue value) {
    if (value.kind() == Kind.OBJECT || value.kind() == Kind.ARRAY) {
      return value.kind() == Kind.OBJECT ? OBJECT.typeName : ARRAY.typeName;
    }
    return JsonException.excerpt(value.toString(), EXCERPT_LENGTH);
  }
}
