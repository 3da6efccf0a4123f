package dev.precast.saved.first;

import dev.precast.JsonCodec;
import dev.precast.JsonReader;
import dev.precast.JsonValue;
import dev.precast.JsonWriter;
import dev.precast.Patch;
import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.IdentifierMap;
import dev.precast.annotation.JsonCheck;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonOptional;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonShorthand;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import dev.precast.annotation.Unknown;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A user's model with every type and JSON form of the language. */
@JsonModel(naming = Naming.SNAKE_CASE)
interface Everything {
  Plain plain();

  Times times();

  Containers containers();

  Keys keys();

  List<Presence> presence();

  List<Forms> forms();

  List<Shape> shapes();

  Page<Level> page();

  @JsonMember(value = "new_name", aliases = "old_name")
  String renamed();

  @JsonFlatten
  Point position();

  @JsonUsing(PointAsPair.class)
  List<Point> route();

  @JsonExtras
  Map<String, JsonValue> extras();

  @JsonModel(naming = Naming.KEBAB_CASE, unknown = Unknown.REJECT)
  interface Plain {
    boolean isOpen();

    byte leastByte();

    short leastShort();

    int leastInt();

    long beyondADouble();

    char letter();

    float tenth();

    double getRatio();

    BigInteger bigInteger();

    BigDecimal bigDecimal();

    String homeURLText();

    byte[] bytes();

    UUID uuid();

    URI uri();

    Serial recordScalar();

    Code enumScalar();
  }

  @JsonModel(naming = Naming.PASCAL_CASE)
  record Times(
      Instant instant,
      @EpochMillis Instant epochMillis,
      LocalDate localDate,
      LocalTime localTime,
      LocalDateTime localDateTime,
      OffsetTime offsetTime,
      OffsetDateTime offsetDateTime,
      ZonedDateTime zonedDateTime,
      Year year,
      YearMonth yearMonth,
      MonthDay monthDay,
      Duration duration,
      Period period,
      ZoneId zoneId,
      ZoneOffset zoneOffset) {}

  @JsonModel
  interface Containers {
    int[] sizes();

    String[][] grid();

    Set<String> tags();

    List<Level> levels();

    List<@Nullable Boolean> answers();

    List<Optional<Character>> initials();

    List<Double> doubles();

    List<BigDecimal> decimals();

    Map<String, List<@Nullable Float>> readings();

    JsonValue free();
  }

  @JsonModel
  record Keys(
      Map<Byte, Short> bytes,
      Map<Short, Byte> shorts,
      Map<Integer, Long> ints,
      Map<Long, Integer> longs,
      Map<Level, String> enums,
      Map<UUID, String> uuids,
      Map<URI, String> uris,
      Map<LocalDate, String> dates,
      Map<Serial, String> scalars) {}

  @JsonModel
  interface Presence {
    Patch<String> patch();

    @JsonOptional
    @Nullable String nullable();

    @JsonMember(required = true)
    @Nullable String required();

    Optional<String> optional();

    List<String> list();

    @JsonDefault
    default int limit() {
      return 20;
    }

    @JsonCheck
    default void check() {
      if (limit() < 0) {
        throw new IllegalArgumentException("The limit is negative");
      }
    }
  }

  @JsonModel
  interface Forms {
    @JsonWrapped
    @Nullable String title();

    @JsonWrapped("data")
    List<Integer> counts();

    @OneOrMany
    List<Link> links();

    @IdentifierMap(singleValued = "primary")
    Map<String, List<String>> ids();
  }

  @JsonModel
  interface Link {
    @JsonShorthand
    String href();

    @Nullable String rel();
  }

  @JsonSubtypes(discriminator = "kind")
  sealed interface Shape {}

  @JsonModel
  @JsonTag("circle")
  record Circle(double radius) implements Shape {}

  @JsonModel
  record Square(double side, Fill fill) implements Shape {}

  @JsonModel
  @JsonFallback
  non-sealed interface OtherShape extends Shape {
    String kind();

    @JsonExtras
    Map<String, JsonValue> extras();
  }

  @JsonSubtypes(Solid.class)
  interface Fill {}

  @JsonModel
  record Solid(String colour, @Nullable String pattern, List<String> layers) implements Fill {}

  @JsonModel
  interface Page<T> {
    List<T> items();

    @Nullable Page<T> next();
  }

  @JsonModel
  record Point(int x, int y) {}

  enum Level {
    @JsonMember("low")
    LOW,
    VERY_HIGH,
    @JsonFallback
    OTHER
  }

  @JsonScalar
  record Serial(long value) {}

  @JsonScalar
  enum Code {
    OFF,
    ON;

    static Code of(boolean value) {
      return value ? ON : OFF;
    }

    boolean value() {
      return this == ON;
    }
  }

  final class PointAsPair extends JsonCodec<Point> {
    @Override
    public Point read(JsonReader reader) throws IOException {
      reader.beginArray();
      Point point = new Point(reader.nextInt(), reader.nextInt());
      reader.endArray();
      return point;
    }

    @Override
    public void write(Point point, JsonWriter writer) throws IOException {
      writer.beginArray().value(point.x()).value(point.y()).endArray();
    }
  }
}
