package dev.precast.gedcomx.date;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * A date that returns at an interval: {@code R4/+1776-04-02/+1776-04-09} or {@code R/+2000/P12Y}.
 */
public final class RecurringDate extends FormalDate {
  private final @Nullable Integer count;
  private final DateRange interval;

  RecurringDate(String text, @Nullable Integer count, DateRange interval) {
    super(text);
    this.count = count;
    this.interval = interval;
  }

  /** Returns how often the date recurs, or null if it does so for ever. */
  public @Nullable Integer count() {
    return count;
  }

  /** Returns the range from the first occurrence to the second. Both of its ends are given. */
  public DateRange interval() {
    return interval;
  }

  /**
   * Returns the date that lies {@code n} intervals after the start, with the start's precision. An
   * interval between two dates counts in whole months first, so a yearly date keeps its day. A day
   * that a month lacks becomes that month's last.
   *
   * @throws IndexOutOfBoundsException if {@code n} is negative or above {@link #count()}
   * @throws DateTimeException if that date is after the year 9999
   */
  public SimpleDate occurrence(int n) {
    if (n < 0 || (count != null && n > count)) {
      throw new IndexOutOfBoundsException(this + " has no occurrence " + n);
    }
    SimpleDate start = requireNonNull(interval.start());
    DateDuration duration = interval.duration();
    if (duration != null) {
      return start.plus(n * duration.calendarMonths(), n * duration.fixedSeconds());
    }
    SimpleDate end = requireNonNull(interval.end());
    LocalDateTime from = start.earliest();
    LocalDateTime to = end.earliest().plusMinutes(end.minutesBehind(start));
    if (to.isBefore(from)) {
      // The end is a coarser date that contains the start, so no time passes between them.
      return start;
    }
    long months = ChronoUnit.MONTHS.between(from, to);
    if (!from.plusMonths(months + 1).isAfter(to)) {
      // The end's month lacks the start's day, so its last day completes one more month.
      months++;
    }
    return start.plus(n * months, n * ChronoUnit.SECONDS.between(from.plusMonths(months), to));
  }
}
