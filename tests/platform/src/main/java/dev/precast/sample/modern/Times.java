package dev.precast.sample.modern;

import dev.precast.annotation.DatePattern;
import dev.precast.annotation.EmptyAsNull;
import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Optional;

@JsonModel
interface Times {
  Instant at();

  @EpochMillis
  Instant stamp();

  @EpochSeconds
  Instant created();

  @JsonQuoted
  @EpochSeconds
  @EmptyAsNull
  Optional<Instant> expires();

  @DatePattern("EEE, dd MMM yyyy HH:mm:ss zzz")
  Instant lastModified();

  @DatePattern("MM/yy")
  YearMonth month();

  LocalDate day();

  OffsetDateTime local();

  Duration length();

  Optional<String> label();
}
