package dev.precast.language.apis.stripe;

import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonTag;
import dev.precast.language.apis.stripe.Ref.ToBalanceTransaction;
import dev.precast.language.apis.stripe.Ref.ToResource;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@JsonModel
@JsonTag("balance_transaction")
non-sealed interface BalanceTransaction extends Resource, ToBalanceTransaction {
  long amount();

  @EpochSeconds
  Instant availableOn();

  @Nullable String balanceType();

  String currency();

  @Nullable String description();

  @Nullable BigDecimal exchangeRate();

  long fee();

  List<Fee> feeDetails();

  long net();

  String reportingCategory();

  @Nullable ToResource source();

  Status status();

  String type();

  enum Status {
    AVAILABLE,
    PENDING
  }

  @JsonModel
  interface Fee {
    long amount();

    @Nullable String application();

    String currency();

    @Nullable String description();

    String type();
  }
}
