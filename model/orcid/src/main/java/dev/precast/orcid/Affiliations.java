package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.Arrays;
import java.util.List;

/**
 * An {@code /employments} or {@code /educations} response, or that for another {@link
 * AffiliationKind}.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Affiliations extends ActivitySection<Affiliation> {
  /** Returns a group for each affiliation. */
  @OneOrMany
  List<AffiliationGroup> affiliationGroup();

  /** Returns the educations of API 2.x, which has no groups. */
  @OneOrMany
  List<Affiliation> educationSummary();

  /** Returns the employments of API 2.x, which has no groups. */
  @OneOrMany
  List<Affiliation> employmentSummary();

  @Override
  default List<Affiliation> preferredSummaries() {
    return Lists.join(
        Arrays.asList(
            Lists.preferred(affiliationGroup()), educationSummary(), employmentSummary()));
  }
}
