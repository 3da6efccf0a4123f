package dev.precast.language.apis.stripe;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonTag;
import dev.precast.language.apis.stripe.Ref.ToBalanceTransaction;
import dev.precast.language.apis.stripe.Ref.ToCharge;
import dev.precast.language.apis.stripe.Ref.ToPaymentIntent;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
@JsonTag("refund")
non-sealed interface Refund extends Resource {
  long amount();

  @Nullable ToBalanceTransaction balanceTransaction();

  @Nullable ToCharge charge();

  String currency();

  @Nullable String description();

  @Nullable Destination destinationDetails();

  @Nullable String failureReason();

  Map<String, String> metadata();

  @Nullable ToPaymentIntent paymentIntent();

  @Nullable Reason reason();

  @Nullable String receiptNumber();

  @Nullable String sourceTransferReversal();

  @Nullable Status status();

  @Nullable String transferReversal();

  enum Reason {
    DUPLICATE,
    EXPIRED_UNCAPTURED_CHARGE,
    FRAUDULENT,
    REQUESTED_BY_CUSTOMER
  }

  enum Status {
    PENDING,
    REQUIRES_ACTION,
    SUCCEEDED,
    FAILED,
    CANCELED
  }

  @JsonModel
  interface Destination {
    String type();

    @Nullable Card card();
  }

  @JsonModel
  interface Card {
    String type();

    @Nullable String reference();

    @Nullable String referenceStatus();

    @Nullable String referenceType();
  }
}
