package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertRewritten;
import static dev.precast.language.behaviour.Documents.assertUnwritable;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.json;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.annotation.DatePattern;
import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonScalar;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Times as numbers, in patterns, and as others spell ISO 8601. */
class TimesTest {
  private static final Instant MOMENT = Instant.parse("2021-03-04T05:06:07Z");

  @JsonModel
  record Seconds(@EpochSeconds Instant at) {}

  @ParameterizedTest
  @CsvSource({
    "1614834367, 2021-03-04T05:06:07Z",
    "0, 1970-01-01T00:00:00Z",
    "1614834367.25, 2021-03-04T05:06:07.250Z",
    "0.000000001, 1970-01-01T00:00:00.000000001Z",
    "-1.5, 1969-12-31T23:59:58.500Z",
    "-0.25, 1969-12-31T23:59:59.750Z",
    "31556889864403199.999999999, +1000000000-12-31T23:59:59.999999999Z"
  })
  void secondsKeepTheirFraction(String number, Instant instant) {
    assertThat(read(TimesTest_SecondsJson.CODEC, "{'at':" + number + "}").at()).isEqualTo(instant);
    assertWritten(TimesTest_SecondsJson.CODEC, new Seconds(instant), "{'at':" + number + "}");
  }

  @Test
  void secondsMayHaveAnySpellingOfANumberThatFits() {
    for (String number :
        List.of("1614834367.0", "1.614834367e9", "'1614834367'", "1614834367.000000000000")) {
      assertThat(read(TimesTest_SecondsJson.CODEC, "{'at':" + number + "}").at()).isEqualTo(MOMENT);
    }
    for (String number :
        List.of("0.0000000001", "1e999999999", "1e-999999999", "1e17", "1e2147483647")) {
      assertRefused(
          TimesTest_SecondsJson.CODEC, "{'at':" + number + "}", "/at", "Expected seconds that fit");
    }
    assertRefused(TimesTest_SecondsJson.CODEC, "{'at':4e16}", "/at", "exceeds");
  }

  @JsonScalar
  record Day(@DatePattern("yyyyMMdd") LocalDate value) {}

  @JsonModel
  interface Patterns {
    @DatePattern("EEE MMM dd HH:mm:ss Z yyyy")
    @Nullable OffsetDateTime tweet();

    @DatePattern("EEE, dd MMM yyyy HH:mm:ss zzz")
    @Nullable Instant http();

    @DatePattern("yyyy-MM-dd HH:mm:ss[XXX]")
    @Nullable Instant either();

    @DatePattern("dd/MM/yyyy HH:mm")
    @Nullable Instant utc();

    @DatePattern("MM/yy")
    @Nullable YearMonth expiry();

    @DatePattern("h:mm a")
    List<LocalTime> times();

    @DatePattern("d MMMM yyyy")
    Map<LocalDate, Integer> byDay();

    @Nullable Day day();
  }

  private static final JsonCodec<Patterns> PATTERNS = TimesTest_PatternsJson.CODEC;

  @Test
  void aPatternIgnoresTheLocaleAndZoneOfTheDevice() {
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kolkata"));
    try {
      String text =
          "{'tweet':'Thu Mar 04 07:06:07 +0200 2021','http':'Thu, 04 Mar 2021 05:06:07 GMT',"
              + "'either':'2021-03-04 05:06:07Z','utc':'04/03/2021 05:06','expiry':'03/21',"
              + "'times':['5:06 PM'],'byDay':{'4 March 2021':1,'4 March -0044':2},'day':'20210304'}";
      Patterns value = PATTERNS.read(json(text));

      assertWritten(PATTERNS, value, text);
      assertThat(
              List.of(
                  value.tweet().toInstant(),
                  value.http(),
                  value.either(),
                  value.utc().plusSeconds(7)))
          .containsOnly(MOMENT);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void anInstantHasTheOffsetOfItsTextOrElseUtc() {
    assertThat(read(PATTERNS, "{'either':'2021-03-04 06:06:07+01:00'}").either()).isEqualTo(MOMENT);
    assertThat(read(PATTERNS, "{'either':'2021-03-04 05:06:07'}").either()).isEqualTo(MOMENT);
  }

  @Test
  void aPatternNeverMakesAnotherDate() {
    assertRefused(
        PATTERNS,
        "{'utc':'30/02/2021 05:06'}",
        "/utc",
        "of the pattern dd/MM/yyyy HH:mm but found '30/02");
    assertRefused(PATTERNS, "{'http':'Fri, 04 Mar 2021 05:06:07 GMT'}", "/http", "of the pattern");
    assertUnwritable(
        PATTERNS,
        TimesTest_PatternsJson.builder().expiry(YearMonth.of(1999, 1)).build(),
        "/expiry",
        "from 2000 to 2099");
  }

  @JsonModel
  record Iso(
      @Nullable Instant at,
      @Nullable OffsetDateTime offset,
      @Nullable ZonedDateTime zoned,
      @Nullable LocalDateTime local,
      @Nullable OffsetTime time) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-03-04T05:06:07+0000",
        "2021-03-04T10:36:07+0530",
        "2021-03-04 05:06:07Z",
        "2021-03-04 05:06:07 UTC",
        "2021-03-04 00:06:07.000-05",
        "2021-03-04 06:06:07 +0100",
        "2021-03-04 05:06:07 +0000 UTC",
        "2021-03-04 06:06:07.0000000 +01:00",
        "2021-03-04t05:06:07z",
        "2021-03-04T05:06:07,000Z",
        "2021-03-04T07:06:07GMT+02:00"
      })
  void everySpellingThatHasOneMeaningIsRead(String text) {
    Iso value =
        read(TimesTest_IsoJson.CODEC, "{'at':'#','offset':'#','zoned':'#'}".replace("#", text));

    assertThat(List.of(value.at(), value.offset().toInstant(), value.zoned().toInstant()))
        .containsOnly(MOMENT);
  }

  @Test
  void theOtherTypesAreAsLenient() {
    assertRewritten(
        TimesTest_IsoJson.CODEC,
        "{'at':'2021-03-04T06:06:07+01:00[Europe/Paris]','local':'2021-03-04 05:06:07.5','time':'05:06+0100'}",
        "{'at':'2021-03-04T05:06:07Z','local':'2021-03-04T05:06:07.5','time':'05:06:00+01:00'}");
    assertRefused(
        TimesTest_IsoJson.CODEC,
        "{'local':'2021-03-04 05:06:07 UTC'}",
        "/local",
        "Expected a date and time");
  }

  @Test
  void anErrorSaysWhatWouldReadTheTime() {
    for (String number : List.of("1234567890", "'1234567890'", "-1.5")) {
      assertRefused(
          TimesTest_IsoJson.CODEC, "{'at':" + number + "}", "/at", "@EpochSeconds or @EpochMillis");
    }
    assertRefused(
        TimesTest_IsoJson.CODEC, "{'at':'2021-03-04 05:06:07'}", "/at", "which has no offset");
    assertRefused(
        TimesTest_IsoJson.CODEC,
        "{'offset':'2021-03-04T05:06:07'}",
        "/offset",
        "which has no offset");
    assertRefused(
        TimesTest_IsoJson.CODEC, "{'at':'2021-03-04 05:06:07 CST'}", "/at", "Expected an instant");
  }

  @JsonModel
  record Named(
      @DatePattern("yyyy-MM-dd HH:mm z") @Nullable Instant at,
      @DatePattern("yyyy-MM-dd HH:mm z") @Nullable ZonedDateTime zoned) {}

  @ParameterizedTest
  @CsvSource({
    "GMT, 12",
    "UTC, 12",
    "Z, 12",
    "EST, 17",
    "EDT, 16",
    "PDT, 19",
    "GMT+02:00, 10",
    "Europe/London, 11"
  })
  void theNameOfAZoneIsReadIfItHasOneMeaning(String zone, int hour) {
    Named value =
        read(
            TimesTest_NamedJson.CODEC,
            "{'at':'#','zoned':'#'}".replace("#", "2021-07-04 12:00 " + zone));

    assertThat(List.of(value.at(), value.zoned().toInstant()))
        .containsOnly(Instant.parse("2021-07-04T" + hour + ":00:00Z"));
  }

  @Test
  void aNameThatSeveralZonesHaveIsNeitherReadNorWritten() {
    for (String zone : List.of("BST", "IST", "est")) {
      assertRefused(
          TimesTest_NamedJson.CODEC,
          "{'at':'2021-07-04 12:00 " + zone + "'}",
          "/at",
          "in GMT, UTC, a US zone");
    }
    assertWritten(
        TimesTest_NamedJson.CODEC,
        new Named(null, MOMENT.atZone(ZoneId.of("Asia/Shanghai"))),
        "{'zoned':'2021-03-04 13:06 GMT+08:00'}");
  }
}
