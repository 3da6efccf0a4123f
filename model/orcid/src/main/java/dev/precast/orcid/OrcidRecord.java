package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/**
 * A {@code /record} response. The preferences, the history and the activities are kept in {@link
 * #extras()}.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrcidRecord extends Extensible {
  /** Returns the researcher's iD. */
  OrcidIdentifier orcidIdentifier();

  /** Returns what {@code /person} would. */
  Person person();

  /** Returns where the API serves this, relative to its root. */
  @Nullable String path();
}
