package dev.precast.orcid;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How a record came about, and its state. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrcidHistory extends Extensible {
  /** Returns how the record was made. */
  @Nullable CreationMethod creationMethod();

  /** Returns when the researcher claimed a record that someone else had made. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant completionDate();

  /** Returns when the record was made. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant submissionDate();

  /** Returns when the record was last changed. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant lastModifiedDate();

  /** Returns whether the researcher has taken the record over. */
  @Nullable Boolean claimed();

  /** Returns who made the record, if the researcher did not. */
  @Nullable Source source();

  /** Returns when the record was deactivated, or null if it is active. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant deactivationDate();

  /** Returns whether any e-mail address is verified. */
  @Nullable Boolean verifiedEmail();

  /** Returns whether the primary e-mail address is verified. */
  @Nullable Boolean verifiedPrimaryEmail();

  /** Returns who may see this. */
  @Nullable Visibility visibility();
}
