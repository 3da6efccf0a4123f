package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertRewritten;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.Patch;
import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonShorthand;
import dev.precast.annotation.JsonWrapped;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Numbers and booleans that are written as strings. */
class QuotedTest {
  @JsonScalar
  record Id(long value) {}

  @JsonScalar
  record Snowflake(@JsonQuoted long value) {}

  @JsonModel
  interface Values {
    @JsonQuoted
    long id();

    @JsonQuoted
    @Nullable Boolean flag();

    @JsonQuoted
    Optional<Double> ratio();

    @JsonQuoted
    Patch<Float> small();

    @JsonQuoted
    @Nullable BigDecimal price();

    @JsonQuoted
    Map<Long, List<@Nullable Byte>> nested();

    @JsonQuoted
    @Nullable Id scalar();

    @Nullable Snowflake own();

    @JsonQuoted
    @JsonWrapped
    @Nullable Short wrapped();
  }

  private static final JsonCodec<Values> VALUES = QuotedTest_ValuesJson.CODEC;

  @Test
  void everyNumberAndBooleanInTheTypeIsQuoted() {
    assertWritten(
        VALUES,
        QuotedTest_ValuesJson.builder()
            .id(Long.MIN_VALUE)
            .flag(false)
            .ratio(0.5)
            .small(Patch.of(0.1f))
            .price(new BigDecimal("1.50"))
            .nested(Map.of(1L, Arrays.asList((byte) 2, null)))
            .scalar(new Id(3))
            .own(new Snowflake(4))
            .wrapped((short) 5)
            .build(),
        "{'id':'-9223372036854775808','flag':'false','ratio':'0.5','small':'0.1','price':'1.50',"
            + "'nested':{'1':['2',null]},'scalar':'3','own':'4','wrapped':{'value':'5'}}");
  }

  @Test
  void anInterfaceWritesBackAValueThatHadNoQuotes() {
    assertWrittenBack(
        VALUES,
        "{'id':1,'flag':false,'ratio':0.5,'small':null,'price':'1','scalar':3,'own':4,'wrapped':{'value':5}}",
        "{'id':'1','flag':true,'ratio':'0.5','small':1.5,'price':1,'scalar':'3','own':'4'}");
    assertRewritten(VALUES, "{'id':1,'nested':{'1':[2]}}", "{'id':1,'nested':{'1':['2']}}");
  }

  @Test
  void settingAValueForgetsItsForm() {
    Values bare = read(VALUES, "{'id':1,'flag':true}");

    assertThat(bare).isEqualTo(read(VALUES, "{'id':'1','flag':'true'}"));
    assertWritten(
        VALUES, QuotedTest_ValuesJson.builder(bare).id(2).build(), "{'id':'2','flag':true}");
    assertWritten(
        VALUES, QuotedTest_ValuesJson.builder(bare).flag(true).build(), "{'id':1,'flag':'true'}");
  }

  @JsonModel
  record Measure(@JsonQuoted double value, @JsonQuoted List<Float> more) {}

  @Test
  void numbersThatAreNotFiniteAreSpelledAsProtobufDoes() {
    assertWrittenBack(
        QuotedTest_MeasureJson.CODEC, "{'value':'NaN','more':['Infinity','-Infinity','-0.0']}");
    assertRewritten(
        QuotedTest_MeasureJson.CODEC, "{'value':1,'more':[]}", "{'value':'1.0','more':[]}");
    assertRefused(QuotedTest_MeasureJson.CODEC, "{'value':'nan'}", "/value", "Expected a number");
    assertRefused(QuotedTest_MeasureJson.CODEC, "{'value':'1e999'}", "/value", "fits a double");
  }

  @JsonModel
  interface Count {
    @JsonShorthand
    @JsonQuoted
    int total();

    @Nullable String unit();
  }

  @Test
  void aShorthandKeepsBothOfItsForms() {
    assertWrittenBack(QuotedTest_CountJson.CODEC, "1", "'1'", "{'total':1}", "{'total':'1'}");
  }

  @Test
  void aDecimalHasNoExponentUnlessItNeedsOneToReadBack() {
    for (String price : List.of("0.00000001", "0.00000000", "1E+3", "1E-2000")) {
      assertWrittenBack(VALUES, "{'id':'1','price':'" + price + "'}");
    }
  }

  @JsonModel
  interface Stamp {
    @JsonShorthand
    @JsonQuoted
    @EpochSeconds
    Instant ts();
  }

  @Test
  void secondsKeepTheirDecimals() {
    JsonCodec<Stamp> codec = QuotedTest_StampJson.CODEC;
    assertWrittenBack(
        codec,
        "{'ts':'1512085950.000200'}",
        "{'ts':'1000.000000'}",
        "{'ts':'1000'}",
        "10.0",
        "'-1.50'");
    assertWritten(
        codec,
        QuotedTest_StampJson.builder(read(codec, "{'ts':'1.000'}")).ts(Instant.EPOCH).build(),
        "{'ts':'0'}");
  }
}
