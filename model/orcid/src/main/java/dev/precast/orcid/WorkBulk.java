package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;
import java.util.Objects;

/**
 * Several works at once: the body that is posted to {@code /works}, its answer, and the answer of
 * {@code /works/1,2,3}. An answer has a work or an error for each one that was asked for.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface WorkBulk extends OrcidBody {
  /** Returns the works and errors together, in the order of the JSON. */
  @OneOrMany
  List<WorkBulkItem> bulk();

  /** Returns a request that adds the works. ORCID takes up to 100 in one. */
  static WorkBulk of(List<Work> works) {
    return WorkBulkJson.builder()
        .bulk(
            Lists.present(
                works,
                work -> WorkBulkItemJson.builder().work(Objects.requireNonNull(work)).build()))
        .build();
  }

  /** Returns the works, without the errors. */
  default List<Work> works() {
    return Lists.present(bulk(), WorkBulkItem::work);
  }

  /** Returns the errors, without the works. */
  default List<OrcidError> errors() {
    return Lists.present(bulk(), WorkBulkItem::error);
  }
}
