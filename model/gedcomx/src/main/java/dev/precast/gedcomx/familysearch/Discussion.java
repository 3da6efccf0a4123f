package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.gedcomx.Agent;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.ResourceReference;
import dev.precast.gedcomx.TimestampCodec;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A discussion among users. */
@JsonModel
public interface Discussion extends Node {
  /** Returns the title. */
  @Nullable String title();

  /** Returns the opening text. */
  @Nullable String details();

  /** Returns the {@link Agent} that began the discussion. */
  @Nullable ResourceReference contributor();

  /** Returns when it began. */
  @JsonUsing(TimestampCodec.class)
  @Nullable Instant created();

  /** Returns when it last changed. */
  @JsonUsing(TimestampCodec.class)
  @Nullable Instant modified();

  /** Returns how many comments it has, in this response or not. */
  @Nullable Integer numberOfComments();

  /** Returns the comments. */
  List<DiscussionComment> comments();
}
