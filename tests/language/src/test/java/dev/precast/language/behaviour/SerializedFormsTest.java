package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.Patch;
import dev.precast.annotation.EmptyAsNull;
import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.JsonTuple;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Redacted;
import dev.precast.testing.Serialization;
import java.io.Serializable;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A serializable interface remembers its quotes, empty values and absent tag in a copy too. */
class SerializedFormsTest {
  @JsonModel
  interface Values extends Serializable {
    @JsonConstant("2.0")
    String version();

    @JsonQuoted
    long id();

    @EmptyAsNull
    @Nullable Integer limit();

    @JsonQuoted
    @EpochSeconds
    @EmptyAsNull
    Optional<Instant> at();

    @JsonQuoted
    @EmptyAsNull
    Patch<Integer> patch();

    @JsonQuoted
    @EmptyAsNull
    @JsonWrapped
    @Nullable Integer wrapped();

    @Redacted
    @Nullable String secret();
  }

  @JsonTuple
  interface Row extends Serializable {
    @JsonQuoted
    int id();

    @EmptyAsNull
    @Nullable Integer size();

    @Nullable String note();
  }

  @JsonSubtypes
  sealed interface Item extends Serializable {}

  @JsonModel
  @JsonTag("call")
  non-sealed interface Call extends Item {}

  @JsonModel
  @JsonTag("message")
  @JsonFallback(untagged = true)
  non-sealed interface Message extends Item {
    String text();
  }

  @JsonModel
  interface Envelope extends Serializable {
    @JsonFlatten
    Item item();
  }

  private static <T> void assertKept(JsonCodec<T> codec, String... texts) throws Exception {
    for (String text : texts) {
      T value = read(codec, text);
      T copy = Serialization.copy(value);

      assertThat(copy).isEqualTo(value).hasSameHashCodeAs(value).hasToString(value.toString());
      assertWritten(codec, copy, text);
    }
  }

  @Test
  void quotesAreKept() throws Exception {
    assertKept(
        SerializedFormsTest_ValuesJson.CODEC,
        "{'version':'2.0','id':1,'at':'1.5','patch':2,'wrapped':{'value':'3'}}",
        "{'version':'2.0','id':'1','at':1.5,'patch':'2','wrapped':{'value':3},'secret':'s'}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"''", "false", "[]", "{}", "null"})
  void emptyValuesAreKept(String empty) throws Exception {
    assertKept(
        SerializedFormsTest_ValuesJson.CODEC,
        "{'version':'2.0','id':1,'limit':#,'at':#,'patch':#,'wrapped':#}".replace("#", empty),
        "{'version':'2.0','id':'1','wrapped':{'value':#}}".replace("#", empty));
  }

  @Test
  void aTupleKeepsItsLength() throws Exception {
    assertKept(SerializedFormsTest_RowJson.CODEC, "[1]", "['1','']", "[1,null]", "['1',{},null]");
  }

  @Test
  void anAbsentTagStaysAbsent() throws Exception {
    String[] texts = {"{'text':'a'}", "{'type':'message','text':'a'}", "{'type':'call'}"};

    assertKept(SerializedFormsTest_ItemJson.CODEC, texts);
    assertKept(SerializedFormsTest_EnvelopeJson.CODEC, texts);
  }
}
