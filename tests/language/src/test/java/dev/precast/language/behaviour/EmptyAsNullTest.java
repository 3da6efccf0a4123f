package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertRewritten;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.JsonCodecs;
import dev.precast.JsonReader;
import dev.precast.JsonWriter;
import dev.precast.Patch;
import dev.precast.annotation.EmptyAsNull;
import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.OneOrMany;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Empty values that mean null. */
class EmptyAsNullTest {
  private static final List<String> EMPTIES = List.of("''", "false", "[]", "{}");

  enum Level {
    LOW,
    @JsonFallback
    OTHER
  }

  @JsonModel
  record Needy(int id) {}

  @JsonModel
  record Loose(@Nullable String note) {}

  static final class Words extends JsonCodec<StringBuilder> {
    @Override
    public StringBuilder read(JsonReader reader) throws IOException {
      return new StringBuilder(reader.nextString());
    }

    @Override
    public void write(StringBuilder value, JsonWriter writer) throws IOException {
      writer.value(value.toString());
    }
  }

  @JsonModel
  interface Values {
    @EmptyAsNull
    @Nullable Integer number();

    @EmptyAsNull
    @Nullable Level level();

    @EmptyAsNull
    @Nullable URI link();

    @EmptyAsNull
    @Nullable Needy needy();

    @EmptyAsNull
    @Nullable String text();

    @EmptyAsNull
    @Nullable Boolean flag();

    @EmptyAsNull
    @Nullable List<String> list();

    @EmptyAsNull
    @Nullable Map<String, String> map();

    @EmptyAsNull
    @Nullable Loose loose();

    @EmptyAsNull
    @JsonUsing(Words.class)
    @Nullable StringBuilder custom();
  }

  @ParameterizedTest
  @CsvSource({
    "number,",
    "level,",
    "link,",
    "needy,",
    "text,''''''",
    "flag,false",
    "list,[]",
    "map,{}",
    "loose,{}",
    "custom,''''''"
  })
  void whatTheTypeCouldNotBeIsNullAndIsWrittenBack(String name, @Nullable String own) {
    JsonCodec<Values> codec = EmptyAsNullTest_ValuesJson.CODEC;
    for (String empty : EMPTIES) {
      String text = "{'" + name + "':" + empty + "}";

      assertThat(read(codec, text).equals(codec.read("{}"))).as(text).isEqualTo(!empty.equals(own));
      assertWrittenBack(codec, text, "{'" + name + "':null}");
    }
  }

  @Test
  void otherValuesAreReadAsUsual() {
    JsonCodec<Values> codec = EmptyAsNullTest_ValuesJson.CODEC;
    assertWrittenBack(
        codec, "{'number':0,'level':'LOW','needy':{'id':1},'map':{'':''},'custom':'x'}");
    assertRewritten(codec, "{'needy':[ ],'number':{\n}}", "{'number':{},'needy':[]}");
    assertRefused(codec, "{'number':' '}", "/number", "Expected an integer");
    assertRefused(codec, "{'number':true}", "/number", "Expected an integer");
    assertRefused(codec, "{'needy':[0]}", "/needy", "Expected an object but found an array");
    assertRefused(codec, "{'needy':{'x':0}}", "/needy", "Missing the required member");
  }

  @JsonModel
  interface Composed {
    @JsonQuoted
    @EpochSeconds
    @EmptyAsNull
    @Nullable Instant at();

    @EmptyAsNull
    Patch<Integer> patch();

    @EmptyAsNull
    List<Optional<Integer>> list();

    @EmptyAsNull
    @JsonWrapped
    @JsonQuoted
    Optional<Integer> wrapped();

    @EmptyAsNull
    @JsonDefault
    default int size() {
      return 20;
    }
  }

  private static final JsonCodec<Composed> COMPOSED = EmptyAsNullTest_ComposedJson.CODEC;

  @Test
  void itComposesWithTheOtherForms() {
    assertWrittenBack(
        COMPOSED,
        "{'at':'','patch':false,'list':{},'wrapped':[],'size':''}",
        "{'at':'1.5','wrapped':{'value':''}}",
        "{'at':1.5,'wrapped':{'value':1}}",
        "{'wrapped':{}}",
        "{'wrapped':{'value':null}}",
        "{'wrapped':null}");
    Composed value = read(COMPOSED, "{'patch':'','list':[1,'',null],'size':[]}");
    assertThat(value.patch().isNull()).isTrue();
    assertThat(value.size()).isEqualTo(20);
    assertWritten(COMPOSED, value, "{'patch':'','list':[1,null,null],'size':[]}");
    assertWritten(
        COMPOSED,
        EmptyAsNullTest_ComposedJson.builder(value).patch(Patch.ofNull()).list(List.of()).build(),
        "{'patch':null,'list':[],'size':[]}");
  }

  @JsonModel
  record Reply<T>(@EmptyAsNull @Nullable T data) {}

  @Test
  void theCodecOfATypeArgumentIsAsked() {
    assertThat(
            read(EmptyAsNullTest_ReplyJson.codec(EmptyAsNullTest_NeedyJson.CODEC), "{'data':[]}")
                .data())
        .isNull();
    assertThat(
            read(EmptyAsNullTest_ReplyJson.codec(JsonCodecs.STRING.list()), "{'data':[]}").data())
        .isEmpty();
  }

  static final class Csv extends JsonCodec<List<String>> {
    @Override
    public @Nullable List<String> read(JsonReader reader) throws IOException {
      String text = reader.nextString();
      return text.equals("n/a") ? null : Arrays.asList(text.split(",", -1));
    }

    @Override
    public void write(List<String> value, JsonWriter writer) throws IOException {
      writer.value(String.join(",", value));
    }
  }

  @JsonModel
  interface Row {
    @JsonUsing(Csv.class)
    @Nullable List<String> maybe();

    @JsonUsing(Csv.class)
    List<List<String>> all();
  }

  @Test
  void aCustomCodecMayReturnNullOnlyWhereTheModelAllowsIt() {
    assertRewritten(EmptyAsNullTest_RowJson.CODEC, "{'maybe':'n/a'}", "{'maybe':null}");
    assertThat(read(EmptyAsNullTest_RowJson.CODEC, "{'maybe':'a,b'}").maybe())
        .containsExactly("a", "b")
        .isUnmodifiable();
    assertRefused(EmptyAsNullTest_RowJson.CODEC, "{'all':['n/a']}", "/all/0", "returned null");
  }

  @JsonModel
  interface Lines {
    @EmptyAsNull
    @OneOrMany
    @JsonUsing(Words.class)
    List<StringBuilder> lines();
  }

  @Test
  void theCodecOfALoneElementIsAskedToo() {
    assertThat(read(EmptyAsNullTest_LinesJson.CODEC, "{'lines':''}").lines()).hasSize(1);
    assertThat(read(EmptyAsNullTest_LinesJson.CODEC, "{'lines':false}").lines()).isEmpty();
  }
}
