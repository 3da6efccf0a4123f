package dev.precast.language.random;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A map, whose keys are the text of their JSON. */
record MapOf(Leaf key, Type value) implements Type {
  @Override
  public String source() {
    return "Map<" + key.source() + ", " + value.source() + ">";
  }

  @Override
  public Sample sample(Dice dice, int room) {
    List<Sample> keys = Sample.distinct(dice.upTo(room <= 0 ? 0 : 3, () -> key.sample(dice, 0)));
    Map<String, Sample> entries = new LinkedHashMap<>();
    keys.forEach(name -> entries.put(name.built().asText(), value.sample(dice, room - 1)));
    String values = Sample.array(List.copyOf(entries.values())).java();
    return Sample.object(
            "Kit.<%1$s, %2$s>map(Kit.<%1$s>list(%3$s), Kit.<%2$s>list(%4$s))"
                .formatted(key.source(), value.plain(), Sample.array(keys).java(), values),
            entries)
        .showingIf(key.equals(Leaves.BOOLEAN) && !keys.isEmpty(), Feature.BOOLEAN_KEY);
  }

  @Override
  public Set<Empty> empties() {
    return Set.of(Empty.OBJECT);
  }

  @Override
  public List<Type> parts() {
    return List.of(key, value);
  }

  @Override
  public Type withParts(UnaryOperator<Type> change) {
    return new MapOf(key, change.apply(value));
  }
}
