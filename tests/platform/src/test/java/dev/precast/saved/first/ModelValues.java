package dev.precast.saved.first;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.Patch;
import dev.precast.saved.Saved;
import dev.precast.saved.first.Everything.Circle;
import dev.precast.saved.first.Everything.Code;
import dev.precast.saved.first.Everything.Containers;
import dev.precast.saved.first.Everything.Forms;
import dev.precast.saved.first.Everything.Keys;
import dev.precast.saved.first.Everything.Level;
import dev.precast.saved.first.Everything.Link;
import dev.precast.saved.first.Everything.Plain;
import dev.precast.saved.first.Everything.Point;
import dev.precast.saved.first.Everything.Presence;
import dev.precast.saved.first.Everything.Serial;
import dev.precast.saved.first.Everything.Solid;
import dev.precast.saved.first.Everything.Square;
import dev.precast.saved.first.Everything.Times;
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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;

/** The values of the user's model. */
final class ModelValues {
  private static final UUID TOKEN = new UUID(0x0123456789abcdefL, 0xfedcba9876543210L);
  private static final URI HOME = URI.create("https://example.org/a%20b?q=1#top");
  private static final LocalDate LEAP_DAY = LocalDate.of(2024, 2, 29);

  private ModelValues() {}

  static Stream<Saved<?>> files() {
    Everything first =
        EverythingJson.builder()
            .plain(plain())
            .times(times(LocalTime.of(23, 59, 58, 123_456_789)))
            .containers(containers())
            .keys(keys())
            .presence(presence())
            .forms(forms())
            .shapes(
                new Circle(2.5),
                new Square(4, new Solid("teal", null, List.of())),
                Everything_OtherShapeJson.builder()
                    .kind("star")
                    .extras(Map.of("points", JsonValue.of(5)))
                    .build())
            .page(
                Everything_PageJson.<Level>builder()
                    .items(List.of(Level.LOW))
                    .next(Everything_PageJson.<Level>builder().build())
                    .build())
            .renamed("first")
            .position(new Point(-1, 2))
            .route(new Point(0, 0), new Point(3, 4))
            .extras(Map.of("un\"known/é", JsonValue.of(new BigDecimal("1.50"))))
            .build();
    Everything second =
        EverythingJson.builder(first).renamed("second").times(times(LocalTime.MIDNIGHT)).build();
    return Saved.inEachLayout("model", EverythingJson.CODEC, first, second);
  }

  private static Plain plain() {
    return Everything_PlainJson.builder()
        .open(true)
        .leastByte(Byte.MIN_VALUE)
        .leastShort(Short.MIN_VALUE)
        .leastInt(Integer.MIN_VALUE)
        .beyondADouble((1L << 53) + 1)
        .letter('ß')
        .tenth(0.1f)
        .ratio(1.0 / 3)
        .bigInteger(BigInteger.TWO.pow(100).negate())
        .bigDecimal(new BigDecimal("12345678901234567890.1230"))
        .homeURLText("\"\\/\b\f\n\r\t\0\u001f é 語 😀 \u2028 lone \ud800.")
        .bytes(new byte[] {0, -5, -1, -2})
        .uuid(TOKEN)
        .uri(HOME)
        .recordScalar(new Serial(Long.MAX_VALUE))
        .enumScalar(Code.ON)
        .build();
  }

  private static Times times(LocalTime time) {
    LocalDateTime local = LocalDateTime.of(LEAP_DAY, time);
    ZoneOffset offset = ZoneOffset.ofHoursMinutes(-3, -30);
    ZoneId zone = ZoneId.of("Europe/Paris");
    return new Times(
        local.toInstant(ZoneOffset.UTC),
        Instant.ofEpochMilli(-1_234_567_890_123L),
        LEAP_DAY,
        time,
        local,
        OffsetTime.of(time, offset),
        OffsetDateTime.of(local, offset),
        ZonedDateTime.of(local, zone),
        Year.of(987),
        YearMonth.of(12_024, 2),
        MonthDay.of(2, 29),
        Duration.ofMillis(5_400_500),
        Period.of(1, -2, 3),
        zone,
        offset);
  }

  private static Containers containers() {
    List<JsonValue> free =
        List.of(
            JsonValue.NULL,
            JsonValue.FALSE,
            JsonValue.of("text"),
            JsonValue.of(new BigDecimal("1E+400")),
            JsonValue.array(List.of()),
            JsonValue.object(Map.of("", JsonValue.object(Map.of()))));
    return Everything_ContainersJson.builder()
        .sizes(new int[] {1, 2})
        .grid(new String[][] {{"a", ""}, {}})
        .tags(new TreeSet<>(List.of("b", "a")))
        .levels(Level.LOW, Level.VERY_HIGH, Level.OTHER)
        .answers(Arrays.asList(false, null))
        .initials(List.of(Optional.of('A'), Optional.empty()))
        .doubles(-0.0, 100.0, 1.5e-7, 1e21, Double.MIN_VALUE, Double.MAX_VALUE)
        .decimals(new BigDecimal("1E+3"), new BigDecimal("0.00"), new BigDecimal("-1E-9"))
        .readings(Map.of("noon", Arrays.asList(1.5f, null, Float.MAX_VALUE)))
        .free(JsonValue.array(free))
        .build();
  }

  private static Keys keys() {
    return new Keys(
        Map.of((byte) -1, (short) 2),
        Map.of((short) 3, (byte) 4),
        Map.of(5, Long.MIN_VALUE),
        Map.of(Long.MIN_VALUE, 6),
        Map.of(Level.LOW, "enum"),
        Map.of(TOKEN, "uuid"),
        Map.of(HOME, "uri"),
        Map.of(LEAP_DAY, "date"),
        Map.of(new Serial(7), "scalar"));
  }

  private static List<Presence> presence() {
    Presence absent = Everything_PresenceJson.builder().build();
    return List.of(
        absent,
        Everything_PresenceJson.builder()
            .patch(Patch.of("p"))
            .nullable("n")
            .required("r")
            .optional("o")
            .list("l")
            .limit(5)
            .build(),
        Everything_PresenceJson.builder().patch(Patch.ofNull()).list(List.of()).limit(20).build(),
        inForm(
            Everything_PresenceJson.CODEC,
            absent,
            "{'nullable':null,'required':null,'optional':null,'list':null,'limit':null}"));
  }

  private static List<Forms> forms() {
    JsonCodec<Forms> codec = Everything_FormsJson.CODEC;
    Link link = Everything_LinkJson.builder().href("/a").build();
    Forms empty = Everything_FormsJson.builder().build();
    return List.of(
        Everything_FormsJson.builder()
            .title("Wrapped")
            .counts(1, 2)
            .links(Everything_LinkJson.builder(link).rel("next").build())
            .ids(new TreeMap<>(Map.of("$", List.of("a", "b"), "primary", List.of("c"))))
            .build(),
        inForm(
            codec,
            Everything_FormsJson.builder().links(link).ids(Map.of("$", List.of("a"))).build(),
            "{'links':'/a','ids':{'$':'a'}}"),
        inForm(codec, empty, "{'title':null,'counts':{'data':null}}"),
        inForm(codec, empty, "{'title':{'value':null},'counts':{}}"));
  }

  /** Returns a built value in a form that no builder gives, and only reading remembers. */
  private static <T> T inForm(JsonCodec<T> codec, T built, String singleQuoted) {
    T read = codec.read(singleQuoted.replace('\'', '"'));
    assertThat(read).isEqualTo(built);
    return read;
  }
}
