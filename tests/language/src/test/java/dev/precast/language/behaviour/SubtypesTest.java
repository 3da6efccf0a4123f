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

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.Unknown;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Polymorphism. */
class SubtypesTest {
  @JsonSubtypes
  sealed interface Shape {}

  sealed interface Round extends Shape {}

  @JsonModel(unknown = Unknown.REJECT)
  @JsonTag("circle")
  record Circle(int radius) implements Round {}

  @JsonModel
  non-sealed interface Group extends Shape {
    Tree<Shape> parts();

    @JsonExtras
    Map<String, JsonValue> extras();
  }

  @JsonModel
  record Tree<T>(List<T> leaves) {}

  @JsonSubtypes(
      value = {Click.class, DoubleClick.class, OtherEvent.class},
      discriminator = "@event")
  interface Event {
    long at();
  }

  @JsonModel
  interface Click extends Event {}

  @JsonModel
  interface DoubleClick extends Click {
    int gap();
  }

  @JsonModel
  @JsonFallback
  interface OtherEvent extends Event {
    @JsonExtras
    Map<String, JsonValue> extras();
  }

  @JsonSubtypes
  sealed interface Result<T> {}

  @JsonModel
  record Ok<V>(V value) implements Result<V> {}

  @JsonModel
  @JsonFallback
  record Failed<V>(String type) implements Result<V> {}

  @JsonSubtypes
  sealed interface Signal {}

  @JsonModel
  @JsonFallback
  record Noise() implements Signal {}

  @JsonSubtypes(OtherPet.class)
  interface Pet {}

  @JsonModel
  @JsonFallback
  @JsonTag("other")
  interface OtherPet extends Pet {
    @Nullable String type();
  }

  @JsonSubtypes
  sealed interface Tool {}

  @JsonModel
  @JsonFallback
  record OtherTool(Optional<String> type) implements Tool {}

  @JsonSubtypes(OtherPlant.class)
  interface Plant {}

  @JsonModel
  @JsonFallback
  interface OtherPlant extends Plant {
    @JsonDefault
    default String type() {
      return "weed";
    }
  }

  private static final JsonCodec<Shape> SHAPE = SubtypesTest_ShapeJson.CODEC;
  private static final JsonCodec<Event> EVENT = SubtypesTest_EventJson.CODEC;

  @Test
  void theTagMayStandAnywhereAndIsWrittenFirst() {
    assertThat(read(SHAPE, "{'type':'circle','radius':1}")).isEqualTo(new Circle(1));
    assertRewritten(
        SHAPE,
        "{'x':{'type':'circle'},'parts':{'leaves':[{'radius':1,'type':'circle'}]},'type':'Group'}",
        "{'type':'Group','parts':{'leaves':[{'type':'circle','radius':1}]},'x':{'type':'circle'}}");
  }

  @Test
  void aMissingOrUnknownTagListsTheKnownOnes() {
    assertRefused(
        SHAPE.list(), "[{'radius':1}]", "/0", "Missing the member 'type', which must be one of [");
    assertRefused(SHAPE.list(), "[{'type':'Circle'}]", "/0/type", "circle");
    assertRefused(SHAPE, "{'type':1}", "/type", "Expected a string");
    assertRefused(SHAPE, "[]", "", "Expected an object");
  }

  @Test
  void aFaultBeforeTheTagHasItsOwnPlace() {
    assertRefused(
        SHAPE,
        "{'parts':{'leaves':[{'radius':'x','type':'circle'}]},'type':'Group'}",
        "/parts/leaves/0/radius",
        "Expected ");
  }

  @Test
  void aRepeatedTagMustAgreeUnlessTheLastIsToWin() {
    assertThat(SHAPE.read(json("{'type':'circle','radius':1,'type':'circle'}")))
        .isEqualTo(new Circle(1));
    String text = "{'type':'Group','radius':1,'type':'circle'}";
    assertRefused(SHAPE, text, "/type", "is repeated");
    assertThat(SHAPE.with(JsonOptions.DEFAULT.withLastMemberWins(true)).read(json(text)))
        .isEqualTo(new Circle(1));
  }

  @Test
  void aSubtypesOwnCodecNeedsNoTagButRefusesAnothers() {
    JsonCodec<Circle> codec = SubtypesTest_CircleJson.CODEC;
    assertRewritten(codec, "{'radius':1}", "{'type':'circle','radius':1}");
    assertRefused(
        codec, "{'type':'Group','radius':1}", "/type", "Expected 'circle' but found 'Group'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SubtypesTest_GroupJson.builder().extras(Map.of("type", JsonValue.TRUE)));
  }

  @Test
  void aSubtypeOfASubtypeKeepsItsOwnTagAndMembers() {
    assertWrittenBack(
        EVENT, "{'@event':'Click','at':1}", "{'@event':'DoubleClick','at':1,'gap':2}");
  }

  @Test
  void aUsersOwnImplementationIsWrittenAsTheSubtypeThatItIs() {
    Click click = () -> 5;
    assertWritten(EVENT, click, "{'@event':'Click','at':5}");
    Event unlisted = () -> 5;
    assertUnwritable(
        EVENT.list(), List.of(unlisted), "/0", "none of the subtypes that Event lists");
  }

  @Test
  void aFallbackKeepsAnUnknownTagIfItHasAPlaceForIt() {
    assertWrittenBack(EVENT, "{'at':1,'@event':'Scroll','by':2}");
    assertWrittenBack(SubtypesTest_ResultJson.codec(SHAPE), "{'type':'Timeout'}");
    assertRewritten(SubtypesTest_SignalJson.CODEC, "{'type':'Hum','hz':50}", "{'type':'Noise'}");
    assertWritten(
        EVENT,
        SubtypesTest_OtherEventJson.builder().at(1).build(),
        "{'@event':'OtherEvent','at':1}");
    assertRefused(EVENT, "{'at':1}", "", "Missing the member '@event'");
  }

  @Test
  void aFallbackWhoseTagMemberIsEmptyStillWritesATagThatItsParentReads() {
    JsonCodec<Pet> pets = SubtypesTest_PetJson.CODEC;
    assertWritten(pets, SubtypesTest_OtherPetJson.builder().build(), "{'type':'other'}");
    assertRewritten(SubtypesTest_OtherPetJson.CODEC, "{'type':null}", "{'type':'other'}");
    assertWrittenBack(pets, "{'type':'other'}", "{'type':'newt'}");
    assertWritten(
        SubtypesTest_ToolJson.CODEC, new OtherTool(Optional.empty()), "{'type':'OtherTool'}");
    assertWritten(
        SubtypesTest_PlantJson.CODEC,
        SubtypesTest_OtherPlantJson.builder().build(),
        "{'type':'weed'}");
  }

  @Test
  void aGenericParentPassesItsCodecOn() {
    assertThat(
            read(
                SubtypesTest_ResultJson.codec(SHAPE),
                "{'type':'Ok','value':{'type':'circle','radius':1}}"))
        .isEqualTo(new Ok<>(new Circle(1)));
  }
}
