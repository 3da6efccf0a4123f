package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** The title of a work, a funding, a proposal, or what a peer review is about. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ActivityTitle extends Extensible {
  /** Returns the main title. */
  @JsonWrapped(orBare = true)
  @Nullable String title();

  /** Returns the subtitle. ORCID takes none for a funding or a proposal. */
  @JsonWrapped(orBare = true)
  @Nullable String subtitle();

  /** Returns the title in another language. */
  @Nullable TranslatedTitle translatedTitle();
}
