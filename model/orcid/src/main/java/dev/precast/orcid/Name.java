package dev.precast.orcid;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The researcher's name. Any part may be missing; see {@link Person#displayName()}. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Name extends Extensible {
  /** Returns when this was created. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant createdDate();

  /** Returns when this was last changed. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant lastModifiedDate();

  /** Returns the given names. */
  @JsonWrapped
  @Nullable String givenNames();

  /** Returns the family name, which not everyone has. */
  @JsonWrapped
  @Nullable String familyName();

  /** Returns the name that the researcher publishes under. */
  @JsonWrapped
  @Nullable String creditName();

  /** Returns other names listed here. Responses list them in {@link Person#otherNames()}. */
  @Nullable OtherNames otherNames();

  /** Returns who added this. */
  @Nullable Source source();

  /** Returns who may see this. */
  @Nullable Visibility visibility();

  /** Returns the researcher's bare iD, which ORCID gives as the path of a name. */
  @Nullable String path();
}
