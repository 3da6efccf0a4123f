package dev.precast.language.random;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.precast.annotation.Tagging;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A random {@code @JsonSubtypes} interface. */
final class Parent extends Declaration implements Type {
  /**
   * One of a parent's subtypes.
   *
   * @param wrapper the name under which the parent writes it, if there is one
   * @param features what a value shows when it is read through the parent
   */
  record Subtype(Type type, @Nullable String wrapper, Set<Feature> features) {}

  final Tagging tagging;
  final boolean isSealed;
  final List<Subtype> subtypes = new ArrayList<>();

  /** Whether some subtype may be an object that has no member to tell it by. */
  boolean takesAnyObject;

  Parent(String name, @Nullable Parent parent, Tagging tagging, boolean isSealed) {
    super(name, parent);
    this.tagging = tagging;
    this.isSealed = isSealed;
  }

  /** Each parent has its own, because several may be flattened into one object. */
  String discriminator() {
    return "@" + name;
  }

  /** Returns the subtypes whose JSON is the parent's, with nothing around it. */
  Stream<Type> unwrapped() {
    return subtypes.stream().filter(each -> each.wrapper == null).map(Subtype::type);
  }

  @Override
  List<String> sources() {
    String option =
        tagging == Tagging.MEMBER
            ? "discriminator = \"" + discriminator() + "\""
            : "tagging = Tagging." + tagging;
    String type = "interface " + name + parentAfter(" extends");
    return List.of(
        isSealed
            ? "%ssealed %s permits %s {}"
                .formatted(head("@JsonSubtypes(" + option + ")"), type, list(""))
            : head("@JsonSubtypes(%s, value = {%s})".formatted(option, list(".class")))
                + unsealed()
                + type
                + " {}");
  }

  private String list(String suffix) {
    return subtypes.stream().map(each -> each.type.source() + suffix).collect(joining(", "));
  }

  @Override
  public String source() {
    return name;
  }

  @Override
  public Sample sample(Dice dice, int room) {
    return sample(dice.pick(subtypes), dice, room);
  }

  Sample sample(Subtype subtype, Dice dice, int room) {
    Sample value = subtype.type.sample(dice, room).showing(subtype.features);
    return subtype.wrapper == null
        ? value
        : value.map(json -> JsonNodeFactory.instance.objectNode().set(subtype.wrapper, json));
  }

  @Override
  public Set<Empty> empties() {
    if (tagging == Tagging.NONE) {
      return unwrapped().map(Type::empties).reduce(Set.of(), Empty::union);
    }
    return takesAnyObject ? Set.of(Empty.OBJECT) : Set.of();
  }

  /** It is asked while there are still subtypes to come. */
  @Override
  public boolean mayBeArray() {
    return tagging == Tagging.NONE;
  }
}
