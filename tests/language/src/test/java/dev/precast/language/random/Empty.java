package dev.precast.language.random;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values that {@code @EmptyAsNull} may read as null. */
enum Empty {
  STRING,
  FALSE,
  ARRAY,
  OBJECT;

  static final Set<Empty> ALL = Set.of(values());

  /** Returns those that mean null in the place of a type. */
  static List<Empty> nullsOf(Type type) {
    return Stream.of(values()).filter(empty -> !type.empties().contains(empty)).toList();
  }

  /**
   * Returns the empty values of a type that stands for a whole model. A custom codec is not tried
   * there, so no value is sure to be null.
   */
  static Set<Empty> ofShorthand(Type type) {
    return type.equals(Leaves.DATE) ? ALL : type.empties();
  }

  static Set<Empty> union(Set<Empty> some, Set<Empty> others) {
    return Stream.concat(some.stream(), others.stream()).collect(Collectors.toSet());
  }

  JsonNode json() {
    return switch (this) {
      case STRING -> new TextNode("");
      case FALSE -> BooleanNode.FALSE;
      case ARRAY -> JsonNodeFactory.instance.arrayNode();
      case OBJECT -> JsonNodeFactory.instance.objectNode();
    };
  }
}
