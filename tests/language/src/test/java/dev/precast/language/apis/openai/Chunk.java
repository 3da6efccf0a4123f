package dev.precast.language.apis.openai;

import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonModel;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The data of one event. */
@JsonModel
interface Chunk {
  String id();

  @JsonConstant("chat.completion.chunk")
  String object();

  @EpochSeconds
  Instant created();

  String model();

  @Nullable String serviceTier();

  @Nullable String systemFingerprint();

  List<Choice> choices();

  @Nullable Usage usage();

  @JsonModel
  interface Choice {
    int index();

    Delta delta();

    @Nullable Logprobs logprobs();

    @Nullable FinishReason finishReason();
  }

  enum FinishReason {
    STOP,
    LENGTH,
    TOOL_CALLS,
    CONTENT_FILTER,
    FUNCTION_CALL
  }

  @JsonModel
  interface Delta {
    @Nullable Role role();

    @Nullable String content();

    @Nullable String refusal();

    List<ToolCall> toolCalls();
  }

  enum Role {
    DEVELOPER,
    SYSTEM,
    USER,
    ASSISTANT,
    TOOL
  }

  /** A piece of a call. Only the first has the id, the type and the function's name. */
  @JsonModel
  interface ToolCall {
    int index();

    @Nullable String id();

    @Nullable ToolType type();

    FunctionCall function();
  }

  enum ToolType {
    FUNCTION
  }

  @JsonModel
  interface FunctionCall {
    @Nullable String name();

    String arguments();
  }

  @JsonModel
  interface Logprobs {
    List<Token> content();

    List<Token> refusal();
  }

  @JsonModel
  interface Token {
    String token();

    double logprob();

    List<Integer> bytes();

    List<Token> topLogprobs();
  }

  @JsonModel
  interface Usage {
    int promptTokens();

    int completionTokens();

    int totalTokens();

    @Nullable PromptDetails promptTokensDetails();

    @Nullable CompletionDetails completionTokensDetails();
  }

  @JsonModel
  interface PromptDetails {
    @Nullable Integer cachedTokens();

    @Nullable Integer audioTokens();
  }

  @JsonModel
  interface CompletionDetails {
    @Nullable Integer reasoningTokens();

    @Nullable Integer audioTokens();

    @Nullable Integer acceptedPredictionTokens();

    @Nullable Integer rejectedPredictionTokens();
  }
}
