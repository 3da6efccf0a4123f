package dev.precast.language.random;

import dev.precast.language.random.Holding.Holder;
import dev.precast.language.random.Type.Box;
import dev.precast.language.random.Type.Reference;
import dev.precast.language.random.Type.Variable;
import java.util.ArrayList;
import java.util.List;

/** Draws the types of members, from the JDK's and from those that a package has so far. */
final class Types {
  /** The package's own enums and scalars. */
  final List<Leaf> leaves = new ArrayList<>();

  final List<Leaf> keys = new ArrayList<>(Leaves.KEYS);

  /** Those that have all their members or subtypes, so that requiring one makes no cycle. */
  final List<Model> models = new ArrayList<>();

  final List<Parent> parents = new ArrayList<>();

  private final Dice dice;

  Types(Dice dice) {
    this.dice = dice;
  }

  /** Returns a string, number or boolean that needs no custom codec. */
  Leaf scalar() {
    return switch (dice.below(8)) {
      case 0, 1 -> Forms.any(dice);
      case 2 -> dice.pick(leaves);
      case 3 -> dice.oneIn(2) ? Leaves.BOOLEAN : Leaves.STRING;
      default -> dice.pick(Leaves.SCALARS);
    };
  }

  /** Returns a member's type, which may lead back to the model only if {@code recursive}. */
  Type member(Model model, boolean recursive) {
    Type type = type(model, recursive, dice.oneIn(3) ? 0 : dice.below(4));
    if (dice.oneIn(6) && !type.mayBeArray()) {
      type = new Holding(Holder.ONE_OR_MANY, type);
      return dice.oneIn(2) ? type : new MapOf(dice.pick(keys), type);
    }
    return type;
  }

  /** Returns a type that does not admit null itself. */
  private Type type(Model model, boolean recursive, int depth) {
    if (depth == 0) {
      return simple(model, recursive);
    }
    Type content = type(model, recursive, depth - 1);
    List<Model> generic = models.stream().filter(other -> other.isGeneric).toList();
    // A member has one custom codec at most.
    boolean hasDate = content.all().anyMatch(Leaves.DATE::equals);
    if (!generic.isEmpty() && dice.oneIn(4)) {
      return new Reference(dice.pick(generic), List.of(content));
    } else if (!hasDate && !content.hasArray() && dice.oneIn(10)) {
      return new Box(content);
    } else if (content instanceof Leaf leaf && !leaf.unboxed().equals("byte") && dice.oneIn(6)) {
      return new Holding(Holder.PRIMITIVE_ARRAY, leaf);
    }
    return collection(content);
  }

  private Type collection(Type content) {
    // A set or an optional compares arrays by identity, and a type argument could be one.
    boolean comparable = !content.hasArray() && !content.hasVariable();
    Type element =
        dice.oneIn(3)
            ? new Holding(comparable && dice.oneIn(2) ? Holder.OPTIONAL : Holder.NULLABLE, content)
            : content;
    boolean reifiable = !element.source().contains("<") && !element.hasVariable();
    return switch (dice.below(5)) {
      case 0 -> new MapOf(dice.pick(keys), element);
      case 1 -> new Holding(comparable ? Holder.SET : Holder.LIST, element);
      case 2 -> new Holding(reifiable ? Holder.ARRAY : Holder.LIST, element);
      case 3 -> new Holding(Holder.WILDCARD_LIST, element);
      default -> new Holding(Holder.LIST, element);
    };
  }

  private Type simple(Model model, boolean recursive) {
    List<Type> declared = new ArrayList<>(parents);
    models.stream()
        .filter(other -> !other.isGeneric && other.members.size() < 10)
        .forEach(other -> declared.add(new Reference(other)));
    if (model.isGeneric && dice.oneIn(3)) {
      return new Variable();
    } else if (recursive && dice.oneIn(8)) {
      return model.parent != null && !dice.oneIn(3)
          ? model.parent
          : new Reference(model, model.isGeneric ? List.of(new Variable()) : List.of());
    } else if (!declared.isEmpty() && dice.oneIn(5)) {
      return dice.pick(declared);
    }
    return switch (dice.below(10)) {
      case 0 -> dice.pick(List.of(Leaves.BYTES, Leaves.TREE, Leaves.EMPTY_URI));
      case 1 -> Leaves.DATE;
      default -> scalar();
    };
  }
}
