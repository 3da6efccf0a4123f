package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertRewritten;
import static dev.precast.language.behaviour.Documents.assertUnwritable;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.Tagging;
import dev.precast.annotation.Unknown;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Tags that are names, numbers or booleans, or are not there. */
class TagsTest {
  @JsonSubtypes(tagging = Tagging.WRAPPER)
  sealed interface Shape {}

  @JsonModel
  @JsonTag("circle")
  record Circle(int radius) implements Shape {}

  @JsonScalar
  @JsonTag("id")
  record Id(@JsonQuoted long value) implements Shape {}

  @JsonScalar
  @JsonTag("not")
  record Not(Shape value) implements Shape {}

  private static final JsonCodec<Shape> SHAPE = TagsTest_ShapeJson.CODEC;

  @Test
  void aWrappersOnlyMemberNamesTheSubtype() {
    assertThat(read(SHAPE, "{'not':{'circle':{'radius':1}}}")).isEqualTo(new Not(new Circle(1)));
    assertWrittenBack(SHAPE, "{'not':{'circle':{'radius':1}}}", "{'id':'7'}");
    assertWritten(TagsTest_CircleJson.CODEC, new Circle(1), "{'radius':1}");
    assertRefused(
        SHAPE, "{'not':{'circle':{'radius':'x'}}}", "/not/circle/radius", "Expected an integer");
  }

  @Test
  void aWrapperHasExactlyOneMember() {
    assertRefused(
        SHAPE, "{}", "", "Expected exactly one of the members [circle, id, not] but found none");
    assertRefused(SHAPE, "{'id':1,'circle':{'radius':1}}", "/circle", "but found a second");
    assertRefused(SHAPE, "{'id':1,'id':2}", "/id", "repeated");
    assertRefused(SHAPE, "{'cirle':{}}", "/cirle", "did you mean 'circle'");
  }

  @JsonSubtypes(tagging = Tagging.WRAPPER)
  sealed interface Open {}

  @JsonModel
  record Known() implements Open {}

  @JsonModel
  @JsonFallback
  record Rest(@JsonExtras Map<String, JsonValue> extras) implements Open {}

  @Test
  void aWrappersFallbackKeepsTheWholeObject() {
    assertWrittenBack(TagsTest_OpenJson.CODEC, "{'Known':{}}", "{'star':{'points':5}}", "{}");
    assertThat(read(TagsTest_OpenJson.CODEC, "{'star':1}")).isInstanceOf(Rest.class);
  }

  @JsonSubtypes(discriminator = "op")
  sealed interface Frame {}

  @JsonModel
  @JsonTag(value = "10", quoted = false)
  record Hello(int interval) implements Frame {}

  @JsonModel
  @JsonTag("10")
  record Quoted() implements Frame {}

  @JsonModel
  @JsonTag(value = "false", quoted = false)
  record Refusal() implements Frame {}

  @Test
  void aTagMayBeANumberOrABoolean() {
    JsonCodec<Frame> codec = TagsTest_FrameJson.CODEC;
    assertWrittenBack(codec, "{'op':10,'interval':1}", "{'op':'10'}", "{'op':false}");
    assertThat(read(codec, "{'interval':1,'op':1e1}")).isEqualTo(new Hello(1));
    assertRefused(
        codec, "{'op':11}", "/op", "Expected one of [10, '10', false] but found the number 11");
    assertRefused(codec, "{'op':'false'}", "/op", "but found the string 'false'");
    assertRefused(codec, "{'op':null}", "/op", "but found null");
    assertRefused(codec, "{}", "", "Missing the member 'op'");
    assertRefused(TagsTest_HelloJson.CODEC, "{'op':11,'interval':1}", "/op", "Expected 10");
  }

  @JsonSubtypes(discriminator = "op")
  sealed interface Code {}

  @JsonModel
  @JsonTag(value = "0", quoted = false)
  record Zero() implements Code {}

  @JsonModel
  @JsonFallback
  record AnyCode(int op) implements Code {}

  @Test
  void aFallbackKeepsAnUnknownNumber() {
    assertThat(read(TagsTest_CodeJson.CODEC, "{'op':7}")).isEqualTo(new AnyCode(7));
    assertWrittenBack(TagsTest_CodeJson.CODEC, "{'op':7}", "{'op':0}");
  }

  @JsonSubtypes
  sealed interface Item {}

  @JsonModel
  record Call() implements Item {}

  @JsonModel
  @JsonFallback
  record Unheard(String type) implements Item {}

  @JsonModel
  @JsonTag("message")
  @JsonFallback(untagged = true)
  non-sealed interface Message extends Item {
    String text();
  }

  @Test
  void aFallbackMayTakeWhatHasNoTag() {
    JsonCodec<Item> codec = TagsTest_ItemJson.CODEC;
    assertWrittenBack(
        codec,
        "{'text':'a'}",
        "{'type':'message','text':'a'}",
        "{'type':'new'}",
        "{'type':'Call'}");
    assertRewritten(codec, "{'type':null,'text':'a'}", "{'text':'a'}");
    assertWritten(
        codec, TagsTest_MessageJson.builder().text("a").build(), "{'type':'message','text':'a'}");
  }

  @JsonSubtypes
  sealed interface Reply {}

  @JsonModel
  @JsonTag("error")
  record Refused() implements Reply {}

  @JsonModel
  @JsonFallback(untagged = true)
  record Plain(@JsonExtras Map<String, JsonValue> extras) implements Reply {}

  @Test
  void suchAFallbackMakesUpNoTag() {
    assertWrittenBack(
        TagsTest_ReplyJson.CODEC,
        "{}",
        "{'a':1}",
        "{'type':'new'}",
        "{'type':null}",
        "{'type':'error'}");
  }

  @JsonSubtypes
  sealed interface Method {}

  @JsonModel
  @JsonTag("card")
  record Card(String number) implements Method {}

  @JsonModel
  @JsonTag("bank")
  record Bank(String iban) implements Method {}

  @Test
  void aTagThatIsNullIsNotCalledMissing() {
    assertRefused(
        TagsTest_MethodJson.CODEC,
        "{'iban':'','type':null}",
        "/type",
        "Expected one of [bank, card] but found null");
  }

  @JsonModel
  interface Payment {
    int sum();

    @JsonFlatten
    @Nullable Method method();

    @JsonFlatten
    Optional<Shape> shape();

    @JsonExtras
    Map<String, JsonValue> extras();
  }

  @JsonModel(unknown = Unknown.REJECT)
  record Strict(@JsonFlatten Method method) {}

  @Test
  void aParentMayBeFlattened() {
    JsonCodec<Payment> codec = TagsTest_PaymentJson.CODEC;
    String text = "{'sum':1,'type':'card','number':'4','circle':{'radius':2},'x':0}";

    assertThat(read(codec, text).method()).isEqualTo(new Card("4"));
    assertThat(read(codec, text).shape()).contains(new Circle(2));
    assertWrittenBack(codec, text, "{'sum':1}");
    assertRefused(codec, "{'sum':1,'number':'4'}", "", "Missing the member 'type'");
    assertRefused(codec, "{'sum':1,'type':'card','number':4}", "/number", "Expected a string");
  }

  @Test
  void theMembersOfOtherSubtypesAreUnknown() {
    String text = "{'sum':1,'type':'card','number':'4','iban':null}";
    Payment payment = read(TagsTest_PaymentJson.CODEC, text);

    assertWritten(
        TagsTest_PaymentJson.CODEC,
        TagsTest_PaymentJson.builder(payment).extras(payment.extras()).build(),
        text);
    assertUnwritable(
        TagsTest_PaymentJson.CODEC,
        TagsTest_PaymentJson.builder(payment).method(new Bank("b")).build(),
        "",
        "\"iban\", a declared member");
    assertRefused(
        TagsTest_StrictJson.CODEC, "{'type':'card','number':'4','iban':''}", "/iban", "is unknown");
    assertWrittenBack(TagsTest_StrictJson.CODEC, "{'type':'card','number':'4'}");
  }
}
