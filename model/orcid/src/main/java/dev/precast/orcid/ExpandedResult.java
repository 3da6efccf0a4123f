package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record that {@code /expanded-search} found. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ExpandedResult extends Extensible {
  /** Returns the bare iD, which {@link OrcidId#parse} checks. */
  String orcidId();

  /** Returns the given names. */
  @Nullable String givenNames();

  /** Returns the family names. */
  @Nullable String familyNames();

  /** Returns the name that the researcher publishes under. */
  @Nullable String creditName();

  /** Returns the other names. */
  @OneOrMany
  List<String> otherName();

  /** Returns the public e-mail addresses. */
  @OneOrMany
  List<String> email();

  /** Returns the names of the organizations of the researcher's affiliations. */
  @OneOrMany
  List<String> institutionName();
}
