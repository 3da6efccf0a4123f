package dev.precast.saved.second;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.Tagging;
import dev.precast.saved.Saved;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Subtypes without a tag, in wrappers, with literal tags, and flattened. */
final class ChoiceValues {
  @JsonModel
  record Choices(
      List<Content> contents,
      List<Filter> filters,
      List<Frame> frames,
      @JsonFlatten Frame frame,
      @JsonFlatten @Nullable Plan plan) {}

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface Content {}

  @JsonScalar
  record Text(String value) implements Content {}

  @JsonScalar
  record Parts(List<Content> value) implements Content {}

  @JsonModel
  record Image(URI url) implements Content {}

  @JsonModel
  record Pause(@JsonConstant("pause") @JsonMember(required = true) String kind)
      implements Content {}

  @JsonScalar
  @JsonFallback
  record AnyContent(JsonValue value) implements Content {}

  @JsonSubtypes(tagging = Tagging.WRAPPER)
  sealed interface Filter {}

  @JsonModel
  @JsonTag("range")
  record Range(int from, int to) implements Filter {}

  @JsonScalar
  record Not(Filter value) implements Filter {}

  @JsonModel
  @JsonFallback
  record AnyFilter(@JsonExtras Map<String, JsonValue> extras) implements Filter {}

  @JsonSubtypes(discriminator = "op")
  sealed interface Frame {}

  @JsonModel
  @JsonTag(value = "10", quoted = false)
  record Hello(int interval) implements Frame {}

  @JsonModel
  @JsonTag(value = "false", quoted = false)
  record Refusal() implements Frame {}

  @JsonModel
  @JsonFallback(untagged = true)
  record Plain(String note) implements Frame {}

  @JsonSubtypes(tagging = Tagging.WRAPPER)
  sealed interface Plan {}

  @JsonScalar
  @JsonTag("days")
  record Days(@JsonQuoted long value) implements Plan {}

  private ChoiceValues() {}

  static Stream<Saved<?>> files() {
    Choices full =
        new Choices(
            List.of(
                new Text("a"),
                new Parts(List.of(new Image(URI.create("urn:image")), new Parts(List.of()))),
                new Pause("pause"),
                new AnyContent(JsonValue.of(7))),
            List.of(new Not(new Range(1, 2)), new AnyFilter(Map.of("near", JsonValue.TRUE))),
            List.of(new Hello(5), new Refusal(), new Plain("no tag")),
            new Hello(6),
            new Days(30));
    Choices least = new Choices(List.of(), List.of(), List.of(), new Plain("no tag"), null);
    return Saved.inEachLayout("choices", ChoiceValues_ChoicesJson.CODEC, full, least);
  }
}
