package dev.precast.language.random;

import com.fasterxml.jackson.databind.node.JsonNodeType;
import java.util.Set;
import java.util.function.Function;

/**
 * A type that holds no others.
 *
 * @param annotation what a member needs if it has this type anywhere
 * @param isQuoted whether it is written with quotes and also read without them
 */
record Leaf(
    String source,
    String unboxed,
    String annotation,
    Function<Dice, Sample> values,
    Set<Empty> empties,
    boolean isQuoted)
    implements Type {
  Leaf(String source, String unboxed, String annotation, Function<Dice, Sample> values) {
    this(source, unboxed, annotation, values, Set.of(), false);
  }

  Leaf mayBe(Empty... own) {
    return new Leaf(source, unboxed, annotation, values, Set.of(own), isQuoted);
  }

  JsonNodeType kind() {
    return values.apply(new Dice(0)).built().getNodeType();
  }

  @Override
  public Sample sample(Dice dice, int room) {
    return values.apply(dice);
  }
}
