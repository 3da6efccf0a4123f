package dev.precast.language.apis.stripe;

import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.language.apis.stripe.Ref.ToResource;
import java.time.Instant;

/** What the API returns. */
@JsonSubtypes(discriminator = "object")
sealed interface Resource extends ToResource
    permits BalanceTransaction,
        Charge,
        Customer,
        Dispute,
        Invoice,
        PaymentIntent,
        Price,
        Product,
        Refund,
        Subscription {
  String id();

  @EpochSeconds
  Instant created();
}
