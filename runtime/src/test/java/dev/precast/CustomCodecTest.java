package dev.precast;

import static dev.precast.Fixtures.TREE;
import static dev.precast.Fixtures.location;
import static dev.precast.Fixtures.reading;
import static dev.precast.Fixtures.refusal;
import static dev.precast.Fixtures.writing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.Fixtures.Read;
import dev.precast.Fixtures.Write;
import dev.precast.JsonValue.Kind;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CustomCodecTest {
  @Test
  void readsEveryKindOfToken() {
    JsonCodec<List<Object>> codec =
        reading(
            reader -> {
              List<Object> seen = new ArrayList<>();
              reader.beginObject();
              seen.add(reader.nextName());
              reader.beginArray();
              seen.addAll(List.of(reader.nextString(), reader.nextBoolean(), reader.nextInt()));
              seen.addAll(List.of(reader.nextLong(), reader.nextDouble(), reader.nextBigDecimal()));
              reader.nextNull();
              reader.skipValue();
              seen.addAll(List.of(JsonCodecs.LONG.list().read(reader), reader.hasNext()));
              reader.endArray();
              reader.endObject();
              return seen;
            });

    assertThat(codec.read("{\"k\":[\"s\",true,3.0,\"4\",0.5,1.10,null,{\"a\":[]},[7]]}"))
        .containsExactly("k", "s", true, 3, 4L, 0.5, new BigDecimal("1.10"), List.of(7L), false);
  }

  @Test
  void peeksAtEveryKind() {
    JsonCodec<Kind> codec =
        reading(
            reader -> {
              Kind kind = reader.peek();
              assertThat(TREE.read(reader).kind()).isEqualTo(kind);
              return kind;
            });

    assertThat(codec.list().read("[{},[],\"\",-1,0,true,false,null]"))
        .hasToString("[OBJECT, ARRAY, STRING, NUMBER, NUMBER, BOOLEAN, BOOLEAN, NULL]");
  }

  @Test
  void peeksAtAMemberWhereverItStands() {
    JsonCodec<String> codec =
        reading(reader -> reader.peekMember("t") + TREE.read(reader).asObject().size());

    assertThat(codec.list().read("[{\"t\":\"a\"},{\"x\":{\"t\":\"no\"},\"\\u0074\":\"b\"},{}]"))
        .containsExactly("a1", "b2", "null0");
    assertThat(codec.read("{\"t\":null}")).isEqualTo("null1");
    assertThat(location(refusal(codec, "{\"t\":1}"))).isEqualTo("/t 1:6");
  }

  @Test
  void writesEveryKindOfToken() {
    JsonCodec<String> codec =
        writing(
            (value, writer) -> {
              writer.beginObject().name(value).beginArray().value("s").value((String) null);
              writer.value(true).value(Long.MIN_VALUE).value(-0.0).value(new BigDecimal("1E+3"));
              TREE.write(TREE.read("{\"a\":[]}"), writer.nullValue());
              writer.endArray().name("empty").beginObject().endObject().endObject();
            });

    assertThat(codec.toJson("k"))
        .isEqualTo(
            "{\"k\":[\"s\",null,true,-9223372036854775808,-0.0,1E+3,null,{\"a\":[]}],\"empty\":{}}");
  }

  @Test
  void anErrorThatACodecCatchesStillEndsTheDocument() {
    List<Read<Object>> fallbacks = List.of(reader -> -1, JsonReader::nextString);
    for (Read<Object> fallback : fallbacks) {
      JsonCodec<Object> codec =
          reading(
              reader -> {
                try {
                  return reader.nextInt();
                } catch (JsonException e) {
                  return fallback.from(reader);
                }
              });
      for (String json : List.of("[1,,2]", "[1,2,]", "[1,\"abc", "[1,\"n/a\"]", "[1,true]")) {
        assertThat(refusal(codec.list(), json))
            .hasMessage(refusal(JsonCodecs.INTEGER.list(), json).getMessage());
      }
      assertThat(codec.list().read("[1,2]")).containsExactly(1, 2);
    }
    JsonCodec<String> writer = writing((value, out) -> refusal(() -> out.value(Double.NaN)));
    assertThat(refusal(() -> writer.list().toJson(List.of("a")))).hasMessageContaining("NaN");
  }

  @Test
  void anErrorThatIsOnlyMadeEndsNothing() {
    JsonCodec<Integer> lines = reading(reader -> reader.nextInt() + reader.error("odd").line());

    assertThat(lines.list().read("[10,\n20]")).containsExactly(11, 22);
  }

  @Test
  void anExcerptKeepsWholeCharactersAndEscapesTheRest() {
    assertThat(JsonException.excerpt("𠮷é\n\u202e\udb40\udc01\ud800", 20))
        .isEqualTo("𠮷é\\u000a\\u202e\\udb40\\udc01\\ud800");
    assertThat(JsonException.excerpt("😀".repeat(9), 4)).isEqualTo("😀\\ud83d...\\ude00");
  }

  @Test
  void aReaderIsHeldToOneWholeValue() {
    List<Read<Object>> faults =
        List.of(
            reader -> "read nothing",
            reader -> TREE.read(reader).toString() + TREE.read(reader),
            reader -> after(reader, JsonReader::beginArray),
            reader -> after(reader, JsonReader::beginArray, JsonReader::endArray),
            reader -> after(reader, JsonReader::beginArray, JsonReader::nextName),
            reader -> after(reader, JsonReader::skipValue, JsonReader::endArray),
            reader ->
                after(reader, JsonReader::beginArray, JsonReader::nextInt, JsonReader::endObject),
            reader -> TREE.read(reader).get("absent"));

    for (Read<Object> fault : faults) {
      assertThat(refusal(reading(fault).list(), "[[1],[2]]").pointer()).startsWith("/0");
    }
  }

  @Test
  void aWriterIsHeldToOneWellFormedValue() {
    List<Write<String>> faults =
        List.of(
            (value, writer) -> {},
            (value, writer) -> writer.value(1).value(2),
            (value, writer) -> writer.beginArray(),
            (value, writer) -> writer.value(1).endArray(),
            (value, writer) -> writer.name("a"),
            (value, writer) -> writer.beginArray().name("a"),
            (value, writer) -> writer.beginArray().endObject(),
            (value, writer) -> writer.beginObject().value(1),
            (value, writer) -> writer.beginObject().name("a").name("b"),
            (value, writer) -> writer.beginObject().name("a").endObject());

    for (Write<String> fault : faults) {
      assertThat(refusal(() -> writing(fault).list().toJson(List.of("x"))))
          .hasMessageContainingAll("one well-formed value", "(at /0");
    }
  }

  @Test
  void anErrorPointsAtTheLastTokenHoweverTheInputIsCut() {
    String json = "[ {\"t\":\"x\",\"a\":[\"y\",1]} ]";

    assertThat(errorAfter("[ \"text\" ]", JsonReader::nextString)).isEqualTo("/0 1:3");
    assertThat(errorAfter(json, JsonReader::peek)).isEqualTo("/0 1:3");
    assertThat(errorAfter(json, JsonReader::beginObject, JsonReader::nextName))
        .isEqualTo("/0/t 1:4");
    assertThat(errorAfter(json, JsonReader::skipValue)).isEqualTo("/0 1:23");
    assertThat(errorAfter(json, TREE::read)).isEqualTo("/0 1:23");
    assertThat(errorAfter(json, reader -> reader.peekMember("t"))).isEqualTo("/0 1:8");
    assertThat(errorAfter(json, reader -> reader.peekMember("absent"))).isEqualTo("/0 1:3");
    assertThat(
            errorAfter("[[1 ]]", JsonReader::beginArray, JsonReader::nextInt, JsonReader::endArray))
        .isEqualTo("/0 1:5");
  }

  @Test
  void whatACodecThrowsGetsALocation() {
    JsonCodec<Integer> parsing = reading(reader -> Integer.valueOf(reader.nextString()));
    IOException own = new IOException("no such colour");
    JsonCodec<String> failing =
        writing(
            (value, writer) -> {
              writer.beginObject().name(value);
              throw own;
            });

    JsonException read = refusal(parsing.list(), "[\"1\",\"x\"]");

    assertThat(read).hasCauseInstanceOf(NumberFormatException.class);
    assertThat(location(read)).isEqualTo("/1 1:8");
    assertThat(refusal(() -> failing.toJson("a/b")))
        .hasMessage("no such colour (at /a~1b)")
        .hasCause(own);
  }

  @Test
  void aWriterMakesErrorsWithItsPointer() {
    JsonCodec<String> codec =
        writing(
            (value, writer) -> {
              throw writer.beginArray().value(1).value(2).error("Too many");
            });

    assertThat(refusal(() -> codec.toJson(""))).hasMessage("Too many (at /1)").hasNoCause();
  }

  @Test
  void aCodecMayReadAndWriteOtherDocumentsMeanwhile() {
    JsonCodec<JsonValue> embedded =
        Fixtures.codec(
            reader -> TREE.read(Fixtures.utf8(reader.nextString())),
            (value, writer) -> writer.value(TREE.toJson(value)));
    String json = "[\"{\\\"é\\\":[1]}\",\"[2]\"]";

    assertThat(embedded.list().toJson(embedded.list().read(json))).isEqualTo(json);
    assertThat(refusal(() -> embedded.list().read("[\"1\",\"[?]\"]")))
        .hasMessageContainingAll("(at /0, line 1, column 2)", "(at /1, line 1, column 10)");
  }

  @Test
  void theOuterCodecsOptionsGovern() {
    JsonCodec<JsonValue> outer = reading(Fixtures.LAST_WINS::read);

    assertThat(refusal(outer, "{\"a\":1,\"a\":2}")).hasMessageContaining("repeated");
  }

  private interface Step {
    void on(JsonReader reader) throws IOException;
  }

  private static JsonException after(JsonReader reader, Step... steps) throws IOException {
    for (Step step : steps) {
      step.on(reader);
    }
    return reader.error("Refused");
  }

  private static String errorAfter(String json, Step... steps) {
    JsonCodec<Object> codec =
        reading(
            reader -> {
              throw after(reader, steps);
            });
    return location(refusal(codec.list(), json));
  }
}
