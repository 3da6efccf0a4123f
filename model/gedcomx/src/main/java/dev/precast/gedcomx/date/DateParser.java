package dev.precast.gedcomx.date;

import dev.precast.JsonException;
import java.time.DateTimeException;
import java.time.Month;
import java.time.Year;
import java.time.format.DateTimeParseException;
import java.util.Arrays;

/** Parses one text in the GEDCOM X date format, left to right. */
final class DateParser {
  private static final int END = -1;
  private static final int LONGEST_QUOTE = 80;

  private final String text;
  private int position;

  DateParser(String text) {
    this.text = text;
  }

  FormalDate date() {
    if (peek() == 'P') {
      throw error(0, "a duration needs a start, as in +1900/P10Y");
    }
    FormalDate date;
    if (take('R')) {
      date = recurring();
    } else {
      take('A');
      date = text.indexOf('/') < 0 ? simple(0) : range(0);
    }
    expectEnd();
    return date;
  }

  DateDuration loneDuration() {
    DateDuration duration = duration();
    expectEnd();
    return duration;
  }

  private RecurringDate recurring() {
    Integer count = isDigit(peek()) ? Integer.valueOf(number(9, "a count")) : null;
    expect('/');
    int from = position;
    DateRange interval = range(from);
    if (interval.start() == null || interval.end() == null) {
      throw error(from, "a recurring date needs a start, and an end or a duration");
    }
    return new RecurringDate(text, count, interval);
  }

  /** Reads a range whose text began at {@code from}, which may be an {@code A} already taken. */
  private DateRange range(int from) {
    String written = text.substring(from);
    SimpleDate start = peek() == '/' ? null : simple(position);
    expect('/');
    int second = position;
    if (start == null) {
      return new DateRange(written, null, simple(second), null);
    }
    if (peek() == END) {
      return new DateRange(written, start, null, null);
    }
    if (peek() == 'P') {
      DateDuration duration = duration();
      return new DateRange(written, start, endAfter(start, duration, second), duration);
    }
    SimpleDate end = simple(second);
    if (start.earliest().plusMinutes(start.minutesBehind(end)).isAfter(end.latest())) {
      throw error(second, "the range ends before it starts");
    }
    return new DateRange(written, start, end, null);
  }

  private SimpleDate endAfter(SimpleDate start, DateDuration duration, int at) {
    try {
      return start.plus(duration.calendarMonths(), duration.fixedSeconds());
    } catch (DateTimeException e) {
      throw error(at, "the range ends after the year 9999");
    }
  }

  private SimpleDate simple(int from) {
    int[] parts = new int[6];
    int count = 0;
    parts[count++] = year();
    if (take('-')) {
      parts[count++] = field(2, 1, 12, "a month");
    }
    if (count == 2 && take('-')) {
      parts[count++] = field(2, 1, Month.of(parts[1]).length(Year.isLeap(parts[0])), "a day");
    }
    String zone = "";
    if (count == 3 && take('T')) {
      int hour = position;
      parts[count++] = field(2, 0, 24, "an hour");
      while (count < 6 && take(':')) {
        parts[count] = field(2, 0, 59, count == 4 ? "a minute" : "a second");
        count++;
      }
      if (parts[3] == 24 && parts[4] + parts[5] > 0) {
        throw error(hour, "a day ends at 24:00:00");
      }
      if (parts[3] == 24 && parts[0] == SimpleDate.MAX_YEAR && parts[1] == 12 && parts[2] == 31) {
        throw error(hour, "the last date is +9999-12-31T23:59:59");
      }
      zone = zone();
    }
    return new SimpleDate(text.substring(from, position), Arrays.copyOf(parts, count), zone);
  }

  private int year() {
    int sign = position;
    if (!take('+') && !take('-')) {
      throw expected("a year that starts with + or -");
    }
    return signed(sign, field(4, 0, SimpleDate.MAX_YEAR, "a year"));
  }

  private String zone() {
    int from = position;
    if (take('+') || take('-')) {
      int minutes = 60 * field(2, 0, 23, "an offset's hour");
      signed(from, take(':') ? minutes + field(2, 0, 59, "an offset's minute") : minutes);
    } else {
      take('Z');
    }
    return text.substring(from, position);
  }

  private int signed(int sign, int magnitude) {
    if (text.charAt(sign) == '+') {
      return magnitude;
    }
    if (magnitude == 0) {
      throw error(sign, "zero takes the sign +");
    }
    return -magnitude;
  }

  private DateDuration duration() {
    int from = position;
    expect('P');
    int[] parts = new int[6];
    if (peek() != 'T') {
      amounts("YMD", parts, 0);
    }
    if (take('T')) {
      amounts("HMS", parts, 3);
    }
    return new DateDuration(text.substring(from, position), parts);
  }

  /** Reads at least one number with its unit; the units must come in the given order. */
  private void amounts(String units, int[] parts, int offset) {
    int next = 0;
    do {
      int amount = number(4, "an amount");
      int unit = peek() == END ? -1 : units.indexOf(peek(), next);
      if (unit < 0) {
        throw expected("a unit out of " + units.substring(next));
      }
      position++;
      parts[offset + unit] = amount;
      next = unit + 1;
    } while (next < units.length() && isDigit(peek()));
  }

  private int field(int width, int min, int max, String what) {
    int from = position;
    int value = digits(width);
    if (position - from < width || isDigit(peek())) {
      throw error(from, what + " has " + width + " digits");
    }
    if (value < min || value > max) {
      throw error(from, "expected " + what + " from " + min + " to " + max + " but found " + value);
    }
    return value;
  }

  private int number(int maxWidth, String what) {
    int from = position;
    int value = digits(maxWidth);
    if (position == from || isDigit(peek())) {
      throw error(from, what + " has 1 to " + maxWidth + " digits");
    }
    return value;
  }

  private int digits(int maxWidth) {
    int value = 0;
    for (int i = 0; i < maxWidth && isDigit(peek()); i++) {
      value = value * 10 + text.charAt(position++) - '0';
    }
    return value;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private int peek() {
    return position < text.length() ? text.charAt(position) : END;
  }

  private boolean take(char c) {
    boolean found = peek() == c;
    if (found) {
      position++;
    }
    return found;
  }

  private void expect(char c) {
    if (!take(c)) {
      throw expected("'" + c + "'");
    }
  }

  private void expectEnd() {
    if (peek() != END) {
      throw expected("the end");
    }
  }

  private DateTimeParseException expected(String what) {
    String found =
        peek() == END
            ? "the end"
            : "'" + excerpt(new String(Character.toChars(text.codePointAt(position)))) + "'";
    return error(position, "expected " + what + " but found " + found);
  }

  private static String excerpt(String text) {
    return JsonException.excerpt(text, LONGEST_QUOTE);
  }

  private DateTimeParseException error(int index, String reason) {
    return new DateTimeParseException(
        "\""
            + excerpt(text)
            + "\" breaks the GEDCOM X date format at index "
            + index
            + ": "
            + reason,
        text,
        index);
  }
}
