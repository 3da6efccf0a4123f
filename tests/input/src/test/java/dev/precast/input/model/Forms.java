package dev.precast.input.model;

import dev.precast.Patch;
import dev.precast.annotation.DatePattern;
import dev.precast.annotation.EmptyAsNull;
import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonEnum;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonTuple;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Redacted;
import dev.precast.annotation.Unknown;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A model with the forms that other people's APIs give their values. */
@JsonModel(naming = Naming.SNAKE_CASE, stripPrefixes = false)
public interface Forms {
  @JsonConstant("2.0")
  String protocol();

  @JsonConstant(value = "0.25", quoted = false)
  double revision();

  @Nullable Boolean isLocal();

  Map<Boolean, Status> statuses();

  @JsonQuoted
  @Nullable Long id();

  @JsonQuoted
  Patch<Boolean> flag();

  @JsonQuoted
  List<Double> ratios();

  @JsonQuoted
  @EmptyAsNull
  Optional<BigDecimal> price();

  @EmptyAsNull
  @Nullable URI link();

  @EmptyAsNull
  List<@Nullable Chain> chains();

  @EmptyAsNull
  @Nullable Forms next();

  @EpochSeconds
  @Nullable Instant created();

  @JsonQuoted
  @EpochSeconds
  @EmptyAsNull
  @Nullable Instant expires();

  @DatePattern("EEE, dd MMM yyyy HH:mm:ss zzz")
  @Nullable Instant modified();

  @DatePattern("EEE MMM dd HH:mm:ss Z yyyy")
  @Nullable OffsetDateTime posted();

  @DatePattern("MM/yy")
  @Nullable YearMonth month();

  @DatePattern("yyyyMMdd")
  Map<LocalDate, Integer> byDay();

  List<Instant> instants();

  @Nullable OffsetDateTime offset();

  @Nullable ZonedDateTime zoned();

  @Nullable LocalDateTime local();

  @Nullable OffsetTime time();

  byte @Nullable [] bytes();

  @Nullable Trade trade();

  List<Node> nodes();

  List<Filter> filters();

  List<Packet> packets();

  List<Payment> payments();

  @Redacted
  @Nullable Integer pin();

  @Redacted
  @Nullable Login login();

  @JsonEnum(naming = Naming.CAMEL_CASE)
  enum Status {
    DONE,
    IN_PROGRESS
  }

  @JsonTuple
  @JsonModel(unknown = Unknown.SKIP)
  interface Trade {
    @JsonConstant("trade")
    String kind();

    @EpochSeconds
    Instant at();

    @JsonQuoted
    @EmptyAsNull
    @Nullable Float size();

    List<String> flags();
  }

  /** Its members are secret only because the whole is. */
  @JsonModel(unknown = Unknown.REJECT)
  record Login(
      String password,
      @Nullable UUID key,
      @Nullable Status status,
      @Nullable Instant until,
      Map<String, Integer> codes) {}
}
