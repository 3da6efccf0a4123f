package dev.precast.orcid;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A {@code /personal-details} response: the names and the biography of a {@link Person}. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface PersonalDetails extends OrcidBody {
  /** Returns when this was last changed. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant lastModifiedDate();

  /** Returns the name, or null if it is private. */
  @Nullable Name name();

  /** Returns the other names; the section is empty if the response has none. */
  @JsonDefault
  default OtherNames otherNames() {
    return OtherNamesJson.builder().build();
  }

  /** Returns the biography, or null if there is none or it is private. */
  @Nullable Biography biography();

  /** Returns where the API serves this, relative to its root. */
  @Nullable String path();
}
