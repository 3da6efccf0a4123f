package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page of {@code /expanded-search} results, which has names and institutions too. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ExpandedSearch extends OrcidBody {
  /** Returns the records on this page. */
  @OneOrMany
  List<ExpandedResult> expandedResult();

  /** Returns how many records match, on all pages together. */
  @Nullable Long numFound();
}
