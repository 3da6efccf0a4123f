package dev.precast.language.apis.stripe;

import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.Redacted;
import dev.precast.language.apis.stripe.Common.Address;
import dev.precast.language.apis.stripe.Common.Interval;
import dev.precast.language.apis.stripe.Common.Shipping;
import dev.precast.language.apis.stripe.Common.TransferData;
import dev.precast.language.apis.stripe.Ref.ToAccount;
import dev.precast.language.apis.stripe.Ref.ToBalanceTransaction;
import dev.precast.language.apis.stripe.Ref.ToCharge;
import dev.precast.language.apis.stripe.Ref.ToCustomer;
import dev.precast.language.apis.stripe.Ref.ToPaymentIntent;
import java.net.URI;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
@JsonTag("charge")
non-sealed interface Charge extends Resource, ToCharge {
  long amount();

  long amountCaptured();

  long amountRefunded();

  @Nullable String application();

  @Nullable String applicationFee();

  @Nullable Long applicationFeeAmount();

  @Nullable ToBalanceTransaction balanceTransaction();

  BillingDetails billingDetails();

  @Nullable String calculatedStatementDescriptor();

  boolean captured();

  String currency();

  @Nullable ToCustomer customer();

  @Nullable String description();

  boolean disputed();

  @Nullable ToBalanceTransaction failureBalanceTransaction();

  @Nullable String failureCode();

  @Nullable String failureMessage();

  @Nullable FraudDetails fraudDetails();

  boolean livemode();

  Map<String, String> metadata();

  @Nullable ToAccount onBehalfOf();

  @Nullable Outcome outcome();

  boolean paid();

  @Nullable ToPaymentIntent paymentIntent();

  @Nullable String paymentMethod();

  @Nullable MethodDetails paymentMethodDetails();

  @Nullable String receiptEmail();

  @Nullable String receiptNumber();

  @Nullable URI receiptUrl();

  boolean refunded();

  @Nullable Page<Refund> refunds();

  @Nullable String review();

  @Nullable Shipping shipping();

  @Nullable Source source();

  @Nullable String sourceTransfer();

  @Nullable String statementDescriptor();

  @Nullable String statementDescriptorSuffix();

  Status status();

  @Nullable TransferData transferData();

  @Nullable String transferGroup();

  enum Status {
    FAILED,
    PENDING,
    SUCCEEDED
  }

  @JsonModel
  interface BillingDetails {
    @Nullable Address address();

    @Nullable String email();

    @Nullable String name();

    @Nullable String phone();

    @Nullable String taxId();
  }

  @JsonModel
  interface FraudDetails {
    @Nullable String stripeReport();

    @Nullable String userReport();
  }

  @JsonModel
  interface Outcome {
    String type();

    @Nullable String adviceCode();

    @Nullable String networkAdviceCode();

    @Nullable String networkDeclineCode();

    @Nullable String networkStatus();

    @Nullable String reason();

    @Nullable String riskLevel();

    @Nullable Integer riskScore();

    @Nullable String sellerMessage();
  }

  @JsonModel
  interface MethodDetails {
    String type();

    @Nullable Card card();
  }

  @JsonModel
  interface Card {
    @Nullable Long amountAuthorized();

    @Nullable String authorizationCode();

    @Nullable String brand();

    @Nullable Checks checks();

    @Nullable String country();

    int expMonth();

    int expYear();

    @Nullable Feature extendedAuthorization();

    @Nullable String fingerprint();

    @Nullable String funding();

    @Nullable Feature incrementalAuthorization();

    @Nullable Installments installments();

    @Nullable String last4();

    @Nullable String mandate();

    @Nullable Feature multicapture();

    @Nullable String network();

    @Nullable NetworkToken networkToken();

    @Nullable String networkTransactionId();

    @Nullable Overcapture overcapture();

    @Nullable String regulatedStatus();

    @Nullable ThreeDSecure threeDSecure();

    @Nullable Wallet wallet();
  }

  @JsonModel
  interface Checks {
    @Nullable Check addressLine1Check();

    @Nullable Check addressPostalCodeCheck();

    @Nullable Check cvcCheck();
  }

  enum Check {
    PASS,
    FAIL,
    UNAVAILABLE,
    UNCHECKED
  }

  @JsonModel
  interface Feature {
    Availability status();
  }

  enum Availability {
    AVAILABLE,
    UNAVAILABLE,
    ENABLED,
    DISABLED
  }

  @JsonModel
  interface Overcapture extends Feature {
    long maximumAmountCapturable();
  }

  @JsonModel
  interface Installments {
    @Nullable InstallmentPlan plan();
  }

  @JsonModel
  interface InstallmentPlan {
    String type();

    @Nullable Integer count();

    @Nullable Interval interval();
  }

  @JsonModel
  interface NetworkToken {
    boolean used();
  }

  @JsonModel
  interface ThreeDSecure {
    @Nullable String authenticationFlow();

    @Nullable String electronicCommerceIndicator();

    @Nullable String exemptionIndicator();

    @Nullable String result();

    @Nullable String resultReason();

    @Nullable String transactionId();

    @Nullable String version();
  }

  @JsonModel
  interface Wallet {
    String type();

    @Nullable String dynamicLast4();
  }

  @JsonModel
  interface Source {
    String id();

    @JsonConstant("source")
    String object();

    @Nullable String allowRedisplay();

    @Nullable Long amount();

    @Redacted
    String clientSecret();

    @EpochSeconds
    Instant created();

    @Nullable String currency();

    String flow();

    boolean livemode();

    Map<String, String> metadata();

    @Nullable Owner owner();

    @Nullable String statementDescriptor();

    String status();

    String type();

    @Nullable String usage();
  }

  @JsonModel
  interface Owner {
    @Nullable Address address();

    @Nullable String email();

    @Nullable String name();

    @Nullable String phone();

    @Nullable Address verifiedAddress();

    @Nullable String verifiedEmail();

    @Nullable String verifiedName();

    @Nullable String verifiedPhone();
  }
}
