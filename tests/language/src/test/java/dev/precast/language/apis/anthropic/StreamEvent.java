package dev.precast.language.apis.anthropic;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import org.jspecify.annotations.Nullable;

/** The data of one event, whose name repeats the tag. */
@JsonSubtypes
sealed interface StreamEvent {
  @JsonModel
  @JsonTag("message_start")
  record MessageStart(Message message) implements StreamEvent {}

  @JsonModel
  @JsonTag("content_block_start")
  record BlockStart(int index, Message.Block contentBlock) implements StreamEvent {}

  @JsonModel
  @JsonTag("content_block_delta")
  record BlockDelta(int index, Delta delta) implements StreamEvent {}

  @JsonModel
  @JsonTag("content_block_stop")
  record BlockStop(int index) implements StreamEvent {}

  @JsonModel
  @JsonTag("message_delta")
  record MessageDelta(Ending delta, Message.Usage usage) implements StreamEvent {}

  @JsonModel
  @JsonTag("message_stop")
  record MessageStop() implements StreamEvent {}

  @JsonModel
  @JsonTag("ping")
  record Ping() implements StreamEvent {}

  @JsonModel
  @JsonTag("error")
  record Failure(Problem error) implements StreamEvent {}

  @JsonModel
  record Problem(String type, String message) {}

  @JsonModel
  interface Ending {
    Message.@Nullable StopReason stopReason();

    @Nullable String stopSequence();
  }

  @JsonSubtypes
  sealed interface Delta {}

  @JsonModel
  @JsonTag("text_delta")
  record TextDelta(String text) implements Delta {}

  @JsonModel
  @JsonTag("input_json_delta")
  record InputDelta(String partialJson) implements Delta {}

  @JsonModel
  @JsonTag("thinking_delta")
  record ThinkingDelta(String thinking) implements Delta {}

  @JsonModel
  @JsonTag("signature_delta")
  record SignatureDelta(String signature) implements Delta {}
}
