package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Who contributed some data, when and why. */
@JsonModel
public interface Attribution extends Node {
  /** Returns the {@link Agent} that made the latest change. */
  @Nullable ResourceReference contributor();

  /** Returns the {@link Agent} that first entered the data. */
  @Nullable ResourceReference creator();

  /** Returns when the data last changed. */
  @JsonUsing(TimestampCodec.class)
  @Nullable Instant modified();

  /** Returns when the data was first entered. */
  @JsonUsing(TimestampCodec.class)
  @Nullable Instant created();

  /** Returns the contributor's reason for the change. */
  @Nullable String changeMessage();
}
