package dev.precast.language.random;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;

/** The value of a tag or of a constant member. */
record Literal(JsonNode json) {
  /** Returns one that differs from those of all other indexes. */
  static Literal of(int index, Dice dice) {
    return new Literal(
        switch (dice.below(3)) {
          case 0 -> new LongNode(index * 10L - 10);
          case 1 -> index < 2 ? BooleanNode.valueOf(index == 0) : new TextNode("" + index);
          default -> new TextNode(dice.text() + "#" + index);
        });
  }

  /** Returns the arguments of the annotation. */
  String source() {
    String text = Leaves.literal(json.asText());
    return json.isTextual() ? text : "value = " + text + ", quoted = false";
  }

  /** Returns a type that a member with this constant may have. */
  Leaf type(Dice dice) {
    if (json.isNumber()) {
      return dice.oneIn(4) ? Leaves.ID : dice.pick(Leaves.INTEGERS);
    }
    return json.isBoolean() ? Leaves.BOOLEAN : Leaves.STRING;
  }

  Sample sample(Dice dice) {
    boolean respelled = json.isNumber() && dice.oneIn(2);
    JsonNode given = respelled ? new DecimalNode(json.decimalValue().setScale(1)) : json;
    return new Sample("", json, given, json);
  }
}
