package dev.precast.language.apis.stripe;

import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.Tagging;
import dev.precast.language.apis.stripe.Common.Account;

/** References. Each is an object's id, or the object if the request asked to expand it. */
final class Ref {
  private Ref() {}

  @JsonScalar
  record Id(String value)
      implements ToAccount,
          ToBalanceTransaction,
          ToCharge,
          ToCustomer,
          ToInvoice,
          ToPaymentIntent,
          ToPrice,
          ToProduct,
          ToResource,
          ToSubscription {}

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface ToAccount permits Id, Account {}

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface ToBalanceTransaction permits Id, BalanceTransaction {}

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface ToCharge permits Id, Charge {}

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface ToCustomer permits Id, Customer {}

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface ToInvoice permits Id, Invoice {}

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface ToPaymentIntent permits Id, PaymentIntent {}

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface ToPrice permits Id, Price {}

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface ToProduct permits Id, Product {}

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface ToResource permits Id, Resource {}

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface ToSubscription permits Id, Subscription {}
}
