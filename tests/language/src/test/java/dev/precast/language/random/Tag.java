package dev.precast.language.random;

import static dev.precast.language.random.Sample.ABSENT;
import static dev.precast.language.random.Sample.NULL;

import com.fasterxml.jackson.databind.node.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * What a model has in its parent's discriminator.
 *
 * @param value null if the model is an untagged fallback that has no tag of its own
 */
record Tag(String discriminator, @Nullable Literal value, boolean takesUnknown, boolean takesNone) {
  Sample sample(Model model, Dice dice) {
    Sample own =
        value == null
            ? Sample.of("", ABSENT)
            : value
                .sample(dice)
                .showingIf(value.json().isNumber(), Feature.NUMBER_TAG)
                .showingIf(value.json().isBoolean(), Feature.BOOLEAN_TAG);
    // Extras would keep an unknown or null tag, and so differ from those of the built value.
    if (takesUnknown && !model.hasExtras && dice.oneIn(2)) {
      return own.readAs(new TextNode("unheard of"), own.built());
    } else if (takesNone && !dice.oneIn(3)) {
      return own.readAs(
              model.hasExtras || dice.oneIn(2) ? ABSENT : NULL,
              model.isRecord ? own.built() : ABSENT)
          .showing(Feature.UNTAGGED_FALLBACK);
    }
    return own;
  }
}
