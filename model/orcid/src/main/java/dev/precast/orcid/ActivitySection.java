package dev.precast.orcid;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonOptional;
import dev.precast.annotation.JsonWrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A section of {@link Activities}, which also has an endpoint of its own.
 *
 * @param <T> the type of the summaries
 */
public interface ActivitySection<T extends ActivityItem> extends OrcidBody {
  /** Returns when something in the section was last changed. */
  @JsonWrapped
  @EpochMillis
  @JsonOptional
  @Nullable Instant lastModifiedDate();

  /** Returns where the API serves this, relative to its root. */
  @JsonOptional
  @Nullable String path();

  /**
   * Returns each activity once, as its {@linkplain SummaryGroup#preferredSummary() preferred
   * summary}, in the order of the JSON. Each call makes a new list.
   */
  List<T> preferredSummaries();
}
