package dev.precast.language.random;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.precast.annotation.Tagging;
import dev.precast.language.random.Member.Presence;
import dev.precast.language.random.Parent.Subtype;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Draws the subtypes of one parent that has no tags, such that they can be told apart. */
final class Union {
  private final Models models;
  private final Parents parents;
  private final Parent parent;
  private final Dice dice;
  private final Set<JsonNodeType> taken = EnumSet.noneOf(JsonNodeType.class);

  Union(Models models, Parents parents, Parent parent) {
    this.models = models;
    this.parents = parents;
    this.parent = parent;
    this.dice = models.dice;
  }

  void addSubtypes() {
    addObjects();
    // A union inside a union leaves the other kinds to the outer one.
    boolean isInUnion = parent.parent != null && parent.parent.tagging == Tagging.NONE;
    if (!isInUnion && !dice.oneIn(4)) {
      addOtherKinds();
    }
    if (parent.parent == null && dice.oneIn(2)) {
      add(
          parents.declare(parent, dice.pick(List.of(Tagging.values()))),
          Feature.UNION_NESTED_PARENT);
    }
    if (parent.parent == null && dice.oneIn(2)) {
      add(dice.oneIn(2) ? parents.fallback(parent) : rest(), Feature.UNION_FALLBACK);
    }
  }

  private void add(Type type, Feature feature) {
    parent.subtypes.add(new Subtype(type, null, Set.of(feature)));
  }

  private void addObjects() {
    boolean byConstant = dice.oneIn(2);
    boolean overlap = dice.oneIn(2);
    int count = dice.oneIn(5) ? 1 : 2;
    for (int i = 0; i < count; i++) {
      Model model = models.start(parent, false);
      String shared = parent.discriminator();
      if (byConstant) {
        model.members.add(models.members.sharedConstant(model, shared, Literal.of(i, dice)));
      } else if (overlap) {
        model.members.add(models.members.shared(model, shared));
      }
      // With an overlap, what the second writes may fit the first as well.
      if (!byConstant && (!overlap || i > 0)) {
        model.members.add(models.members.withPresence(model, Presence.REQUIRED));
      }
      add(models.finish(model), byConstant ? Feature.UNION_BY_CONSTANT : Feature.UNION_BY_REQUIRED);
    }
  }

  private void addOtherKinds() {
    if (dice.oneIn(2)) {
      taken.add(JsonNodeType.STRING);
      add(models.enumeration(parent).leaf(), Feature.UNION_ENUM);
    }
    for (Leaf value : dice.upTo(3, models.types::scalar)) {
      if (taken.add(value.kind())) {
        add(models.scalar(parent, ofOneKind(value)), Feature.UNION_SCALAR);
      }
    }
    if (!dice.oneIn(5)) {
      taken.add(JsonNodeType.ARRAY);
      if (dice.oneIn(2)) {
        add(parents.list(parent), Feature.UNION_LIST);
      } else {
        add(models.finish(models.start(parent, true)), Feature.UNION_TUPLE);
      }
    }
  }

  /** The kind decides the subtype, so a number cannot come in quotes, nor a quoted one without. */
  private static Leaf ofOneKind(Leaf leaf) {
    return new Leaf(
        leaf.source(),
        leaf.unboxed(),
        leaf.annotation(),
        leaf.values().andThen(value -> Sample.of(value.java(), value.built())),
        leaf.empties(),
        leaf.isQuoted());
  }

  /** Returns a fallback of any JSON, whose values are those that no other subtype takes. */
  private Type rest() {
    List<JsonNode> left =
        Stream.<JsonNode>of(
                new TextNode("other"),
                new LongNode(7),
                BooleanNode.TRUE,
                JsonNodeFactory.instance.arrayNode().add(1),
                JsonNodeFactory.instance.objectNode().put("other", 1))
            .filter(json -> !taken.contains(json.getNodeType()))
            .toList();
    Leaf value = new Leaf("JsonValue", "JsonValue", "", each -> Leaves.treeOf(each.pick(left)));
    Scalar scalar = models.scalar(parent, value.mayBe(Empty.values()));
    scalar.marks.add("@JsonFallback");
    parent.takesAnyObject = true;
    return scalar;
  }
}
