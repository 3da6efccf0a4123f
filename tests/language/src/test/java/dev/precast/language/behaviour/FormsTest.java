package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertRewritten;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.Patch;
import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.IdentifierMap;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonShorthand;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.OneOrMany;
import java.net.URI;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Values that JSON spells in more than one way: wrapped, lone, bare or in an identifier map. */
class FormsTest {
  @JsonModel
  interface Wrappers {
    @JsonWrapped
    @Nullable String name();

    @JsonWrapped("items")
    List<Integer> list();

    @JsonWrapped
    @EpochMillis
    Patch<Instant> seen();
  }

  @JsonModel
  record Wrapped(@JsonWrapped int count, @JsonWrapped Optional<String> note) {}

  @JsonModel
  interface Link {
    @JsonShorthand
    String href();

    @Nullable String title();

    @JsonExtras
    Map<String, JsonValue> extras();
  }

  @JsonModel
  record Amount(@JsonShorthand int value, @Nullable String unit) {}

  @JsonModel
  interface Page {
    @OneOrMany
    List<Link> links();

    @JsonWrapped
    @OneOrMany
    Patch<List<String>> tags();
  }

  enum Kind {
    PRIMARY,
    @JsonMember("$")
    UNTYPED
  }

  @JsonModel
  interface Person {
    @IdentifierMap(singleValued = "PRIMARY")
    Map<Kind, List<URI>> ids();
  }

  @JsonModel
  record PersonRecord(@IdentifierMap(singleValued = "one") Map<String, List<String>> ids) {}

  private static final JsonCodec<Wrappers> WRAPPERS = FormsTest_WrappersJson.CODEC;
  private static final JsonCodec<Wrapped> WRAPPED = FormsTest_WrappedJson.CODEC;
  private static final JsonCodec<Link> LINK = FormsTest_LinkJson.CODEC;
  private static final JsonCodec<Page> PAGE = FormsTest_PageJson.CODEC;
  private static final JsonCodec<Person> PERSON = FormsTest_PersonJson.CODEC;

  @Test
  void aWrapperHoldsAnyKindOfMember() {
    String text = "{'name':{'value':'a'},'list':{'items':[1]},'seen':{'value':5}}";
    assertThat(read(WRAPPERS, text))
        .isEqualTo(
            FormsTest_WrappersJson.builder()
                .name("a")
                .list(1)
                .seen(Patch.of(Instant.ofEpochMilli(5)))
                .build());
    assertWrittenBack(WRAPPERS, text);
  }

  @Test
  void eachWayAWrapperSaysNullIsWrittenBackAndSurvivesACopy() {
    for (String text :
        List.of(
            "{'name':null,'list':{'items':null},'seen':{}}",
            "{'name':{'value':null},'list':{},'seen':null}",
            "{'name':{},'list':null,'seen':{'value':null}}")) {
      Wrappers read = read(WRAPPERS, text);
      assertThat(read).isEqualTo(FormsTest_WrappersJson.builder().seen(Patch.ofNull()).build());
      assertWritten(WRAPPERS, FormsTest_WrappersJson.builder(read).build(), text);
    }
  }

  @Test
  void settingAWrappedMemberForgetsHowItCame() {
    Wrappers read = read(WRAPPERS, "{'name':{'value':null},'seen':{'value':5}}");
    assertWritten(
        WRAPPERS,
        FormsTest_WrappersJson.builder(read).name(null).seen(Patch.ofNull()).build(),
        "{'seen':null}");
  }

  @Test
  void otherMembersOfAWrapperAreSkipped() {
    assertRewritten(
        WRAPPED,
        "{'count':{'a':{'value':2},'value':1,'z':0},'note':{'value':null}}",
        "{'count':{'value':1}}");
  }

  @Test
  void aFaultInAWrapperHasItsPlace() {
    assertRefused(WRAPPED, "{'count':1}", "/count", "Expected an object");
    assertRefused(WRAPPED, "{'count':{}}", "/count", "Missing the required member 'value'");
    assertRefused(WRAPPED, "{'count':{'value':null}}", "/count/value", "found null");
    assertRefused(WRAPPED, "{'count':{'value':1,'value':2}}", "/count/value", "is repeated");
  }

  @Test
  void aShorthandIsWrittenBackInTheFormItCameIn() {
    assertWrittenBack(LINK, "'a'", "{'href':'a'}", "{'href':'a','title':'t','x':1}");
    assertThat(read(LINK, "'a'")).isEqualTo(read(LINK, "{'href':'a'}"));
    assertWritten(LINK, FormsTest_LinkJson.builder().href("a").build(), "{'href':'a'}");
    assertRewritten(FormsTest_AmountJson.CODEC, "5", "{'value':5}");
    assertRefused(LINK.list(), "[true]", "/0", "Expected a string");
  }

  @Test
  void aBareValueStaysBareUntilItHasMoreToSay() {
    Link bare = read(LINK, "'a'");
    assertWritten(LINK, FormsTest_LinkJson.builder(bare).href("b").build(), "'b'");
    assertWritten(
        LINK, FormsTest_LinkJson.builder(bare).title("t").build(), "{'href':'a','title':'t'}");
    assertWritten(
        LINK,
        FormsTest_LinkJson.builder(bare).extras(Map.of("x", JsonValue.TRUE)).build(),
        "{'href':'a','x':true}");
  }

  @Test
  void aLoneElementIsWrittenBackLone() {
    assertWrittenBack(
        PAGE,
        "{'links':'a'}",
        "{'links':['a']}",
        "{'links':{'href':'a'}}",
        "{'links':[]}",
        "{'links':null}",
        "{'tags':{'value':'t'}}");
    Page lone = read(PAGE, "{'links':'a'}");
    assertThat(lone).isEqualTo(read(PAGE, "{'links':['a']}"));
    assertWritten(PAGE, FormsTest_PageJson.builder(lone).build(), "{'links':'a'}");
    assertWritten(
        PAGE, FormsTest_PageJson.builder().links(lone.links().get(0)).build(), "{'links':['a']}");
  }

  @Test
  void identifiersAreWrittenBackAsTheyCame() {
    assertWrittenBack(
        PERSON, "{'ids':{'$':'a','PRIMARY':['b']}}", "{'ids':{'PRIMARY':['a','b'],'$':[]}}");
    assertThat(read(PERSON, "{'ids':{'$':'a'}}").ids())
        .isEqualTo(Map.of(Kind.UNTYPED, List.of(URI.create("a"))));
    assertRefused(PERSON, "{'ids':{'$':['a',1]}}", "/ids/$/1", "Expected a string");
  }

  @Test
  void builtIdentifiersAreArraysUnlessTheirTypeIsSingleValued() {
    List<URI> one = List.of(URI.create("a"));
    Map<Kind, List<URI>> ids = new EnumMap<>(Map.of(Kind.PRIMARY, one, Kind.UNTYPED, one));
    assertWritten(
        PERSON,
        FormsTest_PersonJson.builder().ids(ids).build(),
        "{'ids':{'PRIMARY':'a','$':['a']}}");
    assertWritten(
        FormsTest_PersonRecordJson.CODEC,
        new PersonRecord(Map.of("one", List.of("a"))),
        "{'ids':{'one':'a'}}");
    Map<Kind, List<URI>> two = Map.of(Kind.PRIMARY, List.of(URI.create("a"), URI.create("b")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FormsTest_PersonJson.builder().ids(two))
        .withMessageContaining("PRIMARY is single-valued");
  }
}
