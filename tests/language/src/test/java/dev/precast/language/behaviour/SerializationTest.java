package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.Patch;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.OneOrMany;
import dev.precast.testing.Serialization;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SerializationTest {
  enum Size {
    SMALL,
    LARGE
  }

  @JsonModel
  @SuppressWarnings("serial")
  record Cart(List<String> items, Set<Size> sizes, Map<String, List<Integer>> counts, JsonValue any)
      implements Serializable {}

  @JsonModel
  interface Order extends Serializable {
    long serialVersionUID = 42;

    Cart cart();

    Optional<String> note();

    Patch<String> cleared();

    Patch<String> untouched();

    @JsonWrapped
    @Nullable String title();

    @OneOrMany
    List<String> authors();

    @JsonDefault
    default List<Size> fits() {
      return List.of(Size.LARGE);
    }

    @JsonExtras
    Map<String, JsonValue> extras();
  }

  private static final String CART =
      "{'items':['a','b','c'],'sizes':['LARGE','SMALL'],'counts':{'z':[1],'a':[]},'any':[null,true,1.50,{'k':'v'}]}";

  @Test
  void aRecordThatWasReadSerializesWithAllThatItHolds() throws Exception {
    Cart cart = read(SerializationTest_CartJson.CODEC, CART);
    Cart copy = Serialization.copy(cart);

    assertThat(copy).isEqualTo(cart).hasSameHashCodeAs(cart);
    assertThat(copy.sizes()).containsExactly(Size.LARGE, Size.SMALL);
    assertThat(copy.any().at("/0")).isSameAs(JsonValue.NULL);
    assertThatThrownBy(() -> copy.items().add("d"))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> copy.counts().put("d", List.of()))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void anInterfaceKeepsItsFormsAndItsOwnVersion() throws Exception {
    JsonCodec<Order> codec = SerializationTest_OrderJson.CODEC;
    Order order =
        read(
            codec,
            "{'cart':" + CART + ",'note':null,'cleared':null,'title':{},'authors':'Ada','x':1e2}");
    Order copy = Serialization.copy(order);

    assertThat(copy).isEqualTo(order);
    assertThat(codec.toJson(copy)).isEqualTo(codec.toJson(order));
    assertThat(ObjectStreamClass.lookup(order.getClass()).getSerialVersionUID()).isEqualTo(42);
  }

  @Test
  void aTreeOfTheDefaultDepthKeepsItsOrderAndDigits() throws Exception {
    String json = "{\"z\":1.50,\"a\":".repeat(499) + "[\"\\ud800\"]" + "}".repeat(499);

    assertThat(Serialization.copy(JsonValue.CODEC.read(json))).hasToString(json);
  }

  @Test
  void patchesKeepTheirThreeStates() throws Exception {
    assertThat(Serialization.copy(Patch.absent())).isSameAs(Patch.absent());
    assertThat(Serialization.copy(Patch.ofNull())).isSameAs(Patch.ofNull());
    assertThat(Serialization.copy(Patch.of("a"))).isEqualTo(Patch.of("a"));
  }
}
