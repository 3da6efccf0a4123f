package dev.precast.language.apis.stripe;

import static dev.precast.language.apis.Corpus.roundTrip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.precast.language.apis.Corpus;
import dev.precast.testing.JsonAssert;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StripeTest {
  private static JsonNode fixtures;

  @BeforeAll
  static void readFixtures() {
    fixtures = JsonAssert.tree(Corpus.bytes("stripe/fixtures3.json")).get("resources");
  }

  private static Resource read(JsonNode json) {
    return roundTrip(ResourceJson.CODEC, json.toString().getBytes(UTF_8), 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "balance_transaction",
        "charge",
        "customer",
        "dispute",
        "invoice",
        "payment_intent",
        "price",
        "product",
        "refund",
        "subscription"
      })
  void aResourceComesBackEqual(String name) {
    JsonNode fixture = fixtures.get(name);
    Resource resource = read(fixture);
    assertThat(resource.id()).isEqualTo(fixture.get("id").asText());
    assertThat(resource.created()).isEqualTo("2009-02-13T23:31:30Z");
  }

  @Test
  void aReferenceIsAnIdOrAnObject() {
    Charge charge = (Charge) read(fixtures.get("charge"));
    assertThat(charge.balanceTransaction()).isEqualTo(new Ref.Id("txn_1PgaxNB7WZ01zgkWEV3TLf40"));
    assertThat(charge.transferData().destination())
        .isEqualTo(Common_AccountJson.builder().id("obj_123").build());
  }

  @Test
  void aResourceMayBeExpandedInAnother() {
    ObjectNode refund = fixtures.get("refund").deepCopy();
    refund.set("charge", fixtures.get("charge"));
    assertThat(((Refund) read(refund)).charge()).isEqualTo(read(fixtures.get("charge")));
  }

  @Test
  void aListHoldsModels() {
    Subscription subscription = (Subscription) read(fixtures.get("subscription"));
    Price price = subscription.items().data().get(0).price();
    assertThat(price.unitAmountDecimal()).isEqualTo("2000");
    assertThat(price.billingScheme()).isEqualTo(Price.BillingScheme.PER_UNIT);
  }

  @Test
  void aPrefixIsAPartOfTheName() {
    assertThat(((Dispute) read(fixtures.get("dispute"))).isChargeRefundable()).isTrue();
  }

  @Test
  void aClientSecretIsNotShown() {
    PaymentIntent intent = (PaymentIntent) read(fixtures.get("payment_intent"));
    assertThat(intent.clientSecret()).contains("_secret_");
    assertThat(intent.toString()).contains(intent.id()).doesNotContain("_secret_");
  }
}
