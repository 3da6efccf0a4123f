package dev.precast.orcid;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** What a list of works says of one. Its {@link #putCode()} fetches the whole {@link Work}. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface WorkSummary extends ActivityItem {
  /** Returns the title. */
  @Nullable ActivityTitle title();

  /** Returns the identifiers, which are empty if the JSON has none. */
  @JsonDefault
  default ExternalIds externalIds() {
    return ExternalIdsJson.builder().build();
  }

  /** Returns the address of the work; it is often empty. */
  @JsonWrapped(orBare = true)
  @Nullable String url();

  /** Returns what kind of work this is. */
  @Nullable WorkType type();

  /** Returns when it was published. */
  @JsonUsing(PartialDate.Codec.class)
  @Nullable PartialDate publicationDate();

  /** Returns the title of the journal, book or conference that it appeared in. */
  @JsonWrapped(orBare = true)
  @Nullable String journalTitle();

  /** Returns the work's own DOI, as {@link ExternalIds#doi()} finds it. */
  default @Nullable Doi doi() {
    return externalIds().doi();
  }
}
