package dev.precast.orcid;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What the researcher has written about themselves. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Biography extends Extensible {
  /** Returns when this was created. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant createdDate();

  /** Returns when this was last changed. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant lastModifiedDate();

  /** Returns the text. */
  @Nullable String content();

  /** Returns who may see this. */
  @Nullable Visibility visibility();

  /** Returns where the API serves this, relative to its root. */
  @Nullable String path();
}
