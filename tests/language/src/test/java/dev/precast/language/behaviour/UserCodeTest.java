package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;
import static dev.precast.language.behaviour.Documents.json;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonReader;
import dev.precast.JsonWriter;
import dev.precast.Patch;
import dev.precast.annotation.JsonCheck;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.JsonWrapped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What runs a user's own code: defaults, checks, scalars and custom codecs. */
class UserCodeTest {
  private static final AtomicInteger CALLS = new AtomicInteger();

  @JsonModel
  interface Server {
    @JsonDefault
    default List<String> urls() {
      return new ArrayList<>(List.of("host:" + port()));
    }

    @JsonDefault
    default int port() {
      return secure() ? 443 : 80;
    }

    boolean secure();
  }

  @JsonModel
  interface Counted {
    @JsonDefault
    default int serial() {
      return CALLS.incrementAndGet();
    }

    @JsonDefault
    default @Nullable String nothing() {
      CALLS.incrementAndGet();
      return null;
    }
  }

  interface Ordered {
    int low();

    int high();

    @JsonCheck
    default void inOrder() {
      if (low() > high()) {
        throw new IllegalArgumentException("low is above high");
      }
    }
  }

  @JsonModel
  interface Range extends Ordered {}

  @JsonModel
  record Span(int low, int high) implements Ordered {
    Span {
      if (low < 0) {
        throw new IllegalArgumentException("low is negative");
      }
    }
  }

  @JsonScalar
  record Id(long value) {
    Id {
      if (value < 0) {
        throw new IllegalArgumentException("an id is never negative");
      }
    }
  }

  @JsonScalar
  interface Term {
    String value();

    static Term of(String value) {
      return value.equals("none") ? null : new Word(value);
    }
  }

  record Word(String value) implements Term {}

  @JsonModel
  record Scalars(Map<Id, Term> terms, Set<Id> ids) {}

  static final class Hex extends JsonCodec<byte[]> {
    @Override
    public byte[] read(JsonReader reader) throws IOException {
      return HexFormat.of().parseHex(reader.nextString());
    }

    @Override
    public void write(byte[] value, JsonWriter writer) throws IOException {
      writer.value(HexFormat.of().formatHex(value));
    }
  }

  static final class Words extends JsonCodec<List<String>> {
    @Override
    public List<String> read(JsonReader reader) throws IOException {
      return Arrays.asList(reader.nextString().split(" ", -1));
    }

    @Override
    public void write(List<String> value, JsonWriter writer) throws IOException {
      writer.value(String.join(" ", value));
    }
  }

  static final class YesNo extends JsonCodec<Boolean> {
    static final AtomicInteger MADE = new AtomicInteger();

    YesNo() {
      MADE.incrementAndGet();
    }

    @Override
    public Boolean read(JsonReader reader) throws IOException {
      return reader.nextString().equals("yes");
    }

    @Override
    public void write(Boolean value, JsonWriter writer) throws IOException {
      writer.value(value ? "yes" : "no");
    }
  }

  @JsonModel
  interface Custom {
    @JsonUsing(YesNo.class)
    boolean on();

    @JsonUsing(YesNo.class)
    @JsonWrapped
    Patch<Boolean> off();

    @JsonUsing(Hex.class)
    Map<String, byte[]> hashes();

    @JsonUsing(Words.class)
    List<String> scope();
  }

  private static final JsonCodec<Server> SERVER = UserCodeTest_ServerJson.CODEC;
  private static final JsonCodec<Scalars> SCALARS = UserCodeTest_ScalarsJson.CODEC;
  private static final JsonCodec<Custom> CUSTOM = UserCodeTest_CustomJson.CODEC;

  @Test
  void aDefaultMayUseOtherMembersAndFollowsThemInACopy() {
    Server server = read(SERVER, "{'secure':true}");
    assertThat(server.urls()).containsExactly("host:443");
    assertThatThrownBy(() -> server.urls().clear())
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(read(SERVER, "{'port':1,'secure':true}").urls()).containsExactly("host:1");
    assertThat(UserCodeTest_ServerJson.builder(server).secure(false).build().port()).isEqualTo(80);
  }

  @Test
  void aDefaultRunsOnceForEachValueThatNeedsItEvenIfItIsNull() {
    int before = CALLS.get();
    Counted counted = UserCodeTest_CountedJson.CODEC.read("{}");
    assertThat(counted).hasToString("Counted{serial=" + (before + 1) + ", nothing=null}");
    assertThat(UserCodeTest_CountedJson.builder().serial(0).nothing("x").build().serial()).isZero();
    assertThat(CALLS).hasValue(before + 2);
  }

  @Test
  void aCheckRunsAfterReadingAndBuilding() {
    String text = "[{'low':1,'high':1},{'low':2,'high':1}]";
    assertRefused(UserCodeTest_RangeJson.CODEC.list(), text, "/1", "low is above high");
    assertRefused(UserCodeTest_SpanJson.CODEC.list(), text, "/1", "low is above high");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> UserCodeTest_RangeJson.builder().low(2).high(1).build());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> UserCodeTest_SpanJson.builder().low(2).high(1).build());
  }

  @Test
  void whatARecordsConstructorThrowsIsTheCause() {
    assertThatThrownBy(() -> UserCodeTest_SpanJson.CODEC.read(json("{'low':-1,'high':1}")))
        .isInstanceOf(JsonException.class)
        .cause()
        .hasMessage("low is negative");
  }

  @Test
  void aScalarIsBareAsAValueAndAsAKey() {
    String text = "{'terms':{'7':'new-term'},'ids':[1,2]}";
    assertThat(read(SCALARS, text))
        .isEqualTo(
            new Scalars(Map.of(new Id(7), new Word("new-term")), Set.of(new Id(1), new Id(2))));
    assertWrittenBack(SCALARS, text);
  }

  @Test
  void whatAScalarRefusesHasItsPlace() {
    assertRefused(SCALARS, "{'ids':[1,-2]}", "/ids/1", "an id is never negative");
    assertRefused(SCALARS, "{'terms':{'-1':'a'}}", "/terms/-1", "an id is never negative");
  }

  @Test
  void aScalarsFactoryCannotSlipANullIntoAValue() {
    assertRefused(SCALARS, "{'terms':{'1':'none'}}", "/terms/1", "null");
  }

  @Test
  void aCustomCodecServesItsTypeWhereverTheMemberHasItAndIsMadeOnce() {
    assertWrittenBack(
        CUSTOM,
        "{'on':'yes','off':{'value':'no'},'hashes':{'k':'0aff'},'scope':'a b'}",
        "{'on':'no','off':null,'scope':null}");
    assertThat(YesNo.MADE).hasValue(1);
  }

  @Test
  void whatACustomCodecThrowsHasItsPlace() {
    assertRefused(CUSTOM, "{'hashes':{'k':'xy'}}", "/hashes/k", "hexadecimal");
    assertRefused(CUSTOM, "{'on':true}", "/on", "Expected a string");
  }

  @Test
  void arraysAndCollectionsOfACustomCodecAreValuesLikeAnyOther() {
    String text = "{'on':'no','hashes':{'k':'01'},'scope':'a'}";
    byte[] hash = {1};
    List<String> scope = new ArrayList<>(List.of("a"));
    Custom built =
        UserCodeTest_CustomJson.builder().on(false).hashes(Map.of("k", hash)).scope(scope).build();
    hash[0] = 2;
    scope.clear();
    for (Custom custom : List.of(built, read(CUSTOM, text))) {
      custom.hashes().get("k")[0] = 3;
      assertThat(custom.scope()).isUnmodifiable();
      assertThat(custom).isEqualTo(read(CUSTOM, text));
    }
  }
}
