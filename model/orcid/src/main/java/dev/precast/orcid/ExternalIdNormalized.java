package dev.precast.orcid;

import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** The normal form of an external identifier. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ExternalIdNormalized extends Extensible {
  /** Returns the identifier in its normal form. */
  @Nullable String value();

  /** Returns whether ORCID works the value out for each response instead of storing it. */
  @JsonMember("transient")
  @Nullable Boolean isTransient();
}
