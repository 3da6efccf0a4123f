package dev.precast.orcid;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/**
 * A {@code /record} response with everything typed, read in one pass. {@link OrcidRecord} is the
 * same response with the preferences, the history and the activities in its extras.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface FullRecord extends Extensible {
  /** Returns the researcher's iD. */
  OrcidIdentifier orcidIdentifier();

  /** Returns the researcher's settings. */
  @Nullable OrcidPreferences preferences();

  /** Returns how the record came about. */
  @Nullable OrcidHistory history();

  /** Returns what {@code /person} would, or null if the record has no person. */
  @Nullable Person person();

  /** Returns what {@code /activities} would; they are empty if the record has none. */
  @JsonMember("activities-summary")
  @JsonDefault
  default Activities activities() {
    return ActivitiesJson.builder().build();
  }

  /** Returns where the API serves this, relative to its root. */
  @Nullable String path();
}
