package dev.precast;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One finding of a validator. */
public final class Violation {
  private final String pointer;
  private final String rule;
  private final String message;

  /** Makes a finding. */
  public Violation(String pointer, String rule, String message) {
    this.pointer = pointer;
    this.rule = rule;
    this.message = message;
  }

  /** Returns the RFC 6901 pointer to the value at fault; it is empty for the whole document. */
  public String pointer() {
    return pointer;
  }

  /** Returns the stable name of the rule that is broken. */
  public String rule() {
    return rule;
  }

  /** Returns what is wrong, for people. */
  public String message() {
    return message;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Violation)) {
      return false;
    }
    Violation that = (Violation) other;
    return pointer.equals(that.pointer) && rule.equals(that.rule) && message.equals(that.message);
  }

  @Override
  public int hashCode() {
    return Objects.hash(pointer, rule, message);
  }

  /** Returns a line for a log, in which the pointer is escaped and a long one is shortened. */
  @Override
  public String toString() {
    String place = pointer.isEmpty() ? "(top level)" : JsonException.excerpt(pointer, 160);
    return place + ": " + message + " [" + rule + "]";
  }
}
