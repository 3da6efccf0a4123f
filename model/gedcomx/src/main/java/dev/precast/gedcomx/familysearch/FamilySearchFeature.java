package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.TimestampCodec;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A change to the API that a client can try before it takes effect. */
@JsonModel
public interface FamilySearchFeature extends Node {
  /** Returns the name by which a request asks for the feature. */
  @Nullable String name();

  /** Returns what changes. */
  @Nullable String description();

  /** Returns whether the feature is on. */
  @Nullable Boolean enabled();

  /** Returns when it will be turned on for everyone. */
  @JsonUsing(TimestampCodec.class)
  @Nullable Instant activationDate();
}
