package dev.precast.orcid;

import dev.precast.JsonException;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/**
 * A {@code /record} response. The preferences, the history and the activities are kept in {@link
 * #extras()}, and each is bound to its model when it is first asked for. To bind them while
 * reading, which saves a pass and the JSON's memory, read a {@link FullRecord}.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrcidRecord extends Extensible {
  /** Returns the researcher's iD. */
  OrcidIdentifier orcidIdentifier();

  /** Returns what {@code /person} would. */
  Person person();

  /** Returns where the API serves this, relative to its root. */
  @Nullable String path();

  /**
   * Returns what {@code /activities} would; they are empty if the record has none. Later calls
   * return the same value without binding it again, unless memory has run short.
   *
   * @throws JsonException if the JSON in the extras has the wrong shape
   */
  default Activities activities() {
    Activities activities = BoundExtra.ACTIVITIES.of(this);
    return activities != null ? activities : ActivitiesJson.builder().build();
  }

  /**
   * Returns how the record came about.
   *
   * @throws JsonException if the JSON in the extras has the wrong shape
   */
  default @Nullable OrcidHistory history() {
    return BoundExtra.HISTORY.of(this);
  }

  /**
   * Returns the researcher's settings.
   *
   * @throws JsonException if the JSON in the extras has the wrong shape
   */
  default @Nullable OrcidPreferences preferences() {
    return BoundExtra.PREFERENCES.of(this);
  }
}
