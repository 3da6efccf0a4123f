package dev.precast.gedcomx.date;

import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/**
 * A date in the GEDCOM X date format: a {@link SimpleDate}, a {@link DateRange} or a {@link
 * RecurringDate}. Dates are immutable, print exactly as they were written, and are equal when they
 * print the same.
 */
public abstract class FormalDate {
  private final String text;

  FormalDate(String text) {
    this.text = text;
  }

  /**
   * Parses a date such as {@code +1732-02-22}, {@code A+1680}, {@code +1752/+1823}, {@code /+1887},
   * {@code +1933/P74Y} or {@code R4/+1776-04-02/P7D}.
   *
   * @throws DateTimeParseException if the text is not such a date; it says where and why
   */
  public static FormalDate parse(String text) {
    return new DateParser(text).date();
  }

  /** Returns whether the date starts with {@code A}: about a date, or sometime within a range. */
  public final boolean isApproximate() {
    return text.charAt(0) == 'A';
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof FormalDate && text.equals(((FormalDate) other).text);
  }

  @Override
  public final int hashCode() {
    return text.hashCode();
  }

  /** Returns the date as it was written. */
  @Override
  public final String toString() {
    return text;
  }
}
