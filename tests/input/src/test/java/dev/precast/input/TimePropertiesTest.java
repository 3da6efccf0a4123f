package dev.precast.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.input.model.Forms;
import dev.precast.input.model.FormsJson;
import dev.precast.testing.Outcome;
import dev.precast.testing.RandomJson;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Times in every spelling that generated codecs read, against the JDK's arithmetic. */
class TimePropertiesTest {
  private static final JsonCodec<Forms> CODEC = FormsJson.CODEC;
  private static final BigDecimal FIRST = seconds(Instant.MIN);
  private static final BigDecimal LAST = seconds(Instant.MAX);

  private static BigDecimal seconds(Instant instant) {
    return BigDecimal.valueOf(instant.getEpochSecond())
        .add(BigDecimal.valueOf(instant.getNano(), 9));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static Forms read(String member, String text) {
    return CODEC.read("{\"" + member + "\":\"" + text + "\"}");
  }

  /** Returns a time of the years 1 to 9999 that often ends in zeros. */
  private static LocalDateTime local(Random random) {
    List<ChronoUnit> units =
        List.of(ChronoUnit.MINUTES, ChronoUnit.SECONDS, ChronoUnit.MILLIS, ChronoUnit.NANOS);
    return LocalDate.of(1, 1, 2)
        .plusDays(random.nextInt(3_652_000))
        .atTime(LocalTime.ofNanoOfDay(random.nextLong(86_400_000_000_000L)))
        .truncatedTo(units.get(random.nextInt(units.size())));
  }

  private static ZoneOffset offset(Random random) {
    int minutes = random.nextBoolean() ? 60 * random.nextInt(-18, 19) : random.nextInt(-1080, 1081);
    return ZoneOffset.ofTotalSeconds(random.nextInt(4) == 0 ? 0 : 60 * minutes);
  }

  private static String spell(LocalTime time, Random random) {
    String text = time.toString();
    if (text.length() == "00:00".length() && random.nextBoolean()) {
      text += pick(random, ":00", ":00.0", ":00.0000000");
    }
    return text.replace(".", pick(random, ".", ","));
  }

  private static String spell(LocalDateTime time, Random random) {
    return time.toLocalDate() + pick(random, "T", "t", " ") + spell(time.toLocalTime(), random);
  }

  private static String spell(ZoneOffset offset, Random random) {
    int minutes = offset.getTotalSeconds() / 60;
    if (minutes == 0 && random.nextBoolean()) {
      return pick(random, "Z", "z", " Z", "UTC", " UTC", " GMT");
    }
    String form =
        minutes % 60 == 0 && random.nextBoolean()
            ? "%s%02d"
            : pick(random, "%s%02d:%02d", "%s%02d%02d");
    return pick(random, "", "", " ", "GMT", " GMT")
        + String.format(
            Locale.ROOT,
            form,
            minutes < 0 ? "-" : "+",
            Math.abs(minutes) / 60,
            Math.abs(minutes) % 60)
        + pick(random, "", "", " CET");
  }

  @Property(seed = "41", tries = 3_000)
  void everySpellingOfATimeReadsAsThatTime(@ForAll Random random) {
    OffsetDateTime time = local(random).atOffset(offset(random));
    String local = spell(time.toLocalDateTime(), random);
    String offset = spell(time.getOffset(), random);
    String text = local + offset;
    String timeOfDay = spell(time.toLocalTime(), random) + offset;

    assertThat(read("offset", text).offset()).as(text).hasToString(time.toString());
    assertThat(read("zoned", text).zoned().toOffsetDateTime())
        .as(text)
        .hasToString(time.toString());
    assertThat(CODEC.read("{\"instants\":[\"" + text + "\"]}").instants())
        .as(text)
        .containsExactly(time.toInstant());
    assertThat(read("local", local).local()).as(local).isEqualTo(time.toLocalDateTime());
    assertThat(read("time", timeOfDay).time()).as(timeOfDay).isEqualTo(time.toOffsetTime());
  }

  @Property(seed = "42", tries = 500)
  void anOffsetIsNeitherMadeUpNorDropped(@ForAll Random random) {
    String local = spell(local(random), random);
    String text = local + spell(offset(random), random);

    assertThat(Outcome.of(() -> read("offset", local)).refusal())
        .as(local)
        .contains("which has no offset");
    assertThat(Outcome.of(() -> read("offset", local + " CST")).accepted()).as(local).isFalse();
    assertThat(Outcome.of(() -> read("local", text)).accepted()).as(text).isFalse();
  }

  @Property(seed = "43", tries = 500)
  void aPatternWritesWhatTheJdkDoesAndReadsItInAnyCase(@ForAll Random random) {
    OffsetDateTime time = local(random).withNano(0).atOffset(offset(random));
    String text = DateTimeFormatter.ofPattern("EEE MMM dd HH:mm:ss Z yyyy", Locale.US).format(time);
    Forms forms = FormsJson.builder().posted(time).modified(time.toInstant()).build();

    assertThat(CODEC.toValue(forms).get("posted")).isEqualTo(JsonValue.of(text));
    assertThat(CODEC.read(CODEC.toBytes(forms))).isEqualTo(forms);
    assertThat(read("posted", text.toUpperCase(Locale.ROOT)).posted()).hasToString(time.toString());
  }

  @Property(seed = "44", tries = 2_000)
  void anyInstantIsWrittenAsItsExactSeconds(@ForAll Random random) {
    long whole = random.nextLong(Instant.MIN.getEpochSecond(), Instant.MAX.getEpochSecond() + 1);
    Instant instant =
        Instant.ofEpochSecond(
            whole >> random.nextInt(60), random.nextBoolean() ? 0 : random.nextInt(1_000_000_000));
    Forms forms = FormsJson.builder().created(instant).expires(instant).build();
    String digits = seconds(instant).stripTrailingZeros().toPlainString();

    assertThat(CODEC.toJson(forms))
        .contains("\"created\":" + digits + ",\"expires\":\"" + digits + '"');
    assertThat(CODEC.read(CODEC.toBytes(forms))).isEqualTo(forms);
  }

  @Property(seed = "45", tries = 3_000)
  void aNumberOfSecondsIsReadExactlyOrRefused(@ForAll Random random) {
    String number = RandomJson.number(random);
    BigDecimal exact = new BigDecimal(number).stripTrailingZeros();
    boolean fits = exact.scale() <= 9 && exact.compareTo(FIRST) >= 0 && exact.compareTo(LAST) <= 0;

    for (String json : List.of(number, '"' + number + '"')) {
      Outcome read =
          Outcome.of(
              () ->
                  seconds(CODEC.read("{\"created\":" + json + "}").created()).stripTrailingZeros());

      assertThat(read.value()).as("%s: %s", json, read.refusal()).isEqualTo(fits ? exact : null);
    }
  }
}
