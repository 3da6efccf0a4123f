package dev.precast.orcid;

import dev.precast.annotation.EmptyAsNull;
import dev.precast.annotation.JsonOptional;
import dev.precast.annotation.JsonQuoted;
import org.jspecify.annotations.Nullable;

/** A work, an affiliation, a funding, a peer review or a research resource, or a summary of one. */
public interface ActivityItem extends PutItem, OrcidBody {
  /** Returns the rank of this summary in its group, where the highest is the preferred one. */
  @Override
  @JsonQuoted
  @EmptyAsNull
  @JsonOptional
  @Nullable Long displayIndex();
}
