package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page of {@code /search} results, which has only iDs. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrcidSearch extends OrcidBody {
  /** Returns the records on this page. */
  @OneOrMany
  List<OrcidSearchResult> result();

  /** Returns how many records match, on all pages together. */
  @Nullable Long numFound();
}
