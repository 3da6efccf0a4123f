package dev.precast.processor.model;

import java.util.EnumSet;
import java.util.Set;

/** The kinds of JSON value. */
public enum JsonKind {
  OBJECT("an object", "{"),
  ARRAY("an array", "["),
  STRING("a string", "\""),
  NUMBER("a number", "-0123456789"),
  BOOLEAN("a boolean", "ft"),
  NULL("null", "n");

  private final String description;
  private final String starts;

  JsonKind(String description, String starts) {
    this.description = description;
    this.starts = starts;
  }

  /** Returns those that have an empty value: <code>{}</code>, [], "" and false. */
  public static Set<JsonKind> withEmptyValue() {
    return EnumSet.of(OBJECT, ARRAY, STRING, BOOLEAN);
  }

  /** Returns how messages refer to a value of this kind. */
  public String description() {
    return description;
  }

  /** Returns the characters that a value can start with, that of the empty value first. */
  public String starts() {
    return starts;
  }
}
