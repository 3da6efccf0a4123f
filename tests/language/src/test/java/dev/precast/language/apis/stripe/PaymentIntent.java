package dev.precast.language.apis.stripe;

import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Redacted;
import dev.precast.language.apis.stripe.Common.PaymentOptions;
import dev.precast.language.apis.stripe.Common.Problem;
import dev.precast.language.apis.stripe.Common.Shipping;
import dev.precast.language.apis.stripe.Common.TransferData;
import dev.precast.language.apis.stripe.Ref.ToAccount;
import dev.precast.language.apis.stripe.Ref.ToCharge;
import dev.precast.language.apis.stripe.Ref.ToCustomer;
import dev.precast.language.apis.stripe.Ref.ToPaymentIntent;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
@JsonTag("payment_intent")
non-sealed interface PaymentIntent extends Resource, ToPaymentIntent {
  long amount();

  long amountCapturable();

  @Nullable AmountDetails amountDetails();

  long amountReceived();

  @Nullable String application();

  @Nullable Long applicationFeeAmount();

  @Nullable AutomaticMethods automaticPaymentMethods();

  @EpochSeconds
  @Nullable Instant canceledAt();

  @Nullable String cancellationReason();

  CaptureMethod captureMethod();

  @Redacted
  @Nullable String clientSecret();

  ConfirmationMethod confirmationMethod();

  String currency();

  @Nullable ToCustomer customer();

  @Nullable String description();

  List<String> excludedPaymentMethodTypes();

  @Nullable Problem lastPaymentError();

  @Nullable ToCharge latestCharge();

  boolean livemode();

  Map<String, String> metadata();

  @Nullable NextAction nextAction();

  @Nullable ToAccount onBehalfOf();

  @Nullable String paymentMethod();

  @Nullable Configuration paymentMethodConfigurationDetails();

  @Nullable PaymentOptions paymentMethodOptions();

  List<String> paymentMethodTypes();

  @Nullable Processing processing();

  @Nullable String receiptEmail();

  @Nullable String review();

  @Nullable FutureUsage setupFutureUsage();

  @Nullable Shipping shipping();

  @Nullable String source();

  @Nullable String statementDescriptor();

  @Nullable String statementDescriptorSuffix();

  Status status();

  @Nullable TransferData transferData();

  @Nullable String transferGroup();

  enum Status {
    CANCELED,
    PROCESSING,
    REQUIRES_ACTION,
    REQUIRES_CAPTURE,
    REQUIRES_CONFIRMATION,
    REQUIRES_PAYMENT_METHOD,
    SUCCEEDED
  }

  enum CaptureMethod {
    AUTOMATIC,
    AUTOMATIC_ASYNC,
    MANUAL
  }

  enum ConfirmationMethod {
    AUTOMATIC,
    MANUAL
  }

  enum FutureUsage {
    OFF_SESSION,
    ON_SESSION
  }

  @JsonModel
  interface AmountDetails {
    @JsonWrapped("amount")
    @Nullable Long tip();
  }

  @JsonModel
  interface AutomaticMethods {
    boolean enabled();

    @Nullable String allowRedirects();
  }

  @JsonModel
  interface NextAction {
    String type();

    @Nullable Redirect redirectToUrl();
  }

  @JsonModel
  interface Redirect {
    @Nullable URI url();

    @Nullable URI returnUrl();
  }

  @JsonModel
  interface Configuration {
    String id();

    @Nullable String parent();
  }

  @JsonModel
  interface Processing {
    String type();
  }
}
