package dev.precast.orcid;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonOptional;
import dev.precast.annotation.JsonWrapped;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The members that all the items of a person's sections have. */
// A codec reads fastest in declared order, and ORCID writes an item's own members after "source".
// So each item declares the later members again, in the place where they come.
public interface PutItem extends Extensible {
  /** Returns when this was created. */
  @JsonWrapped
  @EpochMillis
  @JsonOptional
  @Nullable Instant createdDate();

  /** Returns when this was last changed. */
  @JsonWrapped
  @EpochMillis
  @JsonOptional
  @Nullable Instant lastModifiedDate();

  /** Returns who added this. */
  @JsonOptional
  @Nullable Source source();

  /** Returns who may see this. */
  @JsonOptional
  @Nullable Visibility visibility();

  /** Returns where the API serves this item; an e-mail has no path. */
  @JsonOptional
  @Nullable String path();

  /** Returns the number that names this item in an update or a deletion; an e-mail has none. */
  @JsonOptional
  @Nullable Long putCode();

  /** Returns the rank that the researcher gave this item; the highest is shown first. */
  @JsonOptional
  @Nullable Long displayIndex();
}
