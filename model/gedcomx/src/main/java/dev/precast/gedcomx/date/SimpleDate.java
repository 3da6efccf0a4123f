package dev.precast.gedcomx.date;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A year, month, day, hour, minute or second: {@code +1732}, {@code +1732-02-22} or {@code
 * +1799-12-14T22:00:00-05:00}. The parts that were left out are null.
 */
public final class SimpleDate extends FormalDate {
  static final int MAX_YEAR = 9999;

  private static final ChronoUnit[] UNITS = {
    ChronoUnit.YEARS,
    ChronoUnit.MONTHS,
    ChronoUnit.DAYS,
    ChronoUnit.HOURS,
    ChronoUnit.MINUTES,
    ChronoUnit.SECONDS
  };
  private static final String[] FORMATS = {"%+05d", "-%02d", "-%02d", "T%02d", ":%02d", ":%02d"};

  /** The parts that were written, from the year down. */
  private final int[] parts;

  /** The offset as it was written, or nothing. */
  private final String zone;

  SimpleDate(String text, int[] parts, String zone) {
    super(text);
    this.parts = parts;
    this.zone = zone;
  }

  /**
   * Returns a day as a formal date.
   *
   * @throws DateTimeException if the year has more than four digits
   */
  public static SimpleDate of(LocalDate day) {
    return truncate(day.atStartOfDay(), 3, "");
  }

  /** Returns the year. Year 0 is 1 BCE, and year -1 is 2 BCE. */
  public int year() {
    return parts[0];
  }

  /** Returns the month, from 1 to 12. */
  public @Nullable Integer month() {
    return part(1);
  }

  /** Returns the day of the month, from 1. */
  public @Nullable Integer day() {
    return part(2);
  }

  /** Returns the hour, from 0 to 24; 24 is the midnight that ends the day. */
  public @Nullable Integer hour() {
    return part(3);
  }

  /** Returns the minute of the hour. */
  public @Nullable Integer minute() {
    return part(4);
  }

  /** Returns the second of the minute. */
  public @Nullable Integer second() {
    return part(5);
  }

  /** Returns how many minutes the time is ahead of UTC, or null for local time. */
  public @Nullable Integer offsetMinutes() {
    if (zone.isEmpty()) {
      return null;
    }
    int hours = zone.length() >= 3 ? Integer.parseInt(zone.substring(1, 3)) : 0;
    int minutes = hours * 60 + (zone.length() == 6 ? Integer.parseInt(zone.substring(4)) : 0);
    return zone.charAt(0) == '-' ? -minutes : minutes;
  }

  /** Returns the smallest unit that was written. */
  public ChronoUnit precision() {
    return UNITS[parts.length - 1];
  }

  /** Returns the first second that the date covers, on its own clock. It serves as a sort key. */
  public LocalDateTime earliest() {
    return LocalDateTime.of(parts[0], partOr(1, 1), partOr(2, 1), 0, partOr(4, 0), partOr(5, 0))
        .plusHours(partOr(3, 0));
  }

  /** Returns the last second that the date covers, on its own clock. */
  public LocalDateTime latest() {
    boolean endOfDay = partOr(3, 0) == 24;
    return endOfDay ? earliest() : earliest().plus(1, precision()).minusSeconds(1);
  }

  /** Returns a later date with this one's precision and offset. */
  SimpleDate plus(long months, long seconds) {
    return truncate(earliest().plusMonths(months).plusSeconds(seconds), parts.length, zone);
  }

  /** Returns what to add to a time on this date's clock to read it on the other's, if known. */
  long minutesBehind(SimpleDate other) {
    Integer mine = offsetMinutes();
    Integer theirs = other.offsetMinutes();
    return mine == null || theirs == null ? 0 : theirs - mine;
  }

  private static SimpleDate truncate(LocalDateTime time, int count, String zone) {
    if (Math.abs(time.getYear()) > MAX_YEAR) {
      throw new DateTimeException(
          "A formal date has a year from -9999 to 9999, not " + time.getYear());
    }
    int[] all = {
      time.getYear(),
      time.getMonthValue(),
      time.getDayOfMonth(),
      time.getHour(),
      time.getMinute(),
      time.getSecond()
    };
    int[] parts = new int[count];
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      parts[i] = all[i];
      text.append(String.format(Locale.ROOT, FORMATS[i], all[i]));
    }
    return new SimpleDate(text.append(zone).toString(), parts, zone);
  }

  private @Nullable Integer part(int index) {
    return index < parts.length ? Integer.valueOf(parts[index]) : null;
  }

  private int partOr(int index, int absent) {
    return index < parts.length ? parts[index] : absent;
  }
}
