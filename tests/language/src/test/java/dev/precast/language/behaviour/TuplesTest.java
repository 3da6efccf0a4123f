package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertRewritten;
import static dev.precast.language.behaviour.Documents.assertUnwritable;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.JsonCodecs;
import dev.precast.annotation.EmptyAsNull;
import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonTuple;
import dev.precast.annotation.Unknown;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Models that are arrays. */
class TuplesTest {
  @JsonTuple
  record Position(double longitude, double latitude, @Nullable Double altitude) {}

  @Test
  void membersAreElementsInTheirOrder() {
    assertThat(read(TuplesTest_PositionJson.CODEC, "[1,2]")).isEqualTo(new Position(1, 2, null));
    assertWrittenBack(TuplesTest_PositionJson.CODEC, "[1.0,2.0]", "[1.0,2.0,3.0]");
    assertRewritten(TuplesTest_PositionJson.CODEC, "[1,2,null]", "[1.0,2.0]");
  }

  @Test
  void anArrayOfAnotherLengthIsAnError() {
    JsonCodec<Position> codec = TuplesTest_PositionJson.CODEC;
    assertRefused(codec, "[1]", "", "Expected 2 elements, [longitude, latitude], but found fewer");
    assertRefused(codec, "[]", "", "but found fewer");
    assertRefused(
        codec,
        "[1,2,3,4]",
        "/3",
        "Expected the end of the array after 3 elements but found the number 4");
    assertRefused(codec, "[1,null]", "/1", "Expected a number");
    assertRefused(codec, "{}", "", "Expected an array");
  }

  @JsonTuple
  @JsonModel(unknown = Unknown.SKIP)
  interface Trade {
    @JsonConstant("trade")
    String kind();

    @EpochSeconds
    Instant at();

    @JsonQuoted
    @EmptyAsNull
    @Nullable BigDecimal price();

    List<String> flags();

    @JsonDefault
    default int count() {
      return 1;
    }
  }

  @Test
  void anInterfaceWritesBackWhatItRead() {
    JsonCodec<Trade> codec = TuplesTest_TradeJson.CODEC;
    assertWrittenBack(
        codec,
        "['trade',1]",
        "['trade',1,'']",
        "['trade',1,2.5,null]",
        "['trade',1,'2.5',['a'],null]");
    assertRewritten(codec, "['trade',1,null,[],2,{'more':[]}]", "['trade',1,null,[],2]");
    assertWritten(
        codec,
        TuplesTest_TradeJson.builder().at(Instant.EPOCH).count(3).build(),
        "['trade',0,null,[],3]");
    assertRefused(codec, "['quote',1]", "/0", "Expected 'trade'");
  }

  @JsonTuple
  record Tree<T>(
      T a, int b, int c, int d, int e, int f, Optional<String> g, @Nullable Tree<T> next) {}

  @Test
  void aTupleMayBeLargeGenericAndRecursive() {
    JsonCodec<Tree<String>> codec = TuplesTest_TreeJson.codec(JsonCodecs.STRING);
    assertWrittenBack(codec, "['a',1,2,3,4,5]", "['a',1,2,3,4,5,null,['b',1,2,3,4,5,'g']]");
    assertRefused(codec, "['a',1,2,3,4,5,null,['b',1,2,3,4,'x']]", "/7/5", "Expected an integer");
    assertUnwritable(codec, new Tree<>(null, 1, 2, 3, 4, 5, Optional.empty(), null), "/0", "null");
  }
}
