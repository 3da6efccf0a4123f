package dev.precast.language.apis.stripe;

import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.JsonWrapped;
import dev.precast.language.apis.stripe.Common.AutomaticTax;
import dev.precast.language.apis.stripe.Common.CollectionMethod;
import dev.precast.language.apis.stripe.Common.Interval;
import dev.precast.language.apis.stripe.Common.Party;
import dev.precast.language.apis.stripe.Common.PaymentSettings;
import dev.precast.language.apis.stripe.Common.TaxRate;
import dev.precast.language.apis.stripe.Common.TransferData;
import dev.precast.language.apis.stripe.Ref.ToAccount;
import dev.precast.language.apis.stripe.Ref.ToCustomer;
import dev.precast.language.apis.stripe.Ref.ToInvoice;
import dev.precast.language.apis.stripe.Ref.ToSubscription;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
@JsonTag("subscription")
non-sealed interface Subscription extends Resource, ToSubscription {
  @Nullable String application();

  @Nullable BigDecimal applicationFeePercent();

  AutomaticTax automaticTax();

  @EpochSeconds
  Instant billingCycleAnchor();

  @Nullable Anchor billingCycleAnchorConfig();

  BillingMode billingMode();

  @Nullable Thresholds billingThresholds();

  @EpochSeconds
  @Nullable Instant cancelAt();

  boolean cancelAtPeriodEnd();

  @EpochSeconds
  @Nullable Instant canceledAt();

  @Nullable Cancellation cancellationDetails();

  CollectionMethod collectionMethod();

  String currency();

  ToCustomer customer();

  @Nullable Integer daysUntilDue();

  @Nullable String defaultPaymentMethod();

  @Nullable String defaultSource();

  List<TaxRate> defaultTaxRates();

  @Nullable String description();

  List<String> discounts();

  @EpochSeconds
  @Nullable Instant endedAt();

  InvoiceSettings invoiceSettings();

  Page<Item> items();

  @Nullable ToInvoice latestInvoice();

  boolean livemode();

  Map<String, String> metadata();

  @EpochSeconds
  @Nullable Instant nextPendingInvoiceItemInvoice();

  @Nullable ToAccount onBehalfOf();

  @Nullable Pause pauseCollection();

  @Nullable PaymentSettings paymentSettings();

  @Nullable ItemInterval pendingInvoiceItemInterval();

  @Nullable String pendingSetupIntent();

  @Nullable PendingUpdate pendingUpdate();

  @Nullable String schedule();

  @EpochSeconds
  Instant startDate();

  Status status();

  @Nullable String testClock();

  @Nullable TransferData transferData();

  @EpochSeconds
  @Nullable Instant trialEnd();

  @Nullable TrialSettings trialSettings();

  @EpochSeconds
  @Nullable Instant trialStart();

  enum Status {
    ACTIVE,
    CANCELED,
    INCOMPLETE,
    INCOMPLETE_EXPIRED,
    PAST_DUE,
    PAUSED,
    TRIALING,
    UNPAID
  }

  @JsonModel
  interface Item {
    String id();

    @JsonConstant("subscription_item")
    String object();

    @Nullable ItemThresholds billingThresholds();

    @EpochSeconds
    Instant created();

    @EpochSeconds
    Instant currentPeriodEnd();

    @EpochSeconds
    Instant currentPeriodStart();

    List<String> discounts();

    Map<String, String> metadata();

    Price.Plan plan();

    Price price();

    @Nullable Long quantity();

    String subscription();

    List<TaxRate> taxRates();
  }

  @JsonModel
  interface ItemThresholds {
    @Nullable Long usageGte();
  }

  @JsonModel
  interface Anchor {
    @Nullable Integer month();

    int dayOfMonth();

    @Nullable Integer hour();

    @Nullable Integer minute();

    @Nullable Integer second();
  }

  @JsonModel
  interface BillingMode {
    String type();

    @Nullable Flexible flexible();

    @EpochSeconds
    @Nullable Instant updatedAt();
  }

  @JsonModel
  interface Flexible {
    @Nullable String prorationDiscounts();
  }

  @JsonModel
  interface Thresholds {
    @Nullable Long amountGte();

    @Nullable Boolean resetBillingCycleAnchor();
  }

  @JsonModel
  interface Cancellation {
    @Nullable String comment();

    @Nullable String feedback();

    @Nullable String reason();
  }

  @JsonModel
  interface InvoiceSettings {
    List<String> accountTaxIds();

    Party issuer();
  }

  @JsonModel
  interface Pause {
    PauseBehavior behavior();

    @EpochSeconds
    @Nullable Instant resumesAt();
  }

  enum PauseBehavior {
    KEEP_AS_DRAFT,
    MARK_UNCOLLECTIBLE,
    VOID
  }

  @JsonModel
  interface ItemInterval {
    Interval interval();

    int intervalCount();
  }

  @JsonModel
  interface PendingUpdate {
    @EpochSeconds
    @Nullable Instant billingCycleAnchor();

    @EpochSeconds
    Instant expiresAt();

    List<Item> subscriptionItems();

    @EpochSeconds
    @Nullable Instant trialEnd();

    @Nullable Boolean trialFromPlan();
  }

  @JsonModel
  interface TrialSettings {
    @JsonWrapped("missing_payment_method")
    TrialEnd endBehavior();
  }

  enum TrialEnd {
    CANCEL,
    CREATE_INVOICE,
    PAUSE
  }
}
