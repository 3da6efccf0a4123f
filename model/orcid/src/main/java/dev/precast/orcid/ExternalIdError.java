package dev.precast.orcid;

import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** Why ORCID could not bring an identifier into a normal form. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ExternalIdError extends Extensible {
  /** Returns ORCID's code for the error, such as {@code "8001"}. */
  @Nullable String errorCode();

  /** Returns the explanation. */
  @Nullable String errorMessage();

  /** Returns whether ORCID works this out for each response instead of storing it. */
  @JsonMember("transient")
  @Nullable Boolean isTransient();
}
