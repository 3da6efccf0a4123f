package dev.precast.testing;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading: a value, or a message that ends with the pointer, line and column.
 *
 * @param value what was read, or null
 * @param refusal the message of the {@code JsonException}, or null
 */
public record Outcome(@Nullable Object value, @Nullable String refusal) {
  private static final int LONGEST_MESSAGE = 2_000;

  /** Runs a read, and fails unless it returns or refuses in the documented way. */
  public static Outcome of(Callable<?> read) {
    try {
      return new Outcome(read.call(), null);
    } catch (Exception e) {
      // By name, because the runtime's own tests depend on this module.
      if (!e.getClass().getName().equals("dev.precast.JsonException") || hidesABug(e.getCause())) {
        throw new AssertionError("Not a documented refusal", e);
      }
      String message = String.valueOf(e.getMessage());
      if (message.length() > LONGEST_MESSAGE || message.chars().anyMatch(Character::isISOControl)) {
        throw new AssertionError("The message is not one short line", e);
      }
      return new Outcome(null, message);
    }
  }

  /** The runtime wraps whatever a codec throws, and only a parser's own refusal belongs there. */
  private static boolean hidesABug(@Nullable Throwable cause) {
    return cause != null
        && !(cause instanceof IllegalArgumentException
            || cause instanceof java.time.DateTimeException
            || cause instanceof java.net.URISyntaxException);
  }

  /** Returns whether there is a value. */
  public boolean accepted() {
    return refusal == null;
  }
}
