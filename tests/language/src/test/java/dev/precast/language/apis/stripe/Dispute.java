package dev.precast.language.apis.stripe;

import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.JsonWrapped;
import dev.precast.language.apis.stripe.Ref.ToCharge;
import dev.precast.language.apis.stripe.Ref.ToPaymentIntent;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
@JsonTag("dispute")
non-sealed interface Dispute extends Resource {
  long amount();

  List<BalanceTransaction> balanceTransactions();

  ToCharge charge();

  String currency();

  List<String> enhancedEligibilityTypes();

  Evidence evidence();

  EvidenceDetails evidenceDetails();

  boolean isChargeRefundable();

  boolean livemode();

  Map<String, String> metadata();

  @Nullable ToPaymentIntent paymentIntent();

  @Nullable MethodDetails paymentMethodDetails();

  String reason();

  Status status();

  enum Status {
    LOST,
    NEEDS_RESPONSE,
    PREVENTED,
    UNDER_REVIEW,
    WARNING_CLOSED,
    WARNING_NEEDS_RESPONSE,
    WARNING_UNDER_REVIEW,
    WON
  }

  @JsonModel
  interface Evidence {
    @Nullable String accessActivityLog();

    @Nullable String billingAddress();

    @Nullable String cancellationPolicy();

    @Nullable String cancellationPolicyDisclosure();

    @Nullable String cancellationRebuttal();

    @Nullable String customerCommunication();

    @Nullable String customerEmailAddress();

    @Nullable String customerName();

    @Nullable String customerPurchaseIp();

    @Nullable String customerSignature();

    @Nullable String duplicateChargeDocumentation();

    @Nullable String duplicateChargeExplanation();

    @Nullable String duplicateChargeId();

    EnhancedEvidence enhancedEvidence();

    @Nullable String productDescription();

    @Nullable String receipt();

    @Nullable String refundPolicy();

    @Nullable String refundPolicyDisclosure();

    @Nullable String refundRefusalExplanation();

    @Nullable String serviceDate();

    @Nullable String serviceDocumentation();

    @Nullable String shippingAddress();

    @Nullable String shippingCarrier();

    @Nullable String shippingDate();

    @Nullable String shippingDocumentation();

    @Nullable String shippingTrackingNumber();

    @Nullable String uncategorizedFile();

    @Nullable String uncategorizedText();
  }

  @JsonModel
  interface EnhancedEvidence {
    @JsonWrapped("fee_acknowledged")
    @Nullable Boolean visaCompliance();
  }

  @JsonModel
  interface EvidenceDetails {
    @EpochSeconds
    @Nullable Instant dueBy();

    Map<String, Eligibility> enhancedEligibility();

    boolean hasEvidence();

    boolean pastDue();

    int submissionCount();
  }

  @JsonModel
  interface Eligibility {
    String status();

    List<String> requiredActions();
  }

  @JsonModel
  interface MethodDetails {
    String type();

    @Nullable Card card();
  }

  @JsonModel
  interface Card {
    String brand();

    String caseType();

    @Nullable String networkReasonCode();
  }
}
