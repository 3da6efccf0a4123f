package dev.precast.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.Arrays;
import java.util.Optional;

/** The JDK types that are strings in JSON. */
public enum TextKind {
  UUID("java.util", "UUID", "a UUID"),
  URI("java.net", "URI", "a URI"),
  INSTANT("java.time", "Instant", "an instant such as 2007-12-03T10:15:30Z"),
  LOCAL_DATE("java.time", "LocalDate", "a date such as 2007-12-03"),
  LOCAL_TIME("java.time", "LocalTime", "a time such as 10:15:30"),
  LOCAL_DATE_TIME("java.time", "LocalDateTime", "a date and time such as 2007-12-03T10:15:30"),
  OFFSET_TIME("java.time", "OffsetTime", "a time such as 10:15:30+01:00"),
  OFFSET_DATE_TIME(
      "java.time", "OffsetDateTime", "a date and time such as 2007-12-03T10:15:30+01:00"),
  ZONED_DATE_TIME(
      "java.time",
      "ZonedDateTime",
      "a date and time such as 2007-12-03T10:15:30+01:00[Europe/Paris]"),
  YEAR("java.time", "Year", "a year such as 2007"),
  YEAR_MONTH("java.time", "YearMonth", "a month such as 2007-12"),
  MONTH_DAY("java.time", "MonthDay", "a day such as --12-03"),
  DURATION("java.time", "Duration", "a duration such as PT1H30M"),
  PERIOD("java.time", "Period", "a period such as P1Y2M3D"),
  ZONE_ID("java.time", "ZoneId", "a time zone such as Europe/Paris"),
  ZONE_OFFSET("java.time", "ZoneOffset", "an offset such as +01:00");

  private final String packageName;
  private final String simpleName;
  private final String description;

  TextKind(String packageName, String simpleName, String description) {
    this.packageName = packageName;
    this.simpleName = simpleName;
    this.description = description;
  }

  public static Optional<TextKind> of(TypeName type) {
    return Arrays.stream(values()).filter(kind -> kind.type().equals(type)).findFirst();
  }

  public ClassName type() {
    return ClassName.get(packageName, simpleName);
  }

  /** Returns whether this has a time of day. */
  public boolean hasTime() {
    return hasOffset() || this == LOCAL_TIME || this == LOCAL_DATE_TIME;
  }

  /** Returns whether this has an offset from UTC, or is in UTC. */
  public boolean hasOffset() {
    return this == INSTANT
        || this == OFFSET_TIME
        || this == OFFSET_DATE_TIME
        || this == ZONED_DATE_TIME;
  }

  public boolean hasYear() {
    return takesPattern() && this != LOCAL_TIME && this != OFFSET_TIME && this != MONTH_DAY;
  }

  /** Returns whether this is a date or a time, or a part of one. */
  public boolean takesPattern() {
    return hasTime()
        || this == LOCAL_DATE
        || this == YEAR
        || this == YEAR_MONTH
        || this == MONTH_DAY;
  }

  /** Returns what an error says was expected. */
  public String description() {
    return description;
  }
}
