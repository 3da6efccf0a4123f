package dev.precast.saved.second;

import dev.precast.ConvertingCodec;
import dev.precast.JsonCodec;
import dev.precast.JsonCodecs;
import dev.precast.Patch;
import dev.precast.annotation.DatePattern;
import dev.precast.annotation.EmptyAsNull;
import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonEnum;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonTuple;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Redacted;
import dev.precast.saved.Layout;
import dev.precast.saved.Saved;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names, constants, quoted and empty values, times, tuples and secrets. */
final class FormValues {
  @JsonModel(naming = Naming.SNAKE_CASE, stripPrefixes = false)
  interface Forms {
    @JsonConstant("2.0")
    String protocol();

    @JsonConstant(value = "3", quoted = false)
    int revision();

    boolean isLocal();

    Map<Boolean, Status> getStatuses();

    @JsonQuoted
    long id();

    @JsonQuoted
    @Nullable Boolean flag();

    @JsonQuoted
    List<Double> ratios();

    @JsonQuoted
    @EmptyAsNull
    Optional<BigDecimal> price();

    @EmptyAsNull
    Patch<Integer> limit();

    @EpochSeconds
    List<Instant> seconds();

    @JsonQuoted
    @EpochSeconds
    @EmptyAsNull
    @Nullable Instant expires();

    @JsonQuoted
    @EpochMillis
    @Nullable Instant millis();

    @DatePattern("EEE, dd MMM yyyy HH:mm:ss zzz")
    @Nullable Instant modified();

    @DatePattern("EEE MMM dd HH:mm:ss Z yyyy")
    @Nullable OffsetDateTime posted();

    @DatePattern("MM/yy")
    Map<YearMonth, Integer> byMonth();

    List<Position> positions();

    @JsonUsing(Boxing.class)
    @Nullable Box<Position> box();

    @Redacted
    @Nullable String secret();
  }

  @JsonEnum(naming = Naming.CAMEL_CASE)
  enum Status {
    DONE,
    IN_PROGRESS
  }

  @JsonTuple
  record Position(double longitude, @Nullable String label, @Nullable Integer floor) {}

  record Box<T>(T content) {}

  static final class Boxing<T> extends ConvertingCodec<T, Box<T>> {
    Boxing(JsonCodec<T> content) {
      super(content, Box::new, Box::content);
    }
  }

  private static final JsonCodec<Forms> CODEC = FormValues_FormsJson.CODEC;
  private static final Instant MOMENT = Instant.parse("2021-03-04T05:06:07Z");

  private FormValues() {}

  static Stream<Saved<?>> files() {
    Forms least = FormValues_FormsJson.builder().isLocal(false).id(0).build();
    Map<String, @Nullable Status> statuses = new LinkedHashMap<>();
    statuses.put("some", Status.IN_PROGRESS);
    statuses.put("none", null);
    JsonCodec<Map<String, @Nullable Status>> map =
        JsonCodecs.mapOf(
            JsonCodecs.nullable(
                new ConvertingCodec<>(JsonCodecs.STRING, Status::valueOf, Status::name)));
    return Stream.concat(
        Saved.inEachLayout("forms", CODEC, full(), least),
        Stream.of(
            new Saved<>("remembered-forms", Layout.LINES, CODEC, remembered()),
            new Saved<>("combined-codecs", Layout.COMPACT, map, List.of(statuses))));
  }

  private static Forms full() {
    return FormValues_FormsJson.builder()
        .isLocal(true)
        .getStatuses(Map.of(true, Status.IN_PROGRESS))
        .id(9_007_199_254_740_993L)
        .flag(false)
        .ratios(List.of(0.5, Double.NaN, Double.NEGATIVE_INFINITY))
        .price(new BigDecimal("1.50"))
        .limit(Patch.ofNull())
        .seconds(List.of(MOMENT, MOMENT.plusNanos(1), Instant.ofEpochMilli(-250)))
        .expires(MOMENT.plusMillis(500))
        .millis(MOMENT)
        .modified(MOMENT)
        .posted(MOMENT.atOffset(ZoneOffset.ofHours(2)))
        .byMonth(Map.of(YearMonth.of(2021, 3), 1))
        .positions(
            List.of(
                new Position(1.5, "a", 2), new Position(0, null, 2), new Position(-1, null, null)))
        .box(new Box<>(new Position(2, "b", null)))
        .secret("written as usual")
        .build();
  }

  /** Only reading gives a value these forms. */
  private static List<Forms> remembered() {
    return Stream.of(
            "{'is_local':true,'id':1,'flag':true,'price':1.50,'expires':1.5,'millis':2}",
            "{'is_local':true,'id':'1','price':'','limit':false,'expires':[]}",
            "{'is_local':true,'id':'1','price':{},'limit':'','expires':null}")
        .map(json -> CODEC.read(json.replace('\'', '"')))
        .toList();
  }
}
