package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** A title in another language than the original. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface TranslatedTitle extends Extensible {
  /** Returns the text. */
  @Nullable String value();

  /** Returns its language, such as {@code "fr"}. */
  @Nullable String languageCode();
}
