package dev.precast.orcid;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The section of a person that lists keywords. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Keywords extends Extensible {
  /** Returns when this was last changed. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant lastModifiedDate();

  /** Returns the keywords that the caller may see. */
  List<Keyword> keyword();

  /** Returns where the API serves this, relative to its root. */
  @Nullable String path();

  /** Returns who may see this. */
  @Nullable Visibility visibility();
}
