package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** One of the researcher's e-mail addresses. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Email extends PutItem {
  /** Returns the address. */
  String email();

  @Override
  @Nullable String path();

  @Override
  @Nullable Visibility visibility();

  /**
   * Returns whether the researcher has confirmed the address, or null if the response does not say.
   */
  @Nullable Boolean verified();

  /** Returns whether this is the main address, or null if the response does not say. */
  @Nullable Boolean primary();

  @Override
  @Nullable Long putCode();

  @Override
  @Nullable Long displayIndex();
}
