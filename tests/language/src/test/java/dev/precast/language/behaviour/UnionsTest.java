package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.JsonCodecs;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonEnum;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.JsonTuple;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Tagging;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Subtypes that have no tag. */
class UnionsTest {
  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface Value {}

  @JsonScalar
  record Text(String value) implements Value {}

  @JsonScalar
  record Amount(long value) implements Value {}

  @JsonScalar
  record Flag(boolean value) implements Value {}

  @JsonScalar
  record Items(List<Value> value) implements Value {}

  @JsonModel
  record Box(Value content) implements Value {}

  @Test
  void theKindOfValueDecides() {
    JsonCodec<Value> codec = UnionsTest_ValueJson.CODEC;
    String text = "['1',-1,false,{'content':[]}]";

    assertThat(read(codec, text))
        .isEqualTo(
            new Items(
                List.of(
                    new Text("1"),
                    new Amount(-1),
                    new Flag(false),
                    new Box(new Items(List.of())))));
    assertWrittenBack(codec, text);
    assertRefused(
        codec,
        "[null]",
        "/0",
        "Expected an object or an array or a string or a number or a boolean but found null");
    assertRefused(codec, "[{'content':[0,1.5]}]", "/0/content/1", "Expected an integer");
    assertRefused(codec, "[{}]", "/0", "Missing the required member 'content'");
  }

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface Message {}

  @JsonModel
  record Request(int id, String method, @Nullable Message params) implements Message {}

  @JsonModel
  record Notice(@JsonMember(aliases = "m") String method) implements Message {}

  @JsonModel
  record Success(int id, JsonValue result) implements Message {}

  @JsonModel
  record Failure(@JsonMember(required = true) @Nullable Integer id, String error)
      implements Message {}

  private static final JsonCodec<Message> MESSAGE = UnionsTest_MessageJson.CODEC;

  @Test
  void amongObjectsTheRequiredMembersDecide() {
    assertThat(read(MESSAGE, "{'method':'a','id':1}")).isEqualTo(new Request(1, "a", null));
    assertThat(read(MESSAGE, "{'method':'a','other':1}")).isEqualTo(new Notice("a"));
    assertThat(read(MESSAGE, "{'m':'a'}")).isEqualTo(new Notice("a"));
    assertThat(read(MESSAGE, "{'id':1,'result':null}")).isEqualTo(new Success(1, JsonValue.NULL));
    assertThat(read(MESSAGE, "{'id':null,'error':'e'}")).isEqualTo(new Failure(null, "e"));
    assertThat(read(MESSAGE, "{'id':1,'result':2,'error':null}"))
        .isEqualTo(new Success(1, JsonValue.of(2)));
  }

  @Test
  void anObjectThatFitsNoneOrTwoIsAnError() {
    assertRefused(
        MESSAGE,
        "{'id':1}",
        "",
        "exactly one subtype, but fits none. Failure needs 'id', 'error'; Notice needs 'method';");
    assertRefused(MESSAGE, "{'id':1,'result':2,'error':'e'}", "", "but fits several");
    assertRefused(
        MESSAGE,
        "{'params':{'params':{'method':1},'id':1,'method':''},'id':1,'method':''}",
        "/params/params/method",
        "Expected a string");
  }

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface Choice {}

  @JsonEnum(naming = Naming.SNAKE_CASE)
  enum Mode implements Choice {
    AUTO,
    NONE
  }

  @JsonTuple
  record Pair(int a, int b) implements Choice {}

  @JsonModel
  record First(@JsonConstant(value = "1", quoted = false) int v) implements Choice {}

  @JsonModel
  record Second(@JsonConstant(value = "2", quoted = false) int v) implements Choice {}

  @JsonScalar
  @JsonFallback
  record Other(JsonValue value) implements Choice {}

  @JsonSubtypes
  sealed interface Tool extends Choice {}

  @JsonModel
  record Search(String query) implements Tool {}

  @JsonModel
  record Wait() implements Tool {}

  @Test
  void aSubtypeMayBeOfAnyKindAndAFallbackGetsTheRest() {
    Map<String, Class<?>> cases =
        Map.of(
            "'auto'",
            Mode.class,
            "[1,2]",
            Pair.class,
            "{'v':1}",
            First.class,
            "{'v':2}",
            Second.class,
            "{'type':'Search','query':'q'}",
            Search.class,
            "{'type':'Wait'}",
            Wait.class,
            "{'v':3}",
            Other.class,
            "1.50",
            Other.class,
            "null",
            Other.class);
    cases.forEach(
        (text, type) -> {
          assertThat(read(UnionsTest_ChoiceJson.CODEC, text)).isInstanceOf(type);
          assertWrittenBack(UnionsTest_ChoiceJson.CODEC, text);
        });
  }

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface Result<T> {}

  @JsonModel
  record Ok<T>(T data) implements Result<T> {}

  @JsonScalar
  record Reason(String value) implements Result<Object> {}

  @Test
  void theParentMayBeGeneric() {
    assertWrittenBack(UnionsTest_ResultJson.codec(JsonCodecs.INTEGER), "{'data':1}", "'no'");
  }

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface Versioned {}

  @JsonModel
  record Old(@JsonConstant("1") String v) implements Versioned {}

  @JsonModel
  record New(@JsonConstant("2") String v) implements Versioned {}

  @Test
  void theErrorShowsAConstantThatNoSubtypeHas() {
    assertRefused(
        UnionsTest_VersionedJson.CODEC,
        "{'v':3}",
        "",
        "fits none; its 'v' is 3. New needs 'v': '2'; Old needs 'v': '1'");
  }

  @JsonSubtypes(tagging = Tagging.WRAPPER)
  sealed interface Side {}

  @JsonScalar
  @JsonTag("left")
  record Left(Optional<String> value) implements Side {}

  @JsonScalar
  @JsonTag("right")
  record Right(int value) implements Side {}

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface Entry {}

  @JsonModel
  record Bare(int id) implements Entry {}

  @JsonModel
  record Sided(int id, @JsonFlatten Side side) implements Entry {}

  @JsonModel
  record Noted(int id, Left note) implements Entry {}

  @Test
  void aFlattenedWrapperAndARequiredNullTellSubtypesApartToo() {
    for (Entry entry :
        List.of(
            new Bare(1),
            new Sided(1, new Left(Optional.empty())),
            new Sided(1, new Right(2)),
            new Noted(1, new Left(Optional.empty())))) {
      assertThat(UnionsTest_EntryJson.CODEC.read(UnionsTest_EntryJson.CODEC.toJson(entry)))
          .isEqualTo(entry);
    }
  }
}
