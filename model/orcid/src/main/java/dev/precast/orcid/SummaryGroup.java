package dev.precast.orcid;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonOptional;
import dev.precast.annotation.JsonWrapped;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The versions of one activity that different sources added. ORCID groups them by their
 * identifiers.
 *
 * @param <T> the type of the summaries
 */
public interface SummaryGroup<T extends ActivityItem> extends OrcidBody {
  /** Returns when a version was last changed. */
  @JsonWrapped
  @EpochMillis
  @JsonOptional
  @Nullable Instant lastModifiedDate();

  /** Returns the identifiers that hold the group together. */
  @JsonDefault
  default ExternalIds externalIds() {
    return ExternalIdsJson.builder().build();
  }

  /** Returns a summary of each version, in the order of the JSON. */
  List<T> summaries();

  /**
   * Returns the version to show, or null if the group is empty. It is the first of those with the
   * highest display index. A summary without an index ranks below all that have one.
   */
  default @Nullable T preferredSummary() {
    Comparator<T> byRank =
        Comparator.comparing(
            ActivityItem::displayIndex, Comparator.nullsFirst(Comparator.naturalOrder()));
    T best = null;
    for (T summary : summaries()) {
      if (best == null || byRank.compare(summary, best) > 0) {
        best = summary;
      }
    }
    return best;
  }
}
