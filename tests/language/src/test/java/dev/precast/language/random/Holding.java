package dev.precast.language.random;

import static dev.precast.language.random.Sample.NULL;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A type that holds values of one other type.
 *
 * @param nulls the empty values that are read as null here
 */
record Holding(Holder holder, Type content, List<Empty> nulls) implements Type {
  enum Holder {
    NULLABLE,
    OPTIONAL,
    LIST,
    WILDCARD_LIST,
    ONE_OR_MANY,
    SET,
    ARRAY,
    PRIMITIVE_ARRAY
  }

  Holding(Holder holder, Type content) {
    this(holder, content, List.of());
  }

  @Override
  public String source() {
    String inner = holder == Holder.PRIMITIVE_ARRAY ? ((Leaf) content).unboxed() : content.source();
    // The outermost dimension of an array is spelled first.
    String dimensions = "( @Nullable )?\\[]";
    return switch (holder) {
      case NULLABLE ->
          inner.endsWith("[]")
              ? inner.replaceFirst("\\[]", " @Nullable []")
              : inner.replaceFirst("^(\\w+\\.)*", "$0@Nullable ");
      case OPTIONAL -> "Optional<" + inner + ">";
      // A model may be named List.
      case LIST, ONE_OR_MANY -> "java.util.List<" + inner + ">";
      case WILDCARD_LIST -> "java.util.List<? extends " + inner + ">";
      case SET -> "Set<" + inner + ">";
      case ARRAY, PRIMITIVE_ARRAY ->
          inner.endsWith("[]") ? inner.replaceFirst(dimensions, "[]$0") : inner + "[]";
    };
  }

  @Override
  public Sample sample(Dice dice, int room) {
    String witness = "<" + content.plain() + ">";
    if (admitsNull()) {
      Sample value = room <= 0 || dice.oneIn(3) ? someNull(dice) : content.sample(dice, room);
      return holder == Holder.NULLABLE
          ? value
          : value.withJava("Optional." + witness + "ofNullable(#)");
    }
    // Only for leaves does different JSON mean different values.
    int most = room <= 0 ? 0 : holder == Holder.SET && !(content instanceof Leaf) ? 1 : 3;
    List<Sample> elements = dice.upTo(most, () -> content.sample(dice, room - 1));
    Sample array = Sample.array(holder == Holder.SET ? Sample.distinct(elements) : elements);
    if (isJavaArray()) {
      return array.withJava("new " + plain() + " {#}");
    }
    Sample list = array.withJava("Kit." + witness + "list(#)");
    if (holder == Holder.ONE_OR_MANY && elements.size() == 1) {
      return list.readAs(list.given().get(0), list.echoed().get(0));
    }
    return holder == Holder.SET ? list.withJava("new LinkedHashSet" + witness + "(#)") : list;
  }

  private Sample someNull(Dice dice) {
    Sample none = Sample.of("(" + content.plain() + ") null", NULL);
    if (content.equals(Leaves.DATE) && !dice.oneIn(4)) {
      return none.readAs(Leaves.NO_DATE, NULL).showing(Feature.NULL_FROM_CODEC);
    } else if (nulls.isEmpty() || dice.oneIn(4)) {
      return none;
    }
    JsonNode empty = dice.pick(nulls).json();
    return none.readAs(empty, NULL).showing(Feature.EMPTY_ELEMENT);
  }

  boolean isJavaArray() {
    return holder == Holder.ARRAY || holder == Holder.PRIMITIVE_ARRAY;
  }

  private boolean admitsNull() {
    return holder == Holder.NULLABLE || holder == Holder.OPTIONAL;
  }

  @Override
  public Set<Empty> empties() {
    return Empty.union(
        Set.of(Empty.ARRAY), holder == Holder.ONE_OR_MANY ? content.empties() : Set.of());
  }

  @Override
  public boolean mayBeArray() {
    return true;
  }

  @Override
  public List<Type> parts() {
    return List.of(content);
  }

  @Override
  public Type withParts(UnaryOperator<Type> change) {
    return new Holding(holder, change.apply(content), nulls);
  }

  @Override
  public Type withEmptyAsNull() {
    return new Holding(
        holder, content.withEmptyAsNull(), admitsNull() ? Empty.nullsOf(content) : List.of());
  }
}
