package dev.precast.language.apis.stripe;

import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonModel;
import dev.precast.language.apis.stripe.Ref.ToAccount;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts that several resources have. */
final class Common {
  private Common() {}

  @JsonModel
  non-sealed interface Account extends ToAccount {
    String id();

    @JsonConstant("account")
    String object();

    @Nullable String country();

    @Nullable String email();
  }

  @JsonModel
  interface Address {
    @Nullable String line1();

    @Nullable String line2();

    @Nullable String city();

    @Nullable String state();

    @Nullable String postalCode();

    @Nullable String country();
  }

  @JsonModel
  interface Shipping {
    @Nullable String name();

    @Nullable String phone();

    @Nullable Address address();

    @Nullable String carrier();

    @Nullable String trackingNumber();
  }

  @JsonModel
  interface CustomField {
    String name();

    String value();
  }

  /** An error. Its types and codes are open sets. */
  @JsonModel
  interface Problem {
    String type();

    @Nullable String code();

    @Nullable String declineCode();

    @Nullable URI docUrl();

    @Nullable String message();

    @Nullable String param();
  }

  @JsonModel
  interface TransferData {
    ToAccount destination();

    @Nullable Long amount();

    @Nullable BigDecimal amountPercent();
  }

  /** The account that issues an invoice or owes a tax. */
  @JsonModel
  interface Party {
    PartyType type();

    @Nullable ToAccount account();
  }

  enum PartyType {
    ACCOUNT,
    SELF
  }

  @JsonModel
  interface AutomaticTax {
    boolean enabled();

    @Nullable Party liability();

    @Nullable String status();

    @Nullable String disabledReason();

    @Nullable String provider();
  }

  @JsonModel
  interface TaxRate {
    String id();

    @JsonConstant("tax_rate")
    String object();

    boolean active();

    @Nullable String country();

    @EpochSeconds
    Instant created();

    @Nullable String description();

    String displayName();

    @Nullable BigDecimal effectivePercentage();

    boolean inclusive();

    @Nullable String jurisdiction();

    boolean livemode();

    Map<String, String> metadata();

    BigDecimal percentage();

    @Nullable String state();

    @Nullable String taxType();
  }

  enum TaxExempt {
    EXEMPT,
    NONE,
    REVERSE
  }

  enum CollectionMethod {
    CHARGE_AUTOMATICALLY,
    SEND_INVOICE
  }

  enum Interval {
    DAY,
    WEEK,
    MONTH,
    YEAR
  }

  @JsonModel
  interface PaymentSettings {
    @Nullable String defaultMandate();

    @Nullable PaymentOptions paymentMethodOptions();

    List<String> paymentMethodTypes();

    @Nullable String saveDefaultPaymentMethod();
  }

  @JsonModel
  interface PaymentOptions {
    @Nullable DebitOptions acssDebit();

    @Nullable BancontactOptions bancontact();

    @Nullable CardOptions card();

    @Nullable BalanceOptions customerBalance();

    @Nullable NoOptions konbini();

    @Nullable NoOptions sepaDebit();

    @Nullable DebitOptions usBankAccount();
  }

  @JsonModel
  interface DebitOptions {
    @Nullable String verificationMethod();
  }

  @JsonModel
  interface BancontactOptions {
    String preferredLanguage();
  }

  @JsonModel
  interface CardOptions {
    @Nullable String network();

    @Nullable String requestThreeDSecure();
  }

  @JsonModel
  interface BalanceOptions {
    @Nullable String fundingType();
  }

  @JsonModel
  record NoOptions() {}
}
