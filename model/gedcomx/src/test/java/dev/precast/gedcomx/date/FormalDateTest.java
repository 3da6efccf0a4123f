package dev.precast.gedcomx.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormalDateTest {
  @ParameterizedTest
  @CsvSource({
    "+1815, SimpleDate, false",
    "-0044-03-15, SimpleDate, false",
    "+0000-02-29, SimpleDate, false",
    "+1852-11-27T21+00, SimpleDate, false",
    "+1852-11-27T24:00:00Z, SimpleDate, false",
    "A+1815-12, SimpleDate, true",
    "+1815/+1852-11, DateRange, false",
    "+1815-12/+1815, DateRange, false",
    "+1815/+1815, DateRange, false",
    "+1815-12-10/P0036Y, DateRange, false",
    "/-0100, DateRange, false",
    "+1835-07-08/, DateRange, false",
    "A/+1852, DateRange, true",
    "A+1815/P1Y18M400DT30H, DateRange, true",
    "R/+1801/P10Y, RecurringDate, false",
    "R012/+1841-06-06/+1851-06-06, RecurringDate, false"
  })
  void everyKindOfDatePrintsBackAsWritten(String text, String kind, boolean approximate) {
    FormalDate date = FormalDate.parse(text);

    assertThat(date).hasToString(text);
    assertThat(date.getClass().getSimpleName()).isEqualTo(kind);
    assertThat(date.isApproximate()).isEqualTo(approximate);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                      |  0 | expected a year that starts with + or - but found the end
          1815                    |  0 | expected a year that starts with + or - but found '1'
          +52/                    |  1 | a year has 4 digits
          +18150                  |  1 | a year has 4 digits
          +١٨١٥                   |  1 | a year has 4 digits
          -0000                   |  0 | zero takes the sign +
          +1900-6-9               |  6 | a month has 2 digits
          +1900-13                |  6 | expected a month from 1 to 12 but found 13
          +1900-02-29             |  9 | expected a day from 1 to 28 but found 29
          +1900-02T10             |  8 | expected the end but found 'T'
          +1900-01-01Z            | 11 | expected the end but found 'Z'
          +1900-01-01T25          | 12 | expected an hour from 0 to 24 but found 25
          +1900-01-01T24:00:01    | 12 | a day ends at 24:00:00
          +9999-12-31T24          | 12 | the last date is +9999-12-31T23:59:59
          +1900-01-01T10:60       | 15 | expected a minute from 0 to 59 but found 60
          +1900-01-01T10:00:60    | 18 | expected a second from 0 to 59 but found 60
          +1900-01-01T10:00:00.5  | 20 | expected the end but found '.'
          +1900-01-01T10+24       | 15 | expected an offset's hour from 0 to 23 but found 24
          +1900-01-01T10-00:00    | 14 | zero takes the sign +
          /                       |  1 | expected a year that starts with + or - but found the end
          /P1Y                    |  1 | expected a year that starts with + or - but found 'P'
          +1900/A+1901            |  6 | expected a year that starts with + or - but found 'A'
          +1900/+1901/            | 11 | expected the end but found '/'
          +1901/+1900-12-31       |  6 | the range ends before it starts
          +1900-01-01T10Z/+1900-01-01T11+02 | 16 | the range ends before it starts
          +9000/P1000Y            |  6 | the range ends after the year 9999
          P10Y                    |  0 | a duration needs a start, as in +1900/P10Y
          +1900/P                 |  7 | an amount has 1 to 4 digits
          +1900/P1YT              | 10 | an amount has 1 to 4 digits
          +1900/P10000D           |  7 | an amount has 1 to 4 digits
          +1900/P1M1Y             | 10 | expected a unit out of D but found 'Y'
          +1900/P1H               |  8 | expected a unit out of YMD but found 'H'
          +1900/P1                |  8 | expected a unit out of YMD but found the end
          R/+1900/                |  2 | a recurring date needs a start, and an end or a duration
          R2//+1900               |  3 | a recurring date needs a start, and an end or a duration
          R+1900/P1Y              |  1 | expected '/' but found '+'
          R9999999999/+1900/P1Y   |  1 | a count has 1 to 9 digits
          AR/+1900/P1Y            |  1 | expected a year that starts with + or - but found 'R'
          """)
  void aMalformedDateSaysWhereAndWhy(String text, int index, String reason) {
    assertThatExceptionOfType(DateTimeParseException.class)
        .isThrownBy(() -> FormalDate.parse(text))
        .withMessage("\"%s\" breaks the GEDCOM X date format at index %d: %s", text, index, reason)
        .satisfies(e -> assertThat(e.getErrorIndex()).isEqualTo(index));
  }

  @Test
  void aLongTextIsCutShortInTheMessage() {
    assertThatExceptionOfType(DateTimeParseException.class)
        .isThrownBy(() -> FormalDate.parse("x".repeat(100_000)))
        .satisfies(e -> assertThat(e.getMessage()).hasSizeLessThan(250));
  }

  @Test
  void thePartsThatWereLeftOutAreNull() {
    assertThat(parts(simple("-0044-03"))).containsExactly(-44, 3, null, null, null, null, null);
    assertThat(parts(simple("A+1852-11-27T21:30:05-00:30")))
        .containsExactly(1852, 11, 27, 21, 30, 5, -30);
    assertThat(parts(simple("+1852-11-27T21Z"))).containsExactly(1852, 11, 27, 21, null, null, 0);
    assertThat(simple("+1852-11-27T21+05").offsetMinutes()).isEqualTo(300);
  }

  @ParameterizedTest
  @CsvSource({
    "+1815, YEARS, 1815-01-01T00:00, 1815-12-31T23:59:59",
    "+1816-02, MONTHS, 1816-02-01T00:00, 1816-02-29T23:59:59",
    "+1815-12-10T13:05+01, MINUTES, 1815-12-10T13:05, 1815-12-10T13:05:59",
    "+1815-12-31T24, HOURS, 1816-01-01T00:00, 1816-01-01T00:00"
  })
  void aDateCoversItsWholeSmallestUnit(String text, ChronoUnit unit, String first, String last) {
    SimpleDate date = simple(text);

    assertThat(date.precision()).isEqualTo(unit);
    assertThat(date.earliest()).isEqualTo(first);
    assertThat(date.latest()).isEqualTo(last);
  }

  @ParameterizedTest
  @CsvSource({
    "+1815-12-10/P36Y11M17D, +1815-12-10, +1852-11-27",
    "A+1900/P18M, +1900, +1901",
    "+1900-01-31/P1M, +1900-01-31, +1900-02-28",
    "-0001-12-31T23:30+01/PT45M, -0001-12-31T23:30+01, +0000-01-01T00:15+01",
    "+1900-01-01T11+02/+1900-01-01T10Z, +1900-01-01T11+02, +1900-01-01T10Z",
    "A/+1852, , +1852",
    "+1852/, +1852, "
  })
  void aRangeGivesItsEnds(String text, String start, String end) {
    DateRange range = (DateRange) FormalDate.parse(text);

    assertThat(range.start()).isEqualTo(start == null ? null : simple(start));
    assertThat(range.end()).isEqualTo(end == null ? null : simple(end));
  }

  @Test
  void aDurationKeepsItsPartsUnnormalised() {
    DateDuration d = DateDuration.parse("P1Y18M400DT30H90M61S");

    assertThat(List.of(d.years(), d.months(), d.days(), d.hours(), d.minutes(), d.seconds()))
        .containsExactly(1, 18, 400, 30, 90, 61);
    assertThat(((DateRange) FormalDate.parse("+1900/" + d)).duration())
        .isEqualTo(d)
        .hasSameHashCodeAs(d)
        .isNotEqualTo(DateDuration.parse("PT1M"));
    assertThatExceptionOfType(DateTimeParseException.class)
        .isThrownBy(() -> DateDuration.parse("P1Y/"));
  }

  @ParameterizedTest
  @CsvSource({
    "R/+1801/P10Y, 0, +1801",
    "R/+1801/P10Y, 4, +1841",
    "R/+1904-02-29/P1Y, 4, +1908-02-29",
    "R4/+1843-07-10/+1843-07-17, 4, +1843-08-07",
    "R/+1841-06-06/+1851-06-06, 7, +1911-06-06",
    "R/+1900-01-01T10Z/+1900-01-01T13+01, 2, +1900-01-01T14Z",
    "R/+1900-06/+1900, 3, +1900-06"
  })
  void anOccurrenceIsCountedFromTheStart(String text, int n, String expected) {
    assertThat(((RecurringDate) FormalDate.parse(text)).occurrence(n)).isEqualTo(simple(expected));
  }

  @Test
  void occurrencesStopAtTheCountAndAtTheEndOfTheCalendar() {
    RecurringDate counted = (RecurringDate) FormalDate.parse("R2/+1900/P1Y");
    RecurringDate endless = (RecurringDate) FormalDate.parse("R/+0000/P9999Y");

    assertThat(counted.count()).isEqualTo(2);
    assertThat(counted.interval()).isEqualTo(FormalDate.parse("+1900/P1Y"));
    assertThat(endless.count()).isNull();
    assertThatExceptionOfType(IndexOutOfBoundsException.class)
        .isThrownBy(() -> counted.occurrence(3));
    assertThatExceptionOfType(IndexOutOfBoundsException.class)
        .isThrownBy(() -> endless.occurrence(-1));
    assertThatExceptionOfType(DateTimeException.class).isThrownBy(() -> endless.occurrence(2));
    assertThatExceptionOfType(DateTimeException.class)
        .isThrownBy(() -> endless.occurrence(Integer.MAX_VALUE));
  }

  @Test
  void aDayOfTheJdkBecomesAFormalDate() {
    assertThat(SimpleDate.of(LocalDate.of(-44, 3, 15)))
        .isEqualTo(simple("-0044-03-15"))
        .hasSameHashCodeAs(simple("-0044-03-15"))
        .isNotEqualTo(simple("A-0044-03-15"));
    assertThatExceptionOfType(DateTimeException.class)
        .isThrownBy(() -> SimpleDate.of(LocalDate.of(10_000, 1, 1)));
  }

  private static SimpleDate simple(String text) {
    return (SimpleDate) FormalDate.parse(text);
  }

  private static List<Integer> parts(SimpleDate d) {
    return Arrays.asList(
        d.year(), d.month(), d.day(), d.hour(), d.minute(), d.second(), d.offsetMinutes());
  }

  @ParameterizedTest
  @CsvSource({
    "R/+2000-02-29/+2001-02-28, 1, +2001-02-28",
    "R/+2000-02-29/+2001-02-28, 4, +2004-02-29",
    "R/+2001-01-31/+2001-02-28, 2, +2001-03-31",
    "R/+2001-03-31/+2001-06-30, 3, +2001-12-31",
    "R/+2001-01-31T10/+2001-02-28T12, 2, +2001-03-31T14",
    "R/+2001-01-31/+2001-02-27, 2, +2001-03-26"
  })
  void anIntervalThatEndsOnAShortMonthsLastDayIsWholeMonths(String text, int n, String expected) {
    assertThat(((RecurringDate) FormalDate.parse(text)).occurrence(n)).hasToString(expected);
  }
}
