package dev.precast.language.apis.stripe;

import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonTag;
import dev.precast.language.apis.stripe.Common.Address;
import dev.precast.language.apis.stripe.Common.CustomField;
import dev.precast.language.apis.stripe.Common.Shipping;
import dev.precast.language.apis.stripe.Common.TaxExempt;
import dev.precast.language.apis.stripe.Ref.ToCustomer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
@JsonTag("customer")
non-sealed interface Customer extends Resource, ToCustomer {
  @Nullable Address address();

  long balance();

  @Nullable String currency();

  @Nullable String defaultSource();

  @Nullable Boolean delinquent();

  @Nullable String description();

  @Nullable Discount discount();

  @Nullable String email();

  @Nullable String invoicePrefix();

  @Nullable InvoiceSettings invoiceSettings();

  boolean livemode();

  Map<String, String> metadata();

  @Nullable String name();

  @Nullable Long nextInvoiceSequence();

  @Nullable String phone();

  List<String> preferredLocales();

  @Nullable Shipping shipping();

  @Nullable TaxExempt taxExempt();

  @Nullable String testClock();

  @JsonModel
  interface Discount {
    String id();

    @JsonConstant("discount")
    String object();

    @Nullable String checkoutSession();

    @Nullable ToCustomer customer();

    @EpochSeconds
    Instant start();

    @EpochSeconds
    @Nullable Instant end();

    @Nullable String invoice();

    @Nullable String invoiceItem();

    @Nullable String promotionCode();

    DiscountSource source();

    @Nullable String subscription();

    @Nullable String subscriptionItem();
  }

  @JsonModel
  interface DiscountSource {
    @JsonConstant("coupon")
    String type();

    @Nullable String coupon();
  }

  @JsonModel
  interface InvoiceSettings {
    List<CustomField> customFields();

    @Nullable String defaultPaymentMethod();

    @Nullable String footer();

    @Nullable RenderingOptions renderingOptions();
  }

  @JsonModel
  interface RenderingOptions {
    @Nullable String amountTaxDisplay();

    @Nullable String template();
  }
}
