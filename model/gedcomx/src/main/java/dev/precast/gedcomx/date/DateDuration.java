package dev.precast.gedcomx.date;

import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/**
 * The length of a range, such as {@code P17Y6M2D} or {@code PT5H17M}. Alone it is not a date. Its
 * parts are not normalised, and those that were left out are 0. Durations are equal when they print
 * the same.
 */
public final class DateDuration {
  private final String text;

  /** Years, months, days, hours, minutes and seconds. */
  private final int[] parts;

  DateDuration(String text, int[] parts) {
    this.text = text;
    this.parts = parts;
  }

  /**
   * Parses a duration.
   *
   * @throws DateTimeParseException if the text is not a duration; it says where and why
   */
  public static DateDuration parse(String text) {
    return new DateParser(text).loneDuration();
  }

  /** Returns the number before {@code Y}. */
  public int years() {
    return parts[0];
  }

  /** Returns the number before the {@code M} that precedes {@code T}. */
  public int months() {
    return parts[1];
  }

  /** Returns the number before {@code D}. */
  public int days() {
    return parts[2];
  }

  /** Returns the number before {@code H}. */
  public int hours() {
    return parts[3];
  }

  /** Returns the number before the {@code M} that follows {@code T}. */
  public int minutes() {
    return parts[4];
  }

  /** Returns the number before {@code S}. */
  public int seconds() {
    return parts[5];
  }

  /** Returns the share of the duration whose length depends on the calendar, in months. */
  long calendarMonths() {
    return years() * 12L + months();
  }

  /** Returns the rest of the duration, in seconds. */
  long fixedSeconds() {
    return ((days() * 24L + hours()) * 60 + minutes()) * 60 + seconds();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DateDuration && text.equals(((DateDuration) other).text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the duration as it was written. */
  @Override
  public String toString() {
    return text;
  }
}
