package dev.precast.processor.read;

import dev.precast.annotation.DatePattern;
import dev.precast.processor.model.TextKind;
import dev.precast.processor.model.TimePattern;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks a {@link DatePattern} by trying it, the way that generated code will use it. */
final class TimePatterns {
  /** A run of one letter, or text in quotes, or any other character. */
  private static final Pattern TOKEN = Pattern.compile("(?s)([a-zA-Z])\\1*|'[^']*'|.");

  private static final ZonedDateTime SAMPLE =
      ZonedDateTime.of(2021, 11, 23, 17, 45, 56, 123_456_789, ZoneId.of("America/New_York"));

  private TimePatterns() {}

  static TimePattern of(String declared) {
    List<String> tokens = tokens(declared);
    boolean hasEra = has(tokens, "G+");
    String strict =
        tokens.stream()
            .map(token -> !hasEra && token.matches("y+") ? token.replace('y', 'u') : token)
            .collect(Collectors.joining());
    return new TimePattern(
        declared,
        strict,
        has(tokens, "yy|uu|YY"),
        has(tokens, "z+|V+|v+"),
        has(tokens, "z+|v+") && !has(tokens, "[XxZOV]+"));
  }

  /** Returns what is wrong with a pattern for a type. */
  static Optional<String> fault(String declared, TextKind kind) {
    DateTimeFormatter formatter;
    try {
      formatter =
          new DateTimeFormatterBuilder()
              .appendPattern(of(declared).strict())
              .toFormatter(Locale.US)
              .withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      return Optional.of("is not valid (" + e.getMessage() + ")");
    }
    return slip(tokens(declared)).or(() -> tryOut(formatter, kind));
  }

  /** Finds the usual slips. Some of them would write and read back, but not what was meant. */
  private static Optional<String> slip(List<String> tokens) {
    String letters =
        tokens.stream().filter(token -> token.matches("[a-zA-Z]+")).collect(Collectors.joining());
    if (has(tokens, "Y+") && !has(tokens, "w+")) {
      return Optional.of("has Y, the year of the week, where the year is y");
    } else if (has(tokens, "D+") && has(tokens, "M+")) {
      return Optional.of("has D, the day of the year, where the day of the month is d");
    } else if (letters.matches(".*[Mm].*[Hh]M.*")) {
      return Optional.of("has M, the month, where the minute is m");
    } else if (has(tokens, "h+|K+") && !has(tokens, "a|B+")) {
      return Optional.of(
          "has the hour of a 12-hour clock without a for AM or PM, where the hour of the day is H");
    }
    return Optional.empty();
  }

  private static Optional<String> tryOut(DateTimeFormatter formatter, TextKind kind) {
    String text;
    try {
      text = formatter.format(convert(SAMPLE, kind));
    } catch (DateTimeException e) {
      return Optional.of("asks for more than the type has (" + e.getMessage() + ")");
    }
    try {
      convert(formatter.parse(text), kind);
      return Optional.empty();
    } catch (DateTimeException e) {
      return Optional.of("writes too little to read back, as in \"" + text + '"');
    }
  }

  /** Returns a value of a type. For an Instant it is the time in UTC, which is what is written. */
  private static TemporalAccessor convert(TemporalAccessor time, TextKind kind) {
    return switch (kind) {
      case INSTANT ->
          time.query(TemporalQueries.zone()) == null
              ? LocalDateTime.from(time)
              : Instant.from(time).atZone(ZoneId.of("GMT"));
      case LOCAL_DATE -> LocalDate.from(time);
      case LOCAL_TIME -> LocalTime.from(time);
      case LOCAL_DATE_TIME -> LocalDateTime.from(time);
      case OFFSET_TIME -> OffsetTime.from(time);
      case OFFSET_DATE_TIME -> OffsetDateTime.from(time);
      case ZONED_DATE_TIME -> ZonedDateTime.from(time);
      case YEAR -> Year.from(time);
      case YEAR_MONTH -> YearMonth.from(time);
      case MONTH_DAY -> MonthDay.from(time);
      case UUID, URI, DURATION, PERIOD, ZONE_ID, ZONE_OFFSET ->
          throw new IllegalArgumentException(kind + " has no pattern");
    };
  }

  private static List<String> tokens(String pattern) {
    return TOKEN.matcher(pattern).results().map(match -> match.group()).toList();
  }

  private static boolean has(List<String> tokens, String wanted) {
    return tokens.stream().anyMatch(token -> token.matches(wanted));
  }
}
