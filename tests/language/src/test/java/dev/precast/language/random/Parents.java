package dev.precast.language.random;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.precast.annotation.Tagging;
import dev.precast.language.random.Holding.Holder;
import dev.precast.language.random.Parent.Subtype;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Draws parents, and the subtypes of those that have tags. */
final class Parents {
  private final Models models;
  private final Dice dice;

  Parents(Models models) {
    this.models = models;
    this.dice = models.dice;
  }

  /** A parent inside another has no fallback, which could take the values of its siblings. */
  Parent declare(@Nullable Parent outer, Tagging tagging) {
    boolean isSealed = !models.forJava8 && dice.oneIn(2);
    Parent parent = models.declare(new Parent(models.names.type("Top"), outer, tagging, isSealed));
    switch (tagging) {
      case MEMBER -> addTagged(parent);
      case WRAPPER -> addWrapped(parent);
      case NONE -> new Union(models, this, parent).addSubtypes();
    }
    models.types.parents.add(parent);
    return parent;
  }

  /** Returns a scalar whose value is a list, which may be one of the scalar's own parent. */
  Scalar list(Parent parent) {
    return models.scalar(
        parent, new Holding(Holder.LIST, dice.oneIn(2) ? parent : models.types.scalar()));
  }

  /** Returns a fallback that takes any object. */
  Type fallback(Parent parent) {
    Model model = models.start(parent, false);
    model.marks.add("@JsonFallback");
    parent.takesAnyObject = true;
    return models.finish(model);
  }

  private void addTagged(Parent parent) {
    boolean hasFallback = parent.parent == null && dice.oneIn(3);
    parent.takesAnyObject = parent.parent == null && !dice.oneIn(3);
    addTagged(parent, false, false);
    addTagged(parent, hasFallback, false);
    if (parent.takesAnyObject) {
      addTagged(parent, !hasFallback, true);
    }
  }

  private void addTagged(Parent parent, boolean takesUnknown, boolean takesNone) {
    Model model = models.start(parent, false);
    Literal value = takesNone ? null : new Literal(new TextNode(model.name));
    if (!dice.oneIn(takesNone ? 2 : 5)) {
      value = Literal.of(parent.subtypes.size(), dice);
      model.marks.add("@JsonTag(" + value.source() + ")");
    }
    if (takesUnknown || takesNone) {
      model.marks.add(takesNone ? "@JsonFallback(untagged = true)" : "@JsonFallback");
    }
    // A fallback reads even its own tag into its extras, and then differs from the built value.
    model.hasExtras &= value == null || !(takesUnknown || takesNone);
    model.tag = new Tag(parent.discriminator(), value, takesUnknown, takesNone);
    parent.subtypes.add(new Subtype(models.finish(model), null, Set.of()));
  }

  private void addWrapped(Parent parent) {
    for (int count = 2 + dice.below(2); count > 0; count--) {
      switch (dice.below(parent.parent == null ? 7 : 6)) {
        case 0 -> {
          Enumeration enumeration = models.enumeration(parent);
          wrap(parent, enumeration, enumeration.leaf());
        }
        case 1, 2 -> {
          Scalar scalar =
              dice.oneIn(2) ? list(parent) : models.scalar(parent, models.types.scalar());
          wrap(parent, scalar, scalar);
        }
        case 6 -> {
          Parent inner = declare(parent, dice.oneIn(2) ? Tagging.MEMBER : Tagging.NONE);
          wrap(parent, inner, inner);
        }
        default -> {
          Model model = models.start(parent, dice.oneIn(4));
          wrap(parent, model, models.finish(model));
        }
      }
    }
    if (parent.parent == null && dice.oneIn(2)) {
      parent.subtypes.add(new Subtype(fallback(parent), null, Set.of(Feature.WRAPPER_FALLBACK)));
    }
  }

  private void wrap(Parent parent, Declaration subtype, Type type) {
    String tag = subtype.name;
    // In Pascal case, a member beside a flattened wrapper could have the same awkward name.
    if (Names.isAwkward(tag) || dice.oneIn(2)) {
      tag = dice.text() + "#" + tag;
      subtype.marks.add("@JsonTag(" + Leaves.literal(tag) + ")");
    }
    parent.subtypes.add(new Subtype(type, tag, Set.of(Feature.WRAPPER)));
  }
}
