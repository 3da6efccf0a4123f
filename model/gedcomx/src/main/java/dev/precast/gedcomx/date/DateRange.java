package dev.precast.gedcomx.date;

import org.jspecify.annotations.Nullable;

/**
 * A span of time: {@code +1752/+1823}, {@code +1933-02-19/P74Y}, or open at one end as in {@code
 * /+1887} and {@code +1976/}. An approximate range is one moment somewhere within the span.
 */
public final class DateRange extends FormalDate {
  private final @Nullable SimpleDate start;
  private final @Nullable SimpleDate end;
  private final @Nullable DateDuration duration;

  DateRange(
      String text,
      @Nullable SimpleDate start,
      @Nullable SimpleDate end,
      @Nullable DateDuration duration) {
    super(text);
    this.start = start;
    this.end = end;
    this.duration = duration;
  }

  /** Returns the start, or null if the range is open there. */
  public @Nullable SimpleDate start() {
    return start;
  }

  /**
   * Returns the end, or null if the range is open there. An end that follows from a duration has
   * the precision of the start; a day that its month lacks becomes that month's last.
   */
  public @Nullable SimpleDate end() {
    return end;
  }

  /** Returns the duration, if the range was written with one. */
  public @Nullable DateDuration duration() {
    return duration;
  }
}
