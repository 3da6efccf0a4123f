package dev.precast.processor.model;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** A string, number or boolean that an annotation gives, as a tag or a constant. */
public record Literal(String text, boolean quoted) {
  /** The bounds keep a number within the default limit on digits, and cheap to work with. */
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]{0,400})(\\.[0-9]{1,400})?([eE][-+]?[0-9]{1,3})?");

  /** Returns whether the text is a number, with or without quotes. */
  public boolean isNumber() {
    return NUMBER.matcher(text).matches();
  }

  /** Returns whether the text is a boolean, with or without quotes. */
  public boolean isBoolean() {
    return text.equals("true") || text.equals("false");
  }

  /** Returns whether this is JSON. */
  public boolean isValid() {
    return quoted || isNumber() || isBoolean();
  }

  /** Returns what the runtime's {@code Input.nextLiteral} gives for any spelling of this value. */
  public String canonical() {
    if (quoted) {
      return '"' + text + '"';
    } else if (!isNumber()) {
      return text;
    }
    BigDecimal number = new BigDecimal(text).stripTrailingZeros();
    return number.scale() <= 0 && number.toBigInteger().bitLength() < Long.SIZE
        ? number.toBigInteger().toString()
        : number.unscaledValue() + "e" + -number.scale();
  }
}
