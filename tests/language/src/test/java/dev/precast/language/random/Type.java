package dev.precast.language.random;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A type of the model language, which can spell itself and make up values. */
sealed interface Type {
  /** Returns the type as a declaration has it, boxed. */
  String source();

  /** Makes up a value. The less room there is, the emptier are its collections. */
  Sample sample(Dice dice, int room);

  /** Returns this type with the type variable replaced. */
  default Type bind(Type argument) {
    return this;
  }

  default List<Type> parts() {
    return List.of();
  }

  /** Returns this type and all inside it, but not the members of models. */
  default Stream<Type> all() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(Type::all));
  }

  default boolean hasArray() {
    return all().anyMatch(type -> type.source().endsWith("[]"));
  }

  /** Returns the type as an expression has it. */
  default String plain() {
    return source().replace("@Nullable ", "");
  }

  /** Takes the annotation that a member needs if it has this type anywhere. */
  record Leaf(String source, String unboxed, String annotation, Function<Dice, Sample> values)
      implements Type {
    @Override
    public Sample sample(Dice dice, int room) {
      return values.apply(dice);
    }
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
    public Type bind(Type argument) {
      return argument;
    }
  }

  /** What holds values of one other type. */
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

  record Holding(Holder holder, Type content) implements Type {
    @Override
    public String source() {
      String inner = holder == Holder.PRIMITIVE_ARRAY ? ((Leaf) content).unboxed : content.source();
      // The outermost dimension of an array is spelled first.
      String dimensions = "( @Nullable )?\\[]";
      return switch (holder) {
        case NULLABLE ->
            inner.endsWith("[]")
                ? inner.replaceFirst("\\[]", " @Nullable []")
                : inner.replaceFirst("^(Kit\\.)?", "$1@Nullable ");
        case OPTIONAL -> "Optional<" + inner + ">";
        case LIST, ONE_OR_MANY -> "List<" + inner + ">";
        case WILDCARD_LIST -> "List<? extends " + inner + ">";
        case SET -> "Set<" + inner + ">";
        case ARRAY, PRIMITIVE_ARRAY ->
            inner.endsWith("[]") ? inner.replaceFirst(dimensions, "[]$0") : inner + "[]";
      };
    }

    @Override
    public Sample sample(Dice dice, int room) {
      String witness = "<" + content.plain() + ">";
      if (holder == Holder.NULLABLE || holder == Holder.OPTIONAL) {
        Sample value =
            room <= 0 || dice.oneIn(3)
                ? Sample.of("(" + content.plain() + ") null", Sample.NULL)
                : content.sample(dice, room);
        return holder == Holder.NULLABLE
            ? value
            : value.withJava("Optional." + witness + "ofNullable(#)");
      }
      // Only for leaves does different JSON mean different values.
      int most = room <= 0 ? 0 : holder == Holder.SET && !(content instanceof Leaf) ? 1 : 3;
      List<Sample> elements = dice.upTo(most, () -> content.sample(dice, room - 1));
      Sample array = Sample.array(holder == Holder.SET ? distinct(elements) : elements);
      if (holder == Holder.ARRAY || holder == Holder.PRIMITIVE_ARRAY) {
        return array.withJava("new " + plain() + " {#}");
      }
      Sample list = array.withJava("Kit." + witness + "list(#)");
      if (holder == Holder.ONE_OR_MANY && elements.size() == 1 && !list.given().get(0).isNull()) {
        return new Sample(list.java(), list.built(), list.given().get(0), list.echoed().get(0));
      }
      return holder == Holder.SET ? list.withJava("new LinkedHashSet" + witness + "(#)") : list;
    }

    @Override
    public Type bind(Type argument) {
      return new Holding(holder, content.bind(argument));
    }

    @Override
    public List<Type> parts() {
      return List.of(content);
    }
  }

  record MapOf(Leaf key, Type value) implements Type {
    @Override
    public String source() {
      return "Map<" + key.source + ", " + value.source() + ">";
    }

    @Override
    public Sample sample(Dice dice, int room) {
      List<Sample> keys = distinct(dice.upTo(room <= 0 ? 0 : 3, () -> key.sample(dice, 0)));
      Map<String, Sample> entries = new LinkedHashMap<>();
      keys.forEach(name -> entries.put(name.built().asText(), value.sample(dice, room - 1)));
      String values = Sample.array(List.copyOf(entries.values())).java();
      return Sample.object(
          "Kit.<%1$s, %2$s>map(Kit.<%1$s>list(%3$s), Kit.<%2$s>list(%4$s))"
              .formatted(key.source, value.plain(), Sample.array(keys).java(), values),
          entries);
    }

    @Override
    public Type bind(Type argument) {
      return new MapOf(key, value.bind(argument));
    }

    @Override
    public List<Type> parts() {
      return List.of(key, value);
    }
  }

  /** A model, with its one type argument if it is generic. */
  record Reference(Model model, List<Type> parts) implements Type {
    @Override
    public String source() {
      return model.name + (parts.isEmpty() ? "" : "<" + parts.get(0).source() + ">");
    }

    @Override
    public Sample sample(Dice dice, int room) {
      return model.sample(parts, dice, room - 1);
    }

    @Override
    public Type bind(Type argument) {
      return new Reference(model, parts.stream().map(part -> part.bind(argument)).toList());
    }
  }

  record Parent(String source, List<Model> subtypes) implements Type {
    @Override
    public Sample sample(Dice dice, int room) {
      return dice.pick(subtypes).sample(List.of(), dice, room - 1);
    }
  }

  private static List<Sample> distinct(List<Sample> samples) {
    Map<JsonNode, Sample> byJson = new LinkedHashMap<>();
    samples.forEach(sample -> byJson.putIfAbsent(sample.built(), sample));
    return new ArrayList<>(byJson.values());
  }
}
