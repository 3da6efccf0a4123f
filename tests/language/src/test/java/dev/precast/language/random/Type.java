package dev.precast.language.random;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A type of the model language, which can spell itself and make up values. */
interface Type {
  /** Returns the type as a declaration has it, boxed. */
  String source();

  /** Makes up a value. The less room there is, the emptier are its collections. */
  Sample sample(Dice dice, int room);

  /** Returns the empty values that may be values of this type, and so never stand for null. */
  Set<Empty> empties();

  default boolean mayBeArray() {
    return false;
  }

  /** Returns what a member needs if it has this type anywhere. */
  default String annotation() {
    return "";
  }

  default List<Type> parts() {
    return List.of();
  }

  default Type withParts(UnaryOperator<Type> change) {
    return this;
  }

  /** Returns this type with the type variable replaced. */
  default Type bind(Type argument) {
    return withParts(part -> part.bind(argument));
  }

  /** Returns this type as it is in a member that has {@code @EmptyAsNull}. */
  default Type withEmptyAsNull() {
    return withParts(Type::withEmptyAsNull);
  }

  /** Returns this type and all inside it, but not the members of models. */
  default Stream<Type> all() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(Type::all));
  }

  default List<String> annotations() {
    return all().map(Type::annotation).filter(text -> !text.isEmpty()).distinct().toList();
  }

  default boolean hasArray() {
    return all().anyMatch(type -> type.source().endsWith("[]"));
  }

  default boolean hasVariable() {
    return all().anyMatch(Variable.class::isInstance);
  }

  /** Returns the type as an expression has it. */
  default String plain() {
    return source().replace("@Nullable ", "");
  }

  record Variable() implements Type {
    @Override
    public String source() {
      return "T";
    }

    @Override
    public Sample sample(Dice dice, int room) {
      throw new IllegalStateException("T is not bound");
    }

    @Override
    public Set<Empty> empties() {
      return Empty.ALL;
    }

    @Override
    public boolean mayBeArray() {
      return true;
    }

    @Override
    public Type bind(Type argument) {
      return argument;
    }
  }

  /** A model, with its one type argument if it is generic. */
  record Reference(Model model, List<Type> parts) implements Type {
    Reference(Model model) {
      this(model, List.of());
    }

    @Override
    public String source() {
      return model.name + (parts.isEmpty() ? "" : "<" + parts.get(0).source() + ">");
    }

    @Override
    public Sample sample(Dice dice, int room) {
      return new ModelSampler(model, parts, dice).sample(room - 1);
    }

    @Override
    public Set<Empty> empties() {
      return model.empties();
    }

    @Override
    public boolean mayBeArray() {
      return model.isTuple;
    }

    @Override
    public Type withParts(UnaryOperator<Type> change) {
      return new Reference(model, parts.stream().map(change).toList());
    }
  }

  /** What the kit's generic codec writes as an array of one element. */
  record Box(Type content) implements Type {
    @Override
    public String source() {
      return "Kit.Box<" + content.source() + ">";
    }

    @Override
    public Sample sample(Dice dice, int room) {
      return content
          .sample(dice, room - 1)
          .map(json -> JsonNodeFactory.instance.arrayNode().add(json))
          .withJava("new " + plain() + "(#)")
          .showing(Feature.GENERIC_CODEC);
    }

    @Override
    public Set<Empty> empties() {
      return Set.of();
    }

    @Override
    public boolean mayBeArray() {
      return true;
    }

    @Override
    public String annotation() {
      return "@JsonUsing(Kit.Boxes.class)";
    }

    @Override
    public List<Type> parts() {
      return List.of(content);
    }

    @Override
    public Type withParts(UnaryOperator<Type> change) {
      return new Box(change.apply(content));
    }
  }
}
