package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertRewritten;
import static dev.precast.language.behaviour.Documents.assertUnwritable;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;
import static dev.precast.language.behaviour.Documents.json;
import static dev.precast.language.behaviour.Documents.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Unknown;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Models inside models: generic and flattened ones. */
class NestingTest {
  @JsonModel
  interface Page<T> {
    List<T> items();

    @Nullable Page<List<T>> grouped();
  }

  @JsonModel
  record Pair<A, B>(A first, Optional<B> second) {}

  @JsonModel
  interface Report {
    Page<Pair<UUID, List<@Nullable Integer>>> pairs();

    @Nullable Page<byte[]> blobs();
  }

  @JsonModel(naming = Naming.SNAKE_CASE, unknown = Unknown.REJECT)
  interface Address {
    String streetName();

    @JsonMember(aliases = "postcode")
    @Nullable Integer zip();

    @JsonFlatten
    Optional<Position> position();
  }

  @JsonModel
  record Position(double lat, double lon) {}

  @JsonModel
  interface Customer {
    String name();

    @JsonFlatten
    @Nullable Address address();

    List<Customer> friends();

    @JsonExtras
    Map<String, JsonValue> extras();
  }

  @JsonModel(unknown = Unknown.REJECT)
  record Listing<T>(@JsonFlatten Page<T> page, int total) {}

  private static final JsonCodec<Position> POSITION = NestingTest_PositionJson.CODEC;
  private static final JsonCodec<Customer> CUSTOMER = NestingTest_CustomerJson.CODEC;
  private static final JsonCodec<Report> REPORT = NestingTest_ReportJson.CODEC;

  @Test
  void aGenericModelTakesACodecForEachTypeArgument() {
    JsonCodec<Pair<Position, List<JsonValue>>> codec =
        NestingTest_PairJson.codec(POSITION, JsonValue.CODEC.list());
    assertThat(read(codec, "{'first':{'lat':1,'lon':2},'second':[true]}"))
        .isEqualTo(new Pair<>(new Position(1, 2), Optional.of(List.of(JsonValue.TRUE))));
    assertRefused(codec, "{'first':{'lat':1}}", "/first", "Missing the required member 'lon'");
  }

  @Test
  void aGenericModelMayHoldItselfWithAnotherArgument() {
    assertWrittenBack(
        NestingTest_PageJson.codec(JsonValue.CODEC),
        "{'items':[1],'grouped':{'items':[[2]],'grouped':{'items':[[[3]]]}}}");
  }

  @Test
  void aMemberMayGiveAGenericModelAnyType() {
    String text =
        "{'pairs':{'items':[{'first':'00000000-0000-0000-0000-000000000001','second':[1,null]}]},'blobs':{'items':['AQ==']}}";
    assertWrittenBack(REPORT, text);
    assertThat(read(REPORT, text))
        .isEqualTo(read(REPORT, text))
        .hasSameHashCodeAs(read(REPORT, text));
    assertRefused(REPORT, text.replace("1,null", "1,'x'"), "/pairs/items/0/second/1", "Expected ");
  }

  @Test
  void aGenericModelsBuilderTakesElementsOneByOne() {
    assertThat(NestingTest_PageJson.<String>builder().items("a", "b").build().items())
        .containsExactly("a", "b");
  }

  @Test
  void flattenedMembersStandInTheParentsObjectUnderTheirOwnNames() {
    String text =
        "{'name':'n','street_name':'s','zip':null,'lat':1.0,'lon':2.0,'friends':[{'name':'f','street_name':'t'}],'x':1}";
    Customer customer = read(CUSTOMER, text);
    assertThat(customer.address().position()).contains(new Position(1, 2));
    assertThat(customer.extras()).containsOnlyKeys("x");
    assertWritten(CUSTOMER, customer, text);
    assertRewritten(
        CUSTOMER,
        "{'postcode':1,'name':'n','street_name':'s'}",
        "{'name':'n','street_name':'s','zip':1}");
  }

  @Test
  void aNullableFlattenedModelIsNullOnlyIfNoneOfItsMembersCame() {
    assertThat(read(CUSTOMER, "{'name':'n'}").address()).isNull();
    assertRefused(
        CUSTOMER.list(),
        "[{'name':'n','zip':1}]",
        "/0",
        "Missing the required member 'street_name'");
  }

  @Test
  void aFaultInAFlattenedMemberHasThePlaceItHasInTheDocument() {
    assertRefused(
        CUSTOMER,
        "{'name':'n','friends':[{'name':'f','street_name':'s','lat':'x'}]}",
        "/friends/0/lat",
        "Expected ");
    assertRefused(
        CUSTOMER,
        "{'name':'n','street_name':'a','street_name':'b'}",
        "/street_name",
        "is repeated");
    Address address =
        NestingTest_AddressJson.builder()
            .streetName("s")
            .position(new Position(Double.NaN, 0))
            .build();
    Customer customer = NestingTest_CustomerJson.builder().name("n").address(address).build();
    assertUnwritable(CUSTOMER.list(), List.of(customer), "/0/lat", "NaN");
  }

  @Test
  void extrasMayNotHoldAFlattenedName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NestingTest_CustomerJson.builder().extras(Map.of("lon", JsonValue.TRUE)));
  }

  @Test
  void aFlattenedModelMayBeGenericOrWriteNothing() {
    JsonCodec<Listing<Position>> codec = NestingTest_ListingJson.codec(POSITION);
    assertWrittenBack(codec, "{'total':0}", "{'items':[{'lat':1.0,'lon':2.0}],'total':1}");
    assertRefused(codec, "{'total':0,'page':{}}", "/page", "is unknown");
  }

  @Test
  void aFlattenedModelLargerThanAnyBufferGoesThroughStreams() throws IOException {
    String text =
        json("{'name':'n','street_name':'" + "s".repeat(300_000) + "','zip':1,'friends':[]}");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CUSTOMER.write(CUSTOMER.read(new ByteArrayInputStream(text.getBytes(UTF_8))), out);
    assertThat(out.toString(UTF_8)).isEqualTo(text);
  }
}
