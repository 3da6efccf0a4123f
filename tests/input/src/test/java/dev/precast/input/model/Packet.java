package dev.precast.input.model;

import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.Redacted;
import org.jspecify.annotations.Nullable;

/** Subtypes whose tags are numbers or booleans, or are not there. */
@JsonSubtypes(discriminator = "op")
public sealed interface Packet {
  @JsonModel
  @JsonTag(value = "10", quoted = false)
  non-sealed interface Relay extends Packet {
    Packet inner();
  }

  @JsonModel
  @JsonTag(value = "false", quoted = false)
  non-sealed interface Refusal extends Packet {
    @Redacted
    @Nullable Integer pin();
  }

  @JsonModel
  @JsonTag("10")
  record Text(String text) implements Packet {}

  @JsonModel
  @JsonFallback(untagged = true)
  non-sealed interface Plain extends Packet {
    @Nullable Packet inner();
  }
}
