package dev.precast.language.apis.stripe;

import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.JsonWrapped;
import dev.precast.language.apis.stripe.Common.Address;
import dev.precast.language.apis.stripe.Common.AutomaticTax;
import dev.precast.language.apis.stripe.Common.CollectionMethod;
import dev.precast.language.apis.stripe.Common.CustomField;
import dev.precast.language.apis.stripe.Common.Party;
import dev.precast.language.apis.stripe.Common.PaymentSettings;
import dev.precast.language.apis.stripe.Common.Problem;
import dev.precast.language.apis.stripe.Common.Shipping;
import dev.precast.language.apis.stripe.Common.TaxExempt;
import dev.precast.language.apis.stripe.Common.TaxRate;
import dev.precast.language.apis.stripe.Ref.ToAccount;
import dev.precast.language.apis.stripe.Ref.ToCustomer;
import dev.precast.language.apis.stripe.Ref.ToInvoice;
import dev.precast.language.apis.stripe.Ref.ToPrice;
import dev.precast.language.apis.stripe.Ref.ToSubscription;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
@JsonTag("invoice")
non-sealed interface Invoice extends Resource, ToInvoice {
  @Nullable String accountCountry();

  @Nullable String accountName();

  List<String> accountTaxIds();

  long amountDue();

  long amountOverpaid();

  long amountPaid();

  long amountRemaining();

  long amountShipping();

  @Nullable String application();

  int attemptCount();

  boolean attempted();

  @Nullable Boolean autoAdvance();

  AutomaticTax automaticTax();

  @EpochSeconds
  @Nullable Instant automaticallyFinalizesAt();

  @Nullable String billingReason();

  CollectionMethod collectionMethod();

  String currency();

  List<CustomField> customFields();

  @Nullable ToCustomer customer();

  @Nullable Address customerAddress();

  @Nullable String customerEmail();

  @Nullable String customerName();

  @Nullable String customerPhone();

  @Nullable Shipping customerShipping();

  @Nullable TaxExempt customerTaxExempt();

  List<TaxId> customerTaxIds();

  @Nullable String defaultPaymentMethod();

  @Nullable String defaultSource();

  List<TaxRate> defaultTaxRates();

  @Nullable String description();

  List<String> discounts();

  @EpochSeconds
  @Nullable Instant dueDate();

  @EpochSeconds
  @Nullable Instant effectiveAt();

  @Nullable Long endingBalance();

  @Nullable String footer();

  @Nullable Origin fromInvoice();

  @Nullable URI hostedInvoiceUrl();

  @Nullable URI invoicePdf();

  Party issuer();

  @Nullable Problem lastFinalizationError();

  @Nullable ToInvoice latestRevision();

  Page<Line> lines();

  boolean livemode();

  Map<String, String> metadata();

  @EpochSeconds
  @Nullable Instant nextPaymentAttempt();

  @Nullable String number();

  @Nullable ToAccount onBehalfOf();

  @Nullable Parent parent();

  PaymentSettings paymentSettings();

  @EpochSeconds
  Instant periodEnd();

  @EpochSeconds
  Instant periodStart();

  long postPaymentCreditNotesAmount();

  long prePaymentCreditNotesAmount();

  @Nullable String receiptNumber();

  @Nullable Rendering rendering();

  @Nullable ShippingCost shippingCost();

  @Nullable Shipping shippingDetails();

  long startingBalance();

  @Nullable String statementDescriptor();

  @Nullable Status status();

  Transitions statusTransitions();

  @Nullable ToSubscription subscription();

  long subtotal();

  @Nullable Long subtotalExcludingTax();

  @Nullable String testClock();

  long total();

  List<DiscountAmount> totalDiscountAmounts();

  @Nullable Long totalExcludingTax();

  List<Credit> totalPretaxCreditAmounts();

  List<Tax> totalTaxes();

  @EpochSeconds
  @Nullable Instant webhooksDeliveredAt();

  enum Status {
    DRAFT,
    OPEN,
    PAID,
    UNCOLLECTIBLE,
    VOID
  }

  @JsonModel
  interface TaxId {
    String type();

    @Nullable String value();
  }

  @JsonModel
  interface Origin {
    String action();

    ToInvoice invoice();
  }

  @JsonModel
  interface Parent {
    String type();

    @Nullable QuoteDetails quoteDetails();

    @Nullable SubscriptionDetails subscriptionDetails();
  }

  @JsonModel
  interface QuoteDetails {
    String quote();
  }

  @JsonModel
  interface SubscriptionDetails {
    Map<String, String> metadata();

    ToSubscription subscription();
  }

  @JsonModel
  interface Rendering {
    @Nullable String amountTaxDisplay();

    @Nullable Pdf pdf();

    @Nullable String template();

    @Nullable Integer templateVersion();
  }

  @JsonModel
  interface Pdf {
    @Nullable String pageSize();
  }

  @JsonModel
  interface ShippingCost {
    long amountSubtotal();

    long amountTax();

    long amountTotal();

    @Nullable String shippingRate();
  }

  @JsonModel
  interface Transitions {
    @EpochSeconds
    @Nullable Instant finalizedAt();

    @EpochSeconds
    @Nullable Instant markedUncollectibleAt();

    @EpochSeconds
    @Nullable Instant paidAt();

    @EpochSeconds
    @Nullable Instant voidedAt();
  }

  @JsonModel
  interface DiscountAmount {
    long amount();

    String discount();
  }

  @JsonModel
  interface Credit {
    String type();

    long amount();

    @Nullable String creditBalanceTransaction();

    @Nullable String discount();
  }

  @JsonModel
  interface Tax {
    String type();

    long amount();

    Price.TaxBehavior taxBehavior();

    String taxabilityReason();

    @Nullable Long taxableAmount();

    @JsonWrapped("tax_rate")
    @Nullable String taxRateDetails();
  }

  @JsonModel
  interface Line {
    String id();

    @JsonConstant("line_item")
    String object();

    long amount();

    String currency();

    @Nullable String description();

    List<DiscountAmount> discountAmounts();

    boolean discountable();

    List<String> discounts();

    @Nullable String invoice();

    boolean livemode();

    Map<String, String> metadata();

    @Nullable LineParent parent();

    Period period();

    List<Credit> pretaxCreditAmounts();

    @Nullable Pricing pricing();

    @Nullable Long quantity();

    @Nullable ToSubscription subscription();

    List<Tax> taxes();
  }

  @JsonModel
  record Period(@EpochSeconds Instant start, @EpochSeconds Instant end) {}

  @JsonModel
  interface LineParent {
    String type();

    @Nullable ItemDetails invoiceItemDetails();

    @Nullable ItemDetails subscriptionItemDetails();
  }

  @JsonModel
  interface ItemDetails {
    @Nullable String invoiceItem();

    boolean proration();

    @JsonWrapped("credited_items")
    @Nullable CreditedItems prorationDetails();

    @Nullable String subscription();

    @Nullable String subscriptionItem();
  }

  @JsonModel
  interface CreditedItems {
    String invoice();

    List<String> invoiceLineItems();
  }

  @JsonModel
  interface Pricing {
    String type();

    @Nullable PriceDetails priceDetails();

    @JsonQuoted
    @Nullable BigDecimal unitAmountDecimal();
  }

  @JsonModel
  interface PriceDetails {
    ToPrice price();

    String product();
  }
}
