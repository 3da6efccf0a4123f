package dev.precast.language.random;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/** The types of the JDK and of the {@link Kit} that hold no others, in their usual forms. */
final class Leaves {
  static final Leaf STRING = text("String", "#", Dice::text).mayBe(Empty.STRING);
  static final Leaf BOOLEAN = new Leaf("Boolean", "boolean", "", Leaves::truth).mayBe(Empty.FALSE);
  static final Leaf ID = number("Kit.Id", "Kit.Id.of(#L)", "");
  static final Leaf BIG_INTEGER = number("BigInteger", "BigInteger.valueOf(#L)", "");
  static final Leaf MILLIS = number("Instant", "Instant.ofEpochMilli(#L)", "@EpochMillis");
  static final Leaf DATE = number("Date", "new Date(#L)", "@JsonUsing(Kit.Dates.class)");

  /** What the codec of {@link #DATE} reads as null. */
  static final JsonNode NO_DATE = new TextNode("never");

  /** It is lost under {@code @EmptyAsNull}. */
  static final Leaf EMPTY_URI = parsed("URI", "create", "");

  static final List<Leaf> INTEGERS =
      List.of(
          integer("Byte", "byte", 8),
          integer("Short", "short", 16),
          integer("Integer", "int", 32),
          integer("Long", "long", 64));

  static final List<Leaf> KEYS = new ArrayList<>(INTEGERS);

  /** What is always a string, a number or a boolean, and needs no custom codec. */
  static final List<Leaf> SCALARS = new ArrayList<>();

  static final Leaf BYTES = new Leaf("byte[]", "byte[]", "", Leaves::bytes).mayBe(Empty.STRING);
  static final Leaf TREE =
      new Leaf("JsonValue", "JsonValue", "", Leaves::tree).mayBe(Empty.values());

  static {
    KEYS.addAll(
        List.of(
            STRING,
            text(
                "UUID",
                "UUID.fromString(#)",
                dice -> new UUID(dice.integer(64), dice.integer(64)).toString()),
            new Leaf("Kit.Hue", "Kit.Hue", "", Leaves::hue),
            BOOLEAN,
            ID));
    SCALARS.addAll(KEYS);
    SCALARS.addAll(
        List.of(
            STRING,
            new Leaf("Character", "char", "", Leaves::character),
            decimal("Float", "float", "#f", 3, 2),
            decimal("Double", "double", "#d", 40, 200),
            decimal("BigDecimal", "BigDecimal", "new BigDecimal(\"#\")", 64, 400),
            BIG_INTEGER,
            MILLIS,
            parsed("URI", "create", "a/b?c=%20#d", "https://example.org/é"),
            parsed("Instant", "parse", "1970-01-01T00:00:00Z", "+10000-12-03T10:15:30.000000001Z"),
            parsed("LocalDate", "parse", "2007-12-03", "-0001-01-01"),
            parsed("LocalTime", "parse", "00:00:00", "23:59:59.999999999"),
            parsed("LocalDateTime", "parse", "2007-12-03T10:15:00"),
            parsed("OffsetTime", "parse", "10:15:00Z", "10:15:30.5-03:30"),
            parsed("OffsetDateTime", "parse", "2007-12-03T10:15:00+01:00"),
            parsed("ZonedDateTime", "parse", "2021-10-31T02:30:00+01:00[Europe/Paris]"),
            parsed("Year", "parse", "2007", "0005", "-0044", "+12345"),
            parsed("YearMonth", "parse", "2007-12", "+12345-01"),
            parsed("MonthDay", "parse", "--02-29"),
            parsed("Duration", "parse", "PT0S", "PT-1H-30M", "PT0.5S"),
            parsed("Period", "parse", "P0D", "P1Y-2M3D"),
            parsed("ZoneId", "of", "Europe/Paris", "+02:00"),
            parsed("ZoneOffset", "of", "Z", "-03:30")));
  }

  private Leaves() {}

  static String literal(String text) {
    return text.chars()
        .mapToObj(
            c ->
                Character.isLetterOrDigit(c) || c > 255
                    ? String.valueOf((char) c)
                    : "\\%03o".formatted(c))
        .collect(joining("", "\"", "\""));
  }

  private static Leaf text(String type, String java, Function<Dice, String> texts) {
    return new Leaf(
        type,
        type,
        "",
        texts.andThen(text -> Sample.of(literal(text), new TextNode(text)).withJava(java)));
  }

  private static Leaf parsed(String type, String factory, String... texts) {
    return text(type, type + "." + factory + "(#)", dice -> dice.pick(List.of(texts)));
  }

  private static Leaf integer(String box, String primitive, int bits) {
    return new Leaf(
        box,
        primitive,
        "",
        dice -> {
          long value = dice.integer(bits);
          JsonNode json = new LongNode(value);
          String java =
              bits == 64 ? value + "L" : bits == 32 ? "" + value : "(" + primitive + ") " + value;
          return new Sample(java, json, dice.oneIn(8) ? new TextNode("" + value) : json, json);
        });
  }

  private static Leaf number(String type, String java, String annotation) {
    return new Leaf(
        type,
        type,
        annotation,
        dice -> {
          long value = dice.integer(64);
          return Sample.of("" + value, new LongNode(value)).withJava(java);
        });
  }

  private static Leaf decimal(String box, String primitive, String java, int bits, int scale) {
    return new Leaf(
        box,
        primitive,
        "",
        dice -> {
          BigDecimal value = BigDecimal.valueOf(dice.integer(bits), dice.below(2 * scale) - scale);
          return Sample.of(value.toString(), new DecimalNode(value)).withJava(java);
        });
  }

  private static Sample truth(Dice dice) {
    boolean value = dice.oneIn(2);
    Sample bare = Sample.of("" + value, BooleanNode.valueOf(value));
    return dice.oneIn(3)
        ? bare.readAs(new TextNode("" + value), bare.built()).showing(Feature.BOOLEAN_IN_QUOTES)
        : bare;
  }

  private static Sample character(Dice dice) {
    char value = dice.pick(List.of('a', '"', '\0', 'é', '名'));
    return Sample.of("(char) " + (int) value, new TextNode(String.valueOf(value)));
  }

  private static Sample hue(Dice dice) {
    List<String> row =
        dice.pick(
            List.of(
                List.of("RED", "RED", "red"),
                List.of("GREEN", "grün", "green"),
                List.of("OTHER", "OTHER", "mauve")));
    JsonNode json = new TextNode(row.get(1));
    return new Sample(
        "Kit.Hue." + row.get(0), json, dice.oneIn(2) ? json : new TextNode(row.get(2)), json);
  }

  private static Sample bytes(Dice dice) {
    List<Byte> values = dice.upTo(5, () -> (byte) dice.integer(8));
    byte[] bytes = new byte[values.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = values.get(i);
    }
    return Sample.of(
        values.stream().map(String::valueOf).collect(joining(", ", "new byte[] {", "}")),
        new TextNode(Base64.getEncoder().encodeToString(bytes)));
  }

  /** It is never an array or null, which would be taken for the list or the null around it. */
  private static Sample tree(Dice dice) {
    JsonNode json =
        dice.oneIn(2)
            ? new LongNode(dice.integer(64))
            : JsonNodeFactory.instance.objectNode().putNull("none").put(dice.text(), dice.text());
    return treeOf(json);
  }

  static Sample treeOf(JsonNode json) {
    return Sample.of("JsonValue.CODEC.read(" + literal(json.toString()) + ")", json);
  }
}
