package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** A citation of a work, in a format such as BibTeX. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface WorkCitation extends Extensible {
  /** Returns the format. */
  @Nullable CitationType citationType();

  /** Returns the citation's text. */
  @Nullable String citationValue();
}
