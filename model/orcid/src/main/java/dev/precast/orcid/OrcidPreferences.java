package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** A researcher's settings. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrcidPreferences extends Extensible {
  /**
   * Returns the language of ORCID's pages and messages, such as {@code "en"} or {@code "zh_CN"}.
   */
  @Nullable String locale();
}
