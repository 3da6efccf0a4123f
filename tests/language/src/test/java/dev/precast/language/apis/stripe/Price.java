package dev.precast.language.apis.stripe;

import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonTag;
import dev.precast.language.apis.stripe.Common.Interval;
import dev.precast.language.apis.stripe.Ref.ToPrice;
import dev.precast.language.apis.stripe.Ref.ToProduct;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
@JsonTag("price")
non-sealed interface Price extends Resource, ToPrice {
  boolean active();

  BillingScheme billingScheme();

  String currency();

  @Nullable CustomAmount customUnitAmount();

  boolean livemode();

  @Nullable String lookupKey();

  Map<String, String> metadata();

  @Nullable String nickname();

  ToProduct product();

  @Nullable Recurring recurring();

  @Nullable TaxBehavior taxBehavior();

  @Nullable TiersMode tiersMode();

  @Nullable Transform transformQuantity();

  Type type();

  @Nullable Long unitAmount();

  @JsonQuoted
  @Nullable BigDecimal unitAmountDecimal();

  enum Type {
    ONE_TIME,
    RECURRING
  }

  enum BillingScheme {
    PER_UNIT,
    TIERED
  }

  enum TaxBehavior {
    EXCLUSIVE,
    INCLUSIVE,
    UNSPECIFIED
  }

  enum TiersMode {
    GRADUATED,
    VOLUME
  }

  enum UsageType {
    LICENSED,
    METERED
  }

  enum Rounding {
    DOWN,
    UP
  }

  @JsonModel
  interface CustomAmount {
    @Nullable Long maximum();

    @Nullable Long minimum();

    @Nullable Long preset();
  }

  @JsonModel
  interface Recurring {
    Interval interval();

    int intervalCount();

    @Nullable String meter();

    @Nullable Integer trialPeriodDays();

    UsageType usageType();
  }

  @JsonModel
  record Transform(long divideBy, Rounding round) {}

  /** The older form of a recurring price. */
  @JsonModel
  interface Plan extends Recurring {
    String id();

    @JsonConstant("plan")
    String object();

    boolean active();

    @Nullable Long amount();

    @JsonQuoted
    @Nullable BigDecimal amountDecimal();

    BillingScheme billingScheme();

    @EpochSeconds
    Instant created();

    String currency();

    boolean livemode();

    Map<String, String> metadata();

    @Nullable String nickname();

    @Nullable ToProduct product();

    @Nullable TiersMode tiersMode();

    @Nullable Transform transformUsage();
  }
}
