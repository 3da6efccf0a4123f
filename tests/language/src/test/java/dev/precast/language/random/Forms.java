package dev.precast.language.random;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** The leaves to which an annotation gives another form than their usual one. */
final class Forms {
  private static final Leaf SECONDS =
      new Leaf("Instant", "Instant", "@EpochSeconds", Forms::seconds);

  static final List<Leaf> PATTERNS =
      List.of(
          pattern("LocalDate", "d MMMM yyyy", "2021-03-04", "4 March 2021"),
          pattern("LocalDate", "yyyyMMdd", "2020-02-29", "20200229"),
          pattern("LocalTime", "h:mm a", "17:06", "5:06 PM"),
          pattern(
              "LocalDateTime", "HH'$L\"'mm dd.MM.yyyy", "1999-12-31T23:59", "23$L\"59 31.12.1999"),
          pattern("YearMonth", "MM/yy", "2021-03", "03/21"),
          pattern("Instant", "dd/MM/yyyy HH:mm", "2021-03-04T05:06:00Z", "04/03/2021 05:06"),
          pattern(
              "OffsetDateTime",
              "EEE MMM dd HH:mm:ss Z yyyy",
              "2021-03-04T07:06:07+02:00",
              "Thu Mar 04 07:06:07 +0200 2021"));

  private static final List<Leaf> QUOTABLE =
      Stream.concat(
              Leaves.INTEGERS.stream(),
              Stream.of(
                  Leaves.BOOLEAN,
                  Leaves.BIG_INTEGER,
                  Leaves.ID,
                  Leaves.MILLIS,
                  SECONDS,
                  new Leaf("BigDecimal", "BigDecimal", "", Forms::price)))
          .toList();

  private Forms() {}

  static Leaf any(Dice dice) {
    return switch (dice.below(6)) {
      case 0 -> SECONDS;
      case 1, 2 -> dice.pick(PATTERNS);
      case 3 -> quoted(dice.oneIn(2) ? floating("Float", "float") : floating("Double", "double"));
      default -> quoted(dice.pick(QUOTABLE));
    };
  }

  private static Leaf quoted(Leaf bare) {
    Function<Dice, Sample> values =
        dice -> {
          Sample value = bare.sample(dice, 0);
          JsonNode json = value.built();
          JsonNode text =
              new TextNode(json.isNumber() ? json.decimalValue().toPlainString() : json.asText());
          return new Sample(value.java(), text, dice.oneIn(2) ? text : json, text)
              .showing(Feature.QUOTED)
              .showingIf(json.isTextual(), Feature.QUOTED_NOT_FINITE);
        };
    return new Leaf(
        bare.source(),
        bare.unboxed(),
        "@JsonQuoted " + bare.annotation(),
        values,
        bare.empties(),
        true);
  }

  /** A quoted number is compared as text, so these have one obvious spelling. */
  private static Leaf floating(String box, String primitive) {
    return new Leaf(
        box,
        primitive,
        "",
        dice -> {
          String text = dice.pick(List.of("0.5", "-2.25", "1.0", "NaN", "Infinity", "-Infinity"));
          JsonNode json =
              text.contains(".") ? new DecimalNode(new BigDecimal(text)) : new TextNode(text);
          return Sample.of("%1$s.parse%1$s(\"%2$s\")".formatted(box, text), json);
        });
  }

  private static Sample price(Dice dice) {
    BigDecimal value = BigDecimal.valueOf(dice.integer(64), dice.below(4));
    return Sample.of("new BigDecimal(\"" + value + "\")", new DecimalNode(value));
  }

  private static Sample seconds(Dice dice) {
    long whole = dice.integer(48);
    int nanos = dice.pick(List.of(0, 0, 1, 250_000_000, 999_999_999));
    BigDecimal value = BigDecimal.valueOf(whole).add(BigDecimal.valueOf(nanos, 9));
    return Sample.of(
            "Instant.ofEpochSecond(%dL, %d)".formatted(whole, nanos),
            new DecimalNode(value.stripTrailingZeros()))
        .showing(Feature.EPOCH_SECONDS);
  }

  private static Leaf pattern(String type, String pattern, String iso, String text) {
    Sample value =
        Sample.of(type + ".parse(\"" + iso + "\")", new TextNode(text))
            .showing(Feature.DATE_PATTERN);
    Sample shouted = value.readAs(new TextNode(text.toUpperCase(Locale.ROOT)), value.built());
    return new Leaf(
        type,
        type,
        "@DatePattern(" + Leaves.literal(pattern) + ")",
        dice -> dice.oneIn(2) ? value : shouted);
  }
}
