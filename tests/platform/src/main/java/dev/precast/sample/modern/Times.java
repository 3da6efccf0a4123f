package dev.precast.sample.modern;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonModel;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Optional;

@JsonModel
interface Times {
  Instant at();

  @EpochMillis
  Instant stamp();

  LocalDate day();

  OffsetDateTime local();

  Duration length();

  Optional<String> label();
}
