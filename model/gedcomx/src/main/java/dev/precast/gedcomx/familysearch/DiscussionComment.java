package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.gedcomx.Agent;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.ResourceReference;
import dev.precast.gedcomx.TimestampCodec;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A comment in a discussion. */
@JsonModel
public interface DiscussionComment extends Node {
  /** Returns the text, which the specification's table calls {@code comment}. */
  @JsonMember(value = "text", aliases = "comment")
  @Nullable String text();

  /** Returns the {@link Agent} that wrote it. */
  @Nullable ResourceReference contributor();

  /** Returns when it was written. */
  @JsonUsing(TimestampCodec.class)
  @Nullable Instant created();
}
