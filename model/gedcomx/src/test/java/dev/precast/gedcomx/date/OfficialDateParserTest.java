package dev.precast.gedcomx.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gedcomx.date.GedcomxDate;
import org.gedcomx.date.GedcomxDateApproximate;
import org.gedcomx.date.GedcomxDateException;
import org.gedcomx.date.GedcomxDateRange;
import org.gedcomx.date.GedcomxDateRecurring;
import org.gedcomx.date.GedcomxDateSimple;
import org.gedcomx.date.GedcomxDateUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares with FamilySearch's parser. Section numbers are those of the GEDCOM X date format. */
class OfficialDateParserTest {
  @Test
  void bothAcceptTheSameDatesWithTheSameParts() {
    List<String> texts = new ArrayList<>();
    for (String date : simpleDates()) {
      texts.addAll(List.of(date, "A" + date, "/" + date, date + "/", "A/" + date));
      texts.addAll(List.of("-9000/" + date, "A" + date + "/+9000", "R3/" + date + "/P10Y"));
    }

    assertThat(texts).allSatisfy(text -> assertThat(ours(text)).as(text).isEqualTo(theirs(text)));
    assertThat(texts).anyMatch(text -> ours(text) == null).anyMatch(text -> ours(text) != null);
  }

  @Test
  void bothFindTheSameEndOfADuration() {
    for (String start : List.of("+1815-12-10", "+1900-02-20", "-0005-03-01", "+1999-12-15")) {
      for (String duration : List.of("P1D", "P400D", "P18M", "P74Y", "P36Y11M2D")) {
        String text = start + "/" + duration;

        assertThat(ours(text)).as(text).isNotNull().isEqualTo(theirs(text));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -0000                             | 5.2.1: zero takes a plus sign
          +1815-12-10T10-00                 | 5.2.1: zero takes a plus sign
          +1815T10                          | 3.1: every larger unit is given
          +1815-12T10                       | 3.1: every larger unit is given
          +1815-12-10T10+24                 | 5.2.2.2: hours run to 23
          +1815-12-10T10+05:60              | 5.2.2.2: an hour has no minute 60
          +9999-12-31T24                    | 4: the calendar ends with the year 9999
          +1815/+1816/                      | 5.4.1: a range has one slash
          +1815//                           | 5.5.1: a range has one slash
          +1815/PT                          | 5.3.2: T introduces a part of a day
          +1815/P1YT                        | 5.3.2: T introduces a part of a day
          +1815/P10000D                     | 5.3.2: an amount has up to four digits
          +1815-12-10T10Z/+1815-12-10T11+02 | 5.4.1.1: this start is an hour after the end
          R3/A+1815/P1Y                     | 5.6.1: the start is not approximate
          """)
  void onlyTheirsAcceptsWhatTheSpecificationForbids(String text, String rule) {
    assertThat(theirs(text)).isNotNull();
    assertThat(ours(text)).as(rule).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          +1815-12-10T11+02/+1815-12-10T10Z | 5.4.1.1: this start is an hour before the end
          R0/+1815/P1Y                      | 5.6.1: the count has no lower bound
          R9999/+1815/P1Y                   | 5.6.1: the count has no upper bound
          """)
  void onlyOursAcceptsWhatTheSpecificationAllows(String text, String rule) {
    assertThat(theirs(text)).isNull();
    assertThat(ours(text)).as(rule).isNotNull();
  }

  @Test
  void aTimeWithoutAnOffsetIsLocalAsSection5222Says() {
    String text = "+1815-12-10T10";

    assertThat(((SimpleDate) FormalDate.parse(text)).offsetMinutes()).isNull();
    assertThat(new GedcomxDateSimple(text).getTzHours()).isNotNull();
  }

  @Test
  void aComputedEndIsNoFinerThanItsStartAsSection5412Says() {
    assertThat(((DateRange) FormalDate.parse("+1815/P18M")).end()).hasToString("+1816");
    assertThat(new GedcomxDateRange("+1815/P18M").getEnd().toFormalString()).isEqualTo("+1816-07");
  }

  /** The format lists units from the largest down but gives no arithmetic; the JDK's is used. */
  @Test
  void monthsAreAddedBeforeDays() {
    String text = "+1900-02-28/P1M2D";

    assertThat(((DateRange) FormalDate.parse(text)).end())
        .isEqualTo(SimpleDate.of(LocalDate.of(1900, 2, 28).plus(Period.parse("P1M2D"))));
    assertThat(new GedcomxDateRange(text).getEnd().toFormalString()).isEqualTo("+1900-04-02");
  }

  private static List<String> simpleDates() {
    List<String> dates = new ArrayList<>();
    for (String year : List.of("+1900", "+2000", "+0000", "-0044", "1815", "+181", "+18150")) {
      for (String rest : List.of("", "-00", "-1", "-02", "-13", "-02-29", "-04-31", "-12-00")) {
        dates.add(year + rest);
      }
      for (String time :
          List.of("", "Z", "T", "T10Z", "T25Z", "T23:59+05:30", "T10:60Z", "T10:30:59-08")) {
        dates.add(year + "-12-10" + time);
      }
    }
    return dates;
  }

  /** Returns the date's parts, or null if it is refused. */
  private static List<Object> ours(String text) {
    try {
      return parts(FormalDate.parse(text));
    } catch (DateTimeParseException e) {
      return null;
    }
  }

  private static List<Object> theirs(String text) {
    try {
      return officialParts(GedcomxDateUtil.parse(text));
    } catch (GedcomxDateException e) {
      return null;
    }
  }

  private static List<Object> parts(FormalDate date) {
    if (date instanceof RecurringDate r) {
      return Arrays.asList(r.count(), parts(r.interval().start()), r.interval().duration().years());
    }
    if (date instanceof DateRange r) {
      return List.of(r.isApproximate(), parts(r.start()), parts(r.end()));
    }
    if (date instanceof SimpleDate d) {
      return Arrays.asList(
          d.isApproximate(),
          d.year(),
          d.month(),
          d.day(),
          d.hour(),
          d.minute(),
          d.second(),
          d.offsetMinutes());
    }
    return List.of();
  }

  private static List<Object> officialParts(GedcomxDate date) {
    if (date instanceof GedcomxDateRecurring r) {
      return Arrays.asList(r.getCount(), officialParts(r.getStart()), r.getDuration().getYears());
    }
    if (date instanceof GedcomxDateRange r) {
      return List.of(r.isApproximate(), officialParts(r.getStart()), officialParts(r.getEnd()));
    }
    if (date == null) {
      return List.of();
    }
    GedcomxDateSimple d =
        date instanceof GedcomxDateApproximate a ? a.getSimpleDate() : (GedcomxDateSimple) date;
    Integer offset = d.getTzHours() == null ? null : d.getTzHours() * 60 + d.getTzMinutes();
    return Arrays.asList(
        date.isApproximate(),
        d.getYear(),
        d.getMonth(),
        d.getDay(),
        d.getHours(),
        d.getMinutes(),
        d.getSeconds(),
        offset);
  }
}
