package dev.precast.orcid;

import dev.precast.JsonCodec;
import dev.precast.JsonReader;
import dev.precast.JsonValue;
import dev.precast.JsonWriter;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A year, a year and a month, or a whole date.
 *
 * <p>A part is unknown if it is absent, null or empty, if the part before it is unknown, or if the
 * calendar has no such part, as with the month {@code "00"} or the 30th of February. Whatever was
 * read is written back, but only the known parts count in comparing.
 *
 * <p>Dates sort by time, and a less exact one comes before those within it: 2020, 2020-01,
 * 2020-01-01, 2020-02. One without a year comes first of all.
 */
public final class PartialDate implements Comparable<PartialDate>, Extensible {
  private final DateParts parts;

  // Each is 0 if it is unknown.
  private final int year;
  private final int month;
  private final int day;

  private PartialDate(DateParts parts) {
    this.parts = parts;
    this.year = DatePart.within(parts.year(), 9999);
    this.month = year == 0 ? 0 : DatePart.within(parts.month(), 12);
    this.day =
        month == 0 ? 0 : DatePart.within(parts.day(), YearMonth.of(year, month).lengthOfMonth());
  }

  /**
   * Returns a year alone.
   *
   * @throws IllegalArgumentException if it is not from 1900 to 2100, which are the years that ORCID
   *     takes
   */
  public static PartialDate of(int year) {
    return new PartialDate(DatePartsJson.builder().year(part("year", year, 1900, 2100)).build());
  }

  /**
   * Returns a month of a year.
   *
   * @throws IllegalArgumentException if the year is not from 1900 to 2100, or the month not from 1
   *     to 12
   */
  public static PartialDate of(int year, int month) {
    return new PartialDate(
        DatePartsJson.builder(of(year).parts).month(part("month", month, 1, 12)).build());
  }

  /**
   * Returns a whole date.
   *
   * @throws IllegalArgumentException if the year is not from 1900 to 2100, or there is no such day
   */
  public static PartialDate of(int year, int month, int day) {
    DatePartsJson.Builder parts = DatePartsJson.builder(of(year, month).parts);
    int last = YearMonth.of(year, month).lengthOfMonth();
    return new PartialDate(parts.day(part("day", day, 1, last)).build());
  }

  private static DatePart part(String name, int number, int least, int most) {
    if (number < least || number > most) {
      throw new IllegalArgumentException(
          "Expected a " + name + " from " + least + " to " + most + " but found " + number);
    }
    return DatePart.of(number);
  }

  /** Returns the year, or null if it is unknown. */
  public @Nullable Integer year() {
    return year == 0 ? null : year;
  }

  /** Returns the month from 1 to 12, or null if it is unknown. */
  public @Nullable Integer month() {
    return month == 0 ? null : month;
  }

  /** Returns the day of the month, or null if it is unknown. */
  public @Nullable Integer day() {
    return day == 0 ? null : day;
  }

  /** Returns the date if all its parts are known, and null otherwise. */
  public @Nullable LocalDate toLocalDate() {
    return day == 0 ? null : LocalDate.of(year, month, day);
  }

  @Override
  public Map<String, JsonValue> extras() {
    return parts.extras();
  }

  private int rank() {
    return year * 10_000 + month * 100 + day;
  }

  @Override
  public int compareTo(PartialDate other) {
    return Integer.compare(rank(), other.rank());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PartialDate && rank() == ((PartialDate) other).rank();
  }

  @Override
  public int hashCode() {
    return rank();
  }

  /**
   * Returns the known parts as in ISO 8601, such as {@code "2020-05"}. It is empty without a year.
   */
  @Override
  public String toString() {
    String whole = String.format(Locale.ROOT, "%04d-%02d-%02d", year, month, day);
    return whole.substring(0, day != 0 ? 10 : month != 0 ? 7 : year != 0 ? 4 : 0);
  }

  /** Reads and writes ORCID's form of a date. Name it in {@code @JsonUsing} in a model of yours. */
  public static final class Codec extends JsonCodec<PartialDate> {
    /** Makes the codec. */
    public Codec() {}

    @Override
    public PartialDate read(JsonReader reader) throws IOException {
      return new PartialDate(DatePartsJson.CODEC.read(reader));
    }

    @Override
    public void write(PartialDate date, JsonWriter writer) throws IOException {
      DatePartsJson.CODEC.write(date.parts, writer);
    }
  }
}
