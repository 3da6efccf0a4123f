package dev.precast.language.apis.anthropic;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
interface Message {
  String id();

  @JsonConstant("message")
  String type();

  @JsonConstant("assistant")
  String role();

  String model();

  List<Block> content();

  @Nullable StopReason stopReason();

  @Nullable String stopSequence();

  Usage usage();

  enum StopReason {
    END_TURN,
    MAX_TOKENS,
    STOP_SEQUENCE,
    TOOL_USE,
    PAUSE_TURN,
    REFUSAL
  }

  @JsonModel
  interface Usage {
    @Nullable Integer inputTokens();

    @Nullable Integer cacheCreationInputTokens();

    @Nullable Integer cacheReadInputTokens();

    int outputTokens();

    @Nullable ServiceTier serviceTier();
  }

  enum ServiceTier {
    STANDARD,
    PRIORITY,
    BATCH
  }

  @JsonSubtypes
  sealed interface Block {}

  @JsonModel
  @JsonTag("text")
  record Text(String text) implements Block {}

  @JsonModel
  @JsonTag("thinking")
  record Thinking(String thinking, @Nullable String signature) implements Block {}

  @JsonModel
  @JsonTag("tool_use")
  non-sealed interface ToolUse extends Block {
    String id();

    String name();

    @Nullable Caller caller();

    /** The tool's own schema describes it. */
    Map<String, JsonValue> input();
  }

  @JsonModel
  interface Caller {
    String type();

    @Nullable String toolId();
  }
}
