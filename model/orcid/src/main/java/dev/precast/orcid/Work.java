package dev.precast.orcid;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/**
 * A publication or other output: the body of {@code /work}, to read or to send. ORCID takes one
 * only if it has a title, a type and an identifier whose relationship is {@code self}.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Work extends WorkSummary {
  /** Returns the abstract or another description. */
  @Nullable String shortDescription();

  /** Returns a citation that the source supplied. */
  @Nullable WorkCitation citation();

  /** Returns the authors and other contributors. */
  @JsonDefault
  default OrcidContributors contributors() {
    return OrcidContributorsJson.builder().build();
  }

  /** Returns the language of this entry, such as {@code "en"} or {@code "zh_CN"}. */
  @Nullable String languageCode();

  /** Returns the ISO 3166 code of the country of publication. */
  @JsonWrapped(orBare = true)
  @Nullable String country();
}
