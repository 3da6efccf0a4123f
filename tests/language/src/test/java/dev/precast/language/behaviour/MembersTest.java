package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertRewritten;
import static dev.precast.language.behaviour.Documents.assertUnwritable;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;
import static dev.precast.language.behaviour.Documents.json;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Unknown;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** How members are named, and what becomes of unknown and repeated ones. */
class MembersTest {
  interface Names {
    int putCode();

    int getHomeURLText();

    boolean isPrivate();

    int address2();

    @JsonMember("Own Name")
    int renamed();
  }

  @JsonModel
  interface Declared extends Names {}

  @JsonModel(naming = Naming.KEBAB_CASE)
  interface Kebab extends Names {}

  @JsonModel(naming = Naming.SNAKE_CASE)
  interface Snake extends Names {}

  @JsonModel(naming = Naming.PASCAL_CASE)
  interface Pascal extends Names {}

  @JsonModel
  record NoGetters(int getter, boolean isOpen) {}

  @JsonModel
  record Pair(int left, int right) {}

  @JsonModel
  interface AlmostGetters {
    int getter();

    int get();

    boolean island();

    String isDone();
  }

  @JsonModel
  interface Open {
    @JsonMember(aliases = {"title", "label"})
    @Nullable String name();

    @JsonExtras
    Map<String, JsonValue> extras();

    List<byte[]> blobs();

    @Nullable Open child();
  }

  @JsonModel
  record OpenRecord(@JsonExtras Map<String, JsonValue> extras, int id) {}

  @JsonModel(unknown = Unknown.REJECT)
  record Closed(int count, @Nullable NoGetters inner) {}

  private static final JsonCodec<Open> OPEN = MembersTest_OpenJson.CODEC;

  @Test
  void namingSpellsEveryAccessorThatHasNoNameOfItsOwn() {
    String rest = "'Own Name':4}";
    assertWrittenBack(
        MembersTest_DeclaredJson.CODEC,
        "{'putCode':1,'homeURLText':2,'private':true,'address2':3," + rest);
    assertWrittenBack(
        MembersTest_KebabJson.CODEC,
        "{'put-code':1,'home-url-text':2,'private':true,'address2':3," + rest);
    assertWrittenBack(
        MembersTest_SnakeJson.CODEC,
        "{'put_code':1,'home_url_text':2,'private':true,'address2':3," + rest);
    assertWrittenBack(
        MembersTest_PascalJson.CODEC,
        "{'PutCode':1,'HomeURLText':2,'Private':true,'Address2':3," + rest);
  }

  @Test
  void aNameThatOnlyLooksLikeAGettersIsKept() {
    assertWrittenBack(MembersTest_NoGettersJson.CODEC, "{'getter':1,'isOpen':true}");
    assertWrittenBack(
        MembersTest_AlmostGettersJson.CODEC, "{'getter':1,'get':2,'island':true,'isDone':'x'}");
  }

  @Test
  void aNameIsComparedInFullAfterItsEscapes() {
    assertRewritten(OPEN, "{'n\\u0061me':'a'}", "{'name':'a'}");
    assertThat(read(OPEN, "{'nam':1,'names':2,'Name':3}").extras())
        .containsOnlyKeys("nam", "names", "Name");
  }

  @Test
  void anAliasIsReadAndNeverWritten() {
    assertRewritten(OPEN, "{'label':'a'}", "{'name':'a'}");
    assertRewritten(OPEN, "{'name':'a','title':'a'}", "{'name':'a'}");
    assertRefused(OPEN, "{'name':'a','title':'b'}", "/title", "is repeated with a different value");
  }

  @Test
  void unknownMembersAreSkippedButStillChecked() {
    JsonCodec<NoGetters> codec = MembersTest_NoGettersJson.CODEC;
    assertRewritten(
        codec, "{'getter':1,'x':[{'getter':2}],'isOpen':true}", "{'getter':1,'isOpen':true}");
    assertRefused(codec, "{'getter':1,'x':[1,],'isOpen':true}", "/x/1", "comma");
  }

  @Test
  void rejectRefusesUnknownMembersOfItsOwnObjectOnly() {
    JsonCodec<Closed> codec = MembersTest_ClosedJson.CODEC;
    assertRefused(codec, "{'cuont':1}", "/cuont", "is unknown; did you mean 'count'?");
    assertThat(read(codec, "{'count':1,'inner':{'x':0,'getter':2,'isOpen':true}}"))
        .isEqualTo(new Closed(1, new NoGetters(2, true)));
  }

  @Test
  void extrasAreWrittenInTheirOrderAfterTheDeclaredMembers() {
    assertRewritten(
        OPEN,
        "{'z':1.50,'blobs':[],'a':null,'name':'n'}",
        "{'name':'n','blobs':[],'z':1.50,'a':null}");
    assertRewritten(
        MembersTest_OpenRecordJson.CODEC, "{'extras':[{}],'id':1}", "{'id':1,'extras':[{}]}");
  }

  @Test
  void extrasMayNotHoldADeclaredNameOrAlias() {
    for (String key : List.of("name", "label")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> MembersTest_OpenJson.builder().extras(Map.of(key, JsonValue.TRUE)))
          .withMessageContaining(key);
    }
    OpenRecord clashing = new OpenRecord(Map.of("id", JsonValue.TRUE), 1);
    assertThatThrownBy(() -> MembersTest_OpenRecordJson.CODEC.toJson(clashing))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("may not hold \"id\"");
  }

  @Test
  void aRepeatWithAnEqualValueIsAccepted() {
    String members = "'name':null,'blobs':['AQ=='],'child':{'name':'c'},'x':1";
    assertWritten(OPEN, OPEN.read(json("{" + members + "," + members + "}")), "{" + members + "}");
  }

  @Test
  void aRepeatWithAnotherValueIsAnErrorUnlessTheLastIsToWin() {
    JsonCodec<Open> lenient = OPEN.with(JsonOptions.DEFAULT.withLastMemberWins(true));
    for (List<String> row :
        List.of(
            List.of("name", "'a'", "null"),
            List.of("blobs", "['AQ==']", "['Ag==']"),
            List.of("child", "{}", "{'x':1}"),
            List.of("x", "1", "2"))) {
      String name = "'" + row.get(0) + "':";
      String text = "{" + name + row.get(1) + "," + name + row.get(2) + "}";
      assertRefused(OPEN, text, "/" + row.get(0), "'" + row.get(0) + "' is repeated");
      assertWritten(OPEN, lenient.read(json(text)), "{" + name + row.get(2) + "}");
    }
  }

  @Test
  void aPairIsReadInEitherOrderAndARepeatIsNoticedInBoth() {
    JsonCodec<Pair> codec = MembersTest_PairJson.CODEC;
    // The reader's fast path needs a word of input behind each name.
    String padding = " ".repeat(16);
    for (String members : List.of("'left':1,'right':2", "'right':2,'left':1")) {
      assertThat(codec.read(json("{" + members + "}" + padding))).isEqualTo(new Pair(1, 2));
      for (String name : List.of("left", "right")) {
        String text = "{" + members + ",'" + name + "':3}" + padding;
        assertRefused(codec, text, "/" + name, "'" + name + "' is repeated");
      }
    }
  }

  @Test
  void anErrorHasThePointerLineAndColumnOfTheValue() {
    JsonException e =
        catchThrowableOfType(
            JsonException.class, () -> OPEN.read(json("{'child':\n{'child':{'name':7}}}")));
    assertThat(e)
        .hasMessageStartingWith("Expected a string but found")
        .hasMessageEndingWith("(at /child/child/name, line 2, column 18)");
  }

  @Test
  void aRecursiveModelGoesAsDeepAsTheLimitAndNoFurther() {
    String deepest = "{'child':".repeat(499) + "{}" + "}".repeat(499);
    Open open = OPEN.read(json(deepest));
    assertWritten(OPEN, open, deepest);
    assertThat(open).isEqualTo(OPEN.read(json(deepest)));
    assertRefused(OPEN, "{'child':" + deepest + "}", "/child".repeat(500), "500");
    assertUnwritable(
        OPEN, MembersTest_OpenJson.builder().child(open).build(), "/child".repeat(500), "500");
  }
}
